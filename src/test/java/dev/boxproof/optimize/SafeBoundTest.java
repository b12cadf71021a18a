package dev.boxproof.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.relax.linear.Cut;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SafeBoundTest {
  /** With z >= 1 - x and z >= 2x - 1, the least z is 1/3, at x = 2/3. */
  private static final List<Cut> CUTS =
      List.of(
          new Cut(new int[] {0, 1}, new double[] {-1, -1}, -1),
          new Cut(new int[] {0, 1}, new double[] {2, -1}, 1));

  private static final Interval[] RANGES = {Interval.of(0, 4), Interval.of(-8, 8)};

  private static double[] solve(Interval... ranges) {
    return new LinearProgram(ranges).minimize(CUTS, 1, 1).orElseThrow().multipliers();
  }

  @Test
  void theSolversMultipliersGiveANearlySharpBound() {
    LinearProgram.Guess guess = new LinearProgram(RANGES).minimize(CUTS, 1, 1).orElseThrow();
    assertArrayEquals(new double[] {2.0 / 3, 1.0 / 3}, guess.point(), 1e-7);
    assertEquals(1.0 / 3, new SafeBound(RANGES, CUTS, guess.multipliers(), 1, 1).value(), 1e-7);
  }

  @Test
  void halfLinesStillGiveAFiniteBound() {
    Interval ray = Interval.of(0, Double.POSITIVE_INFINITY);
    Interval[] ranges = {ray, ray};
    assertEquals(1.0 / 3, new SafeBound(ranges, CUTS, solve(ranges), 1, 1).value(), 1e-7);
  }

  @Test
  void infeasibilityIsShownOnlyWhenItIsThere() {
    Interval[] tooLow = {RANGES[0], Interval.of(0, 0.333)};
    Interval[] justEnough = {RANGES[0], Interval.of(0, 0.334)};
    assertTrue(new SafeBound(tooLow, CUTS, solve(tooLow), 1, 0).value() > 0);
    assertTrue(new SafeBound(justEnough, CUTS, solve(tooLow), 1, 0).value() <= 0);
  }

  @Property(tries = 300, seed = "5")
  void anyMultipliersAreSafe(
      @ForAll @DoubleRange(min = -1, max = 2) double first,
      @ForAll @DoubleRange(min = -1, max = 2) double second) {
    SafeBound safe = new SafeBound(RANGES, CUTS, new double[] {first, second}, 1, 1);
    assertTrue(Rational.ofDouble(safe.value()).compareTo(Rational.of(1, 3)) <= 0);
    // The points with z at most 0.5 have x from 0.5 to 0.75.
    assertTrue(safe.narrow(0, 0.5).contains(Interval.of(0.5, 0.75)));
  }
}
