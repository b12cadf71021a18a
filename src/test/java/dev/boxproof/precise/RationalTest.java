package dev.boxproof.precise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.RandomExpressions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RationalTest {
  @Provide
  Arbitrary<Rational> small() {
    return Combinators.combine(
            Arbitraries.longs().between(-60, 60), Arbitraries.longs().between(1, 60))
        .as(Rational::of);
  }

  /** From far below the least double to far above the greatest, and around the size of a long. */
  @Provide
  Arbitrary<Rational> rationals() {
    Arbitrary<Integer> shifts = Arbitraries.of(0, 0, 0, 1, -60, -1022, -1074, -1140, 960, 1023);
    return Combinators.combine(Arbitraries.longs(), Arbitraries.longs().filter(q -> q != 0), shifts)
        .as((p, q, shift) -> Rational.of(p, q).multiply(Rational.TWO.pow(shift)))
        .withoutEdgeCases();
  }

  @Provide
  Arbitrary<Double> doubles() {
    return RandomExpressions.extremeDoubles();
  }

  @Property(seed = "51")
  void arithmeticAgreesWithCrossMultiplication(
      @ForAll("rationals") Rational a, @ForAll("rationals") Rational b) {
    BigInteger left = a.numerator().multiply(b.denominator());
    BigInteger right = b.numerator().multiply(a.denominator());
    BigInteger bottom = a.denominator().multiply(b.denominator());
    assertIsInLowestTerms(left.add(right), bottom, a.add(b));
    assertIsInLowestTerms(left.subtract(right), bottom, a.subtract(b));
    assertIsInLowestTerms(a.numerator().multiply(b.numerator()), bottom, a.multiply(b));
    if (!b.isZero()) {
      assertIsInLowestTerms(left, right, a.divide(b));
    }
    assertEquals(left.compareTo(right), a.compareTo(b));
  }

  private static void assertIsInLowestTerms(BigInteger top, BigInteger bottom, Rational actual) {
    assertEquals(top.multiply(actual.denominator()), bottom.multiply(actual.numerator()));
    assertEquals(BigInteger.ONE, actual.numerator().gcd(actual.denominator()));
    assertEquals(1, actual.denominator().signum());
  }

  @Property(seed = "52", tries = 500)
  void roundingGivesTheNeighbouringDoubles(@ForAll("rationals") Rational x) {
    double down = x.doubleDown();
    double up = x.doubleUp();
    assertTrue(
        down == up
            ? compare(down, x) == 0
            : compare(down, x) < 0 && compare(up, x) > 0 && Math.nextUp(down) == up);
  }

  private static int compare(double d, Rational x) {
    return Double.isInfinite(d)
        ? (int) Math.signum(d)
        : Rational.of(new BigDecimal(d)).compareTo(x);
  }

  @Property(seed = "53")
  void doublesAreHeldExactly(@ForAll("doubles") double d) {
    Rational x = Rational.ofDouble(d);
    assertEquals(Rational.of(new BigDecimal(d)), x);
    assertTrue(x.doubleDown() == d && x.doubleUp() == d);
  }

  @Property(seed = "54")
  void textAndRoundedFormsAreFaithful(@ForAll("rationals") Rational x) {
    assertEquals(x, Rational.parse(x.toString()));
    assertTrue(Rational.of(x.toDecimal(5, RoundingMode.FLOOR)).compareTo(x) <= 0);
    assertTrue(Rational.of(x.toDecimal(5, RoundingMode.CEILING)).compareTo(x) >= 0);
    assertTrue(
        Rational.of(x.floor()).compareTo(x) <= 0 && x.compareTo(Rational.of(x.ceiling())) <= 0);
    assertEquals(x.isInteger() ? 0 : 1, x.ceiling().subtract(x.floor()).intValueExact());
  }

  @Property(seed = "55")
  void onlyExactPowersHaveRoots(
      @ForAll("rationals") Rational x, @ForAll @IntRange(min = 2, max = 5) int degree) {
    Rational power = x.abs().pow(degree);
    assertEquals(Optional.of(x.abs()), power.exactRoot(degree));
    if (!x.isZero()) {
      assertEquals(Optional.empty(), power.multiply(Rational.TWO).exactRoot(degree));
      assertEquals(Optional.empty(), power.negate().exactRoot(degree));
    }
  }

  @Property(seed = "56")
  void nothingBetweenIsSimplerThanTheSimplest(
      @ForAll("small") Rational a, @ForAll("small") Rational b) {
    Rational lower = a.min(b);
    Rational upper = a.max(b);
    Rational simplest = Rational.simplestBetween(lower, upper);
    assertTrue(lower.compareTo(simplest) <= 0 && simplest.compareTo(upper) <= 0);
    for (int q = 1; q < simplest.denominator().intValueExact(); q++) {
      BigInteger least = lower.multiply(Rational.of(q)).ceiling();
      assertTrue(least.compareTo(upper.multiply(Rational.of(q)).floor()) > 0);
    }
  }

  @Example
  void whatIsNoNumberIsRefused() {
    for (String text : List.of("", "1/0", "1/2/3", "x", "1e10001", "1e-99999999999")) {
      assertThrows(NumberFormatException.class, () -> Rational.parse(text), text);
    }
    assertThrows(ArithmeticException.class, () -> Rational.ofDouble(Double.NaN));
    assertThrows(ArithmeticException.class, () -> Rational.ZERO.pow(-1));
  }
}
