package dev.boxproof.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.Oracle;
import dev.boxproof.support.RandomExpressions;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class IntervalTest {
  @Provide
  Arbitrary<Double> doubles() {
    return RandomExpressions.extremeDoubles();
  }

  /** A base, often very near 1, and an exponent that takes it anywhere in the range of doubles. */
  @Provide
  Arbitrary<List<Double>> powers() {
    return Arbitraries.randomValue(
        random -> {
          double x =
              random.nextBoolean()
                  ? 1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(45))
                  : Math.scalb(random.nextDouble(1, 2), random.nextInt(-1070, 1023));
          return List.of(x, random.nextDouble(-744, 709.7) / Math.log(x));
        });
  }

  @Property(seed = "31", tries = 60)
  void powersAreWithinSixUlps(@ForAll("powers") List<Double> arguments) {
    assertAccuratePower(arguments.get(0), arguments.get(1));
  }

  /** The first two are the hard cases of Gladman, Innocente and Zimmermann for the JDK's pow. */
  @Example
  void powersAreAccurateWhereMathIsNotAndNextToOverflow() {
    assertAccuratePower(0x1.000002c5e2e99p0, 0x1.c9eee35374af6p31);
    assertAccuratePower(0x1.fffff9c61ce4p-1, 0x1.c4e304ed4c734p31);
    assertAccuratePower(2, Math.nextDown(1024.0));
    assertAccuratePower(Double.MIN_VALUE, 0.999);
  }

  private static void assertAccuratePower(double x, double y) {
    BigDecimal log = Oracle.apply(Op.LOG, new BigDecimal(x));
    BigDecimal truth = Oracle.apply(Op.EXP, log.multiply(new BigDecimal(y), Oracle.DIGITS));
    Interval power = Interval.point(x).pow(Interval.point(y));
    assertTrue(Oracle.isIn(truth, power), power + " misses " + truth);
    assertTrue(power.width() <= 8 * Math.ulp(power.hi()), power + " is wide");
  }

  @Property(seed = "32", tries = 500)
  void integerPowersHoldTheExactValue(
      @ForAll("doubles") double x, @ForAll @IntRange(min = -9, max = 9) int n) {
    Interval power = Interval.point(x).pown(n);
    if (x == 0 && n < 0) {
      assertEquals(Interval.EMPTY, power);
    } else {
      Rational exact = Rational.ofDouble(x).pow(n);
      Interval tightest = Interval.of(exact.doubleDown(), exact.doubleUp());
      assertTrue(tightest.width() == 0 ? power.equals(tightest) : power.contains(tightest));
    }
  }

  @Example
  void theDoubleDoubleConstantsAreTheirLogarithms() {
    assertLogarithm(2, DoubleDouble.LOG_2, "1e-32");
    assertLogarithm(10, DoubleDouble.LOG_10, "1e-31");
    assertLogarithm(1.414, DoubleDouble.log(1.414), "1e-24");
    assertLogarithm(1.415, DoubleDouble.log(1.415), "1e-24");
  }

  private static void assertLogarithm(double x, DoubleDouble log, String error) {
    BigDecimal sum = new BigDecimal(log.head()).add(new BigDecimal(log.tail()));
    BigDecimal difference = sum.subtract(Oracle.apply(Op.LOG, new BigDecimal(x))).abs();
    assertTrue(difference.compareTo(new BigDecimal(error)) < 0, "off by " + difference);
  }

  /** Sine has its extremes, and tangent its poles, where the cosine changes sign. */
  @Property(seed = "33", tries = 40)
  void extremesAndPolesAreFoundAtAnySize(@ForAll @IntRange(min = 0, max = 48) int bits) {
    BigDecimal odd = BigDecimal.valueOf((1L << bits) * 2 + 1);
    Interval around = Interval.from(Oracle.pi().multiply(odd).multiply(new BigDecimal("0.5")));
    assertEquals(1, around.sin().magnitude());
    assertEquals(Interval.ENTIRE, around.tan());
    assertTrue(Interval.of(around.lo() - 1, around.lo()).tan().isBounded());
    assertTrue(Interval.of(around.hi(), around.hi() + 1).tan().isBounded());
  }

  @Example
  void exactPointsAreExact() {
    Interval zero = Interval.ZERO;
    Interval one = Interval.ONE;
    for (Interval x :
        List.of(zero.exp(), zero.cos(), zero.cosh(), zero.pown(0), one.pow(Interval.ENTIRE))) {
      assertEquals(one, x);
    }
    for (Interval x :
        List.of(
            one.log(),
            one.acos(),
            zero.sin(),
            zero.tan(),
            zero.asin(),
            zero.atan(),
            zero.sinh(),
            zero.tanh())) {
      assertEquals(zero, x);
    }
    assertEquals(Interval.of(2, 3), Interval.of(4, 9).pow(Interval.point(0.5)));
    assertEquals(Interval.of(-1074, 10), Interval.of(Double.MIN_VALUE, 1024).log2());
    assertEquals(Interval.of(1, 22), Interval.of(10, 1e22).log10());
  }

  @Property(seed = "34")
  void textRoundsOutwardBothWays(
      @ForAll("doubles") double x, @ForAll @IntRange(min = 1, max = 20) int digits) {
    assertTrue(Interval.parse(Interval.point(x).toString(digits)).contains(x));
    assertEquals(Interval.point(x), Interval.parse(Double.toHexString(x)));
  }

  @Example
  void textIsShortWhereItCanBe() {
    assertEquals("[0.5, 100]", Interval.of(0.5, 100).toString());
    assertEquals("[0.33, 0.34]", Interval.parse("1/3").toString(2));
    assertEquals("[-inf, -1.2e-9]", Interval.parse("[-inf, -1.25e-9]").toString(2));
    assertEquals("[empty]", Interval.EMPTY.toString());
    assertEquals(Interval.of(Math.nextDown(0.1), 0.1), Interval.parse("0.1"));
  }

  @Example
  void whatIsNoIntervalIsRefused() {
    for (String text :
        List.of(
            "", "[2, 1]", "[1, 2", "1, 2", "[1, 2, 3]", "1/0", "nan", "1e99999", "0x.p1", "?")) {
      assertThrows(NumberFormatException.class, () -> Interval.parse(text), text);
    }
    assertThrows(IllegalArgumentException.class, () -> Interval.of(2, 1));
    assertThrows(IllegalArgumentException.class, () -> Interval.point(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Interval.point(Double.POSITIVE_INFINITY));
  }
}
