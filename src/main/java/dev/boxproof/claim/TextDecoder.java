package dev.boxproof.claim;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boxproof.annotation.Internal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Turns a saved file into text, in whichever of the usual encodings it was saved. */
@Internal
public final class TextDecoder {
  private static final int SAMPLE_BYTES = 256;

  private TextDecoder() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32 and drops the byte-order mark, which only UTF-32 needs. Bytes
   * that are not UTF-8 are read as Windows-1252. Line ends are left as they are.
   */
  public static String decode(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0) {
      text = decodeMixed(bytes);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0) ? UTF_16BE : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** In UTF-16 every other byte of an ASCII character is zero; UTF-8 text has no zero at all. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
    }
    return 4 * zeros > pairs;
  }

  private static String decodeMixed(byte[] bytes) {
    Charset legacy = Charset.forName("windows-1252");
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    return out.flip().toString();
  }
}
