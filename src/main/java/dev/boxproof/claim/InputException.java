package dev.boxproof.claim;

import dev.boxproof.annotation.Internal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be used. The message reads {@code file:line:column: cause}. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final int column;
  private final String reason;

  /** Lines and columns count from 1; 0 means that there is none to blame. */
  @Internal
  public InputException(String file, int line, int column, String reason) {
    this(file, line, column, reason, "");
  }

  /** A fault of the file as a whole. */
  @Internal
  public InputException(String file, String reason) {
    this(file, 0, 0, reason, "");
  }

  /** The picture, if there is one, is the offending line with a caret under it. */
  InputException(String file, int line, int column, String reason, String picture) {
    super(place(file, line, column) + ": " + reason + (picture.isEmpty() ? "" : "\n" + picture));
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** Says in plain words why a file could not be read. */
  @Internal
  public static InputException unreadable(String file, IOException failure) {
    return new InputException(file, "cannot be read: " + explain(failure));
  }

  /** Says in plain words why a file could not be written. */
  @Internal
  public static InputException unwritable(String file, IOException failure) {
    return new InputException(file, "cannot be written: " + explain(failure));
  }

  private static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException refusal) {
      return refusal.getReason() == null ? "something else is in its place" : refusal.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  private static String place(String file, int line, int column) {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }

  public String file() {
    return file;
  }

  /** The line to blame, from 1, or 0 if there is none. */
  public int line() {
    return line;
  }

  /** The column to blame, from 1, or 0 if there is none. */
  public int column() {
    return column;
  }

  /** The cause alone, without the place. */
  public String reason() {
    return reason;
  }
}
