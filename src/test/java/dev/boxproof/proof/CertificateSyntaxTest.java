package dev.boxproof.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Positive;

class CertificateSyntaxTest {
  @Property(seed = "1", tries = 300)
  void doublesAreWrittenAsJavaAndCReadThem(@ForAll long bits) {
    double x = Double.longBitsToDouble(bits);
    if (Double.isFinite(x)) {
      String word = CertificateSyntax.compact(Rational.ofDouble(x));
      assertEquals(x + 0.0, Double.parseDouble(word));
      assertEquals(Rational.ofDouble(x), CertificateSyntax.number(word));
    }
  }

  @Property(seed = "2", tries = 100)
  void fractionsOfAnySizeReadBack(
      @ForAll BigInteger top,
      @ForAll @Positive long bottom,
      @ForAll @IntRange(min = -12_000, max = 12_000) int exponent) {
    Rational x =
        Rational.of(top).divide(Rational.of(bottom)).multiply(Rational.of(10).pow(exponent));
    assertEquals(x, CertificateSyntax.number(CertificateSyntax.compact(x)));
    assertEquals(x, CertificateSyntax.number(CertificateSyntax.readable(x)));
  }

  @Property(seed = "3", tries = 300)
  void namesAreOneWordAndReadBack(
      @ForAll @Chars({'%', '2', '0', '5', '9', ' ', '\t'}) String name) {
    String word = CertificateSyntax.escape(name);
    assertFalse(word.contains(" ") || word.contains("\t"));
    assertEquals(name, CertificateSyntax.unescape(word));
  }
}
