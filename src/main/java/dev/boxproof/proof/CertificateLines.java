package dev.boxproof.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** The lines of a stream of UTF-8 text, one at a time and each of bounded length. */
final class CertificateLines {
  static final int MAX_LINE_BYTES = 64 << 20;

  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;
  private long number;

  CertificateLines(InputStream in) {
    this.in = in;
  }

  /** The number, from 1, of the line last read. */
  long number() {
    return number;
  }

  /** The next line that is not blank, without the blanks around it, or null at the end. */
  @Nullable String next() {
    while (hasBytes()) {
      String text = readLine().trim();
      if (!text.isEmpty()) {
        return text;
      }
    }
    return null;
  }

  private String readLine() {
    number++;
    line.reset();
    boolean ended = false;
    while (!ended && hasBytes()) {
      int start = position;
      while (!ended && position < limit) {
        ended = buffer[position++] == '\n';
      }
      line.write(buffer, start, position - start);
      InvalidStepException.require(line.size() <= MAX_LINE_BYTES, "a line has at most 64 MiB");
    }
    try {
      return decoder.decode(ByteBuffer.wrap(line.toByteArray())).toString();
    } catch (CharacterCodingException e) {
      throw new InvalidStepException("this line is not UTF-8 text");
    }
  }

  private boolean hasBytes() {
    if (position == limit) {
      try {
        position = 0;
        limit = Math.max(in.read(buffer), 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return position < limit;
  }
}
