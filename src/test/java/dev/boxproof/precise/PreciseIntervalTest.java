package dev.boxproof.precise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;

class PreciseIntervalTest {
  private static PreciseInterval of(String number) {
    return PreciseInterval.of(Rational.parse(number), 64);
  }

  private static void assertHolds(Rational exact, PreciseInterval enclosure) {
    assertTrue(enclosure.lowerRational().orElseThrow().compareTo(exact) <= 0, enclosure::toString);
    assertTrue(enclosure.upperRational().orElseThrow().compareTo(exact) >= 0, enclosure::toString);
  }

  /** Fractions rich in long runs of equal bits, where carries and cuts go wrong. */
  @Provide
  Arbitrary<Rational> fractions() {
    Arbitrary<BigInteger> integers =
        Combinators.combine(
                Arbitraries.longs(), Arbitraries.integers().between(0, 300), Arbitraries.longs())
            .as((a, shift, b) -> BigInteger.valueOf(a).shiftLeft(shift).add(BigInteger.valueOf(b)));
    Arbitrary<BigInteger> powers =
        Arbitraries.integers().between(0, 400).map(BigInteger.ONE::shiftLeft);
    return Combinators.combine(
            integers, Arbitraries.oneOf(powers, integers.filter(n -> n.signum() != 0)))
        .as(Rational::of);
  }

  @Property(seed = "1", tries = 1500)
  void arithmeticHoldsTheExactResult(
      @ForAll("fractions") Rational a,
      @ForAll("fractions") Rational b,
      @ForAll @IntRange(min = 16, max = 300) int bits) {
    PreciseInterval x = PreciseInterval.of(a, bits);
    PreciseInterval y = PreciseInterval.of(b, bits);
    assertHolds(a, x);
    assertHolds(a.add(b), x.add(y));
    assertHolds(a.subtract(b), x.subtract(y));
    assertHolds(a.multiply(b), x.multiply(y));
    assertHolds(a.pow(5), x.pown(5));
    assertHolds(a.abs(), PreciseInterval.of(a.pow(2), bits).sqrt());
    if (!b.isZero()) {
      assertHolds(a.divide(b), x.divide(y));
      assertHolds(b.pow(-3), y.pown(-3));
    }
  }

  @Test
  void exactResultsStayExact() {
    assertEquals(of("1"), of("0").exp());
    assertEquals(of("1"), of("0").cos());
    assertEquals(of("1"), of("0").cosh());
    assertEquals(of("1"), of("1").pow(PreciseInterval.entire(64)));
    assertEquals(of("2"), of("4").sqrt());
    assertEquals(of("8"), of("4").pow(Rational.of(3, 2)));
    assertEquals(of("0.25"), of("3").divide(of("12")));
    assertTrue(of("1").log().isZero());
    assertTrue(of("1").acos().isZero());
    assertTrue(of("0").pow(Rational.of(1, 3)).isZero());
    assertTrue(of("0").multiply(PreciseInterval.entire(64)).isZero());
    assertTrue(of("0").sin().tan().asin().atan().sinh().tanh().isZero());
  }

  // The digits in this test are from mpmath at 60 digits.
  @Test
  void hugeAndTinyNumbersAreEnclosedTightly() {
    assertEquals("2.72637457211256e347", of("800").exp().lowerDecimal(15));
    assertEquals("-0.852200849767188", of("1e22").sin().upperDecimal(15));
    assertEquals("2.2329e-434294481903251828", of("-1e18").exp().lowerDecimal(5));
    assertTrue(of("-1e18").exp().log().contains(of("-1e18")));
  }

  @Test
  void numbersOutOfRangeAreBounded() {
    PreciseInterval huge = of("1e30").exp();
    assertTrue(huge.subtract(of("1e10000")).isPositive());
    assertEquals(Optional.empty(), huge.upper());
    assertTrue(huge.lowerDecimal(3).endsWith("e694127911065419641"), huge::toString);
    PreciseInterval tiny = of("-1e30").exp();
    assertTrue(tiny.isNonnegative() && tiny.containsZero() && !tiny.isZero());
    assertTrue(tiny.upperRational().orElseThrow().signum() > 0);
    assertEquals(PreciseInterval.of(-1, 1, 64), huge.sin());
  }

  @Test
  void aNegligibleAddendStillCounts() {
    PreciseInterval speck = of("10").pown(-100_000_000);
    PreciseInterval above = of("1").add(speck);
    assertEquals(Rational.ONE, above.lowerRational().orElseThrow());
    assertEquals("1.000000000000001", above.upperDecimal(16));
    assertEquals("0.9999999999999999", of("1").subtract(speck).lowerDecimal(16));
    assertTrue(speck.sin().atan().sinh().tanh().asin().tan().isPositive());
  }

  @Test
  void hugePowersKeepTheirSigns() {
    Rational even = Rational.parse("1e20");
    assertEquals(PreciseInterval.of(0, 1, 64), PreciseInterval.of(-1, 1, 64).pow(even));
    assertEquals(of("-1"), of("-1").pow(even.add(Rational.ONE)));
    assertTrue(of("-2").pow(even.add(Rational.ONE)).isNegative());
    PreciseInterval nearOne = PreciseInterval.of(Rational.parse("1.00000000000000000001"), 128);
    assertEquals("2.718281828", nearOne.pow(even).lowerDecimal(10));
  }

  @Test
  void apfloatsGoInAndComeOut() {
    PreciseInterval tiny = of("-1e18").exp().negate();
    PreciseInterval lower = PreciseInterval.of(tiny.lower().orElseThrow(), 200);
    assertEquals(tiny, lower.hull(PreciseInterval.of(tiny.upper().orElseThrow(), 200)));
    assertHolds(Rational.parse("-1.25e-30"), PreciseInterval.of(new Apfloat("-1.25e-30"), 64));
    assertHolds(Rational.of(1, 3), PreciseInterval.of(new Aprational("1/3"), 64));
    assertEquals(of("1500"), PreciseInterval.of(new Apfloat("1500"), 64));
  }

  @Test
  void signsAreNeverClaimedOfTheEmptyInterval() {
    PreciseInterval empty = of("-1").sqrt();
    assertTrue(empty.isEmpty());
    assertFalse(empty.isPositive() || empty.isNonnegative() || empty.isZero());
    assertFalse(empty.isNegative() || empty.isNonpositive() || empty.containsZero());
    assertEquals("[empty]", empty.toString());
  }

  @Test
  void badArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> PreciseInterval.of(2, 1, 64));
    assertThrows(IllegalArgumentException.class, () -> PreciseInterval.pi(1));
    assertThrows(IllegalArgumentException.class, () -> PreciseInterval.pi(1 << 20));
  }
}
