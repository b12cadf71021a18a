package dev.boxproof.claim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "var α in [0, π] # café\r\nclaim α² ≤ 10\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) {
    assertEquals(TEXT, TextDecoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theUsualEncodingsNeedNoMark(String charset) {
    assertEquals(TEXT, TextDecoder.decode(TEXT.getBytes(Charset.forName(charset))));
  }

  @Test
  void strayBytesAreWindows1252EvenAmongUtf8() {
    String legacy = "claim x² × 2 <= 1 # “café” – 5 €";
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.writeBytes(TEXT.getBytes(UTF_8));
    mixed.writeBytes(legacy.getBytes(Charset.forName("windows-1252")));
    assertEquals(TEXT + legacy, TextDecoder.decode(mixed.toByteArray()));
  }

  @Test
  void nothingIsNothing() {
    assertEquals("", TextDecoder.decode(new byte[0]));
  }
}
