package dev.boxproof.precise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;

/** What must hold of any Apfloat version before we move to it. 1.15 and 1.16 fail the first two. */
class ApfloatGuardTest {
  @Test
  void dividesIntegersWithTrailingZerosExactly() {
    Apint quotient = new Apint(BigInteger.TEN.pow(40)).divide(new Apint(3));
    assertEquals("3".repeat(40), quotient.toString(true));
  }

  @Test
  void roundsAThirdUpward() {
    Aprational third = new Aprational(new Apint(1), new Apint(3));
    Apfloat rounded = ApfloatMath.roundToPrecision(third, 40, RoundingMode.CEILING);
    assertEquals(new BigDecimal("0." + "3".repeat(39) + "4"), new BigDecimal(rounded.toString()));
  }

  /** Long products take other algorithms inside Apfloat than short ones. */
  @Test
  void sumsAndProductsOfEveryLengthAreExact() {
    Random random = new Random(1788);
    for (int length = 1; length < PreciseInterval.MAX_BITS / 2; length += length / 2 + 1) {
      Rational a = Rational.of(new BigInteger(length, random), BigInteger.TWO.pow(length / 3));
      Rational b = Rational.of(BigInteger.ONE.subtract(BigInteger.TWO.pow(length)));
      PreciseInterval x = PreciseInterval.of(a, PreciseInterval.MAX_BITS);
      PreciseInterval y = PreciseInterval.of(b, PreciseInterval.MAX_BITS);
      assertEquals(a.add(b), x.add(y).lowerRational().orElseThrow());
      assertEquals(a.multiply(b), x.multiply(y).upperRational().orElseThrow());
    }
  }

  /** Apfloat keeps long numbers in files of the working directory, for as long as they live. */
  @Test
  void theLongestNumbersStayInMemory() throws IOException {
    PreciseInterval third = PreciseInterval.of(Rational.of(1, 3), PreciseInterval.MAX_BITS);
    PreciseInterval speck = third.pown(200_000_000);
    PreciseInterval sum = third.add(speck).multiply(third).add(third.pown(41_000));
    try (Stream<Path> files = Files.list(Path.of("."))) {
      assertTrue(files.noneMatch(file -> file.toString().endsWith(".ap")));
    }
    assertEquals("0.1111", sum.lowerDecimal(4));
  }
}
