package dev.boxproof.model;

import dev.boxproof.claim.InputException;
import dev.boxproof.claim.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The content of a file, with the name under which errors blame it. */
final class SourceFile implements Cursor {
  private static final int MAX_BYTES = 256 << 20;

  private final Path path;
  private final byte[] bytes;

  private SourceFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  static SourceFile read(Path path) {
    SourceFile unread = new SourceFile(path, new byte[0]);
    if (Files.isDirectory(path)) {
      throw unread.error("this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = Files.size(path) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
      if (bytes == null || bytes.length > MAX_BYTES) {
        throw unread.error("the file is past the limit of " + (MAX_BYTES >> 20) + " MB");
      }
      return new SourceFile(path, bytes).requirePlain();
    } catch (IOException e) {
      throw InputException.unreadable(path.toString(), e);
    }
  }

  private SourceFile requirePlain() {
    if (bytes.length == 0) {
      throw error("the file is empty");
    }
    if (hasAt(0, "\u001f\u008b")) {
      throw error("the file is compressed with gzip; unpack it first");
    }
    if (hasAt(0, "PK\u0003\u0004")) {
      throw error("this is a zip archive or a workbook; unpack it, or save the sheet as CSV");
    }
    return this;
  }

  Path path() {
    return path;
  }

  String name() {
    return path.toString();
  }

  byte[] bytes() {
    return bytes;
  }

  String text() {
    return TextDecoder.decode(bytes);
  }

  /** Whether the bytes at an offset are those of the given Latin-1 text. */
  boolean hasAt(int offset, String marker) {
    for (int i = 0; i < marker.length(); i++) {
      if (offset + i >= bytes.length || bytes[offset + i] != (byte) marker.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public InputException error(String cause) {
    return error(0, cause);
  }

  InputException error(int line, String cause) {
    return new InputException(name(), line, 0, cause);
  }

  Cursor line(int line) {
    return cause -> error(line, cause);
  }
}
