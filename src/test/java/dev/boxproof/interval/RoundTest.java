package dev.boxproof.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.precise.Rational;
import dev.boxproof.support.RandomExpressions;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTest {
  @Provide
  Arbitrary<Double> doubles() {
    return RandomExpressions.extremeDoubles();
  }

  @Property(seed = "21", tries = 3000)
  void arithmeticIsTightest(@ForAll("doubles") double a, @ForAll("doubles") double b) {
    Rational x = Rational.ofDouble(a);
    Rational y = Rational.ofDouble(b);
    assertTightest(x.add(y), Round.addDown(a, b), Round.addUp(a, b));
    assertTightest(x.subtract(y), Round.subDown(a, b), Round.subUp(a, b));
    assertTightest(x.multiply(y), Round.mulDown(a, b), Round.mulUp(a, b));
    if (b != 0) {
      assertTightest(x.divide(y), Round.divDown(a, b), Round.divUp(a, b));
    }
  }

  private static void assertTightest(Rational exact, double down, double up) {
    assertEquals(Interval.of(exact.doubleDown(), exact.doubleUp()), Interval.of(down, up));
  }

  @Property(seed = "22", tries = 1000)
  void rootsAreTightest(@ForAll("doubles") double a) {
    double x = Math.abs(a);
    double down = Round.sqrtDown(x);
    double up = Round.sqrtUp(x);
    int below = Rational.ofDouble(down).pow(2).compareTo(Rational.ofDouble(x));
    int above = Rational.ofDouble(up).pow(2).compareTo(Rational.ofDouble(x));
    assertTrue(below == 0 ? above == 0 : below < 0 && above > 0 && up == Math.nextUp(down));
  }

  @Example
  void indeterminateFormsFallOnTheSafeSide() {
    double infinity = Double.POSITIVE_INFINITY;
    assertEquals(-infinity, Round.subDown(infinity, infinity));
    assertEquals(infinity, Round.subUp(infinity, infinity));
    assertEquals(-infinity, Round.divDown(0, 0));
    assertEquals(infinity, Round.divUp(infinity, infinity));
    assertEquals(0, Round.mulDown(0, -infinity));
  }
}
