package dev.boxproof.relax.gap;

import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.local.Multistart;
import java.util.List;

/**
 * Unproved estimates of a gap's maximum and integral over a bounded box.
 *
 * <p>The integral is a quasi-Monte Carlo mean over a Kronecker sequence, folded by the tent map so
 * that the integrand is periodic. The maximum is the best that local searches find.
 */
public record GapEstimates(double maximum, double total) {
  /** The number of points in the mean. */
  public static final int POINTS = 1 << 16;

  private static final int STARTS = 4;

  public static GapEstimates of(Expr gap, Domain box) {
    if (gap.isZero()) {
      return new GapEstimates(0, 0);
    }
    List<Interval> sides = box.variables().stream().map(Support::range).toList();
    double[] lower = sides.stream().mapToDouble(Interval::lo).toArray();
    double[] upper = sides.stream().mapToDouble(Interval::hi).toArray();
    double[] steps = steps(sides.size());
    Estimator estimator = Estimator.compile(box.symbols(), List.of(gap));
    double[] x = new double[sides.size()];
    double[] value = new double[1];
    double[] peak = lower;
    double highest = 0;
    double sum = 0;
    for (int k = 0; k < POINTS; k++) {
      for (int i = 0; i < x.length; i++) {
        double turns = 0.25 + (k + 1) * steps[i];
        x[i] = lower[i] + Math.abs(2 * (turns - Math.floor(turns)) - 1) * (upper[i] - lower[i]);
      }
      estimator.evaluate(x, value);
      sum += value[0] > 0 ? value[0] : 0;
      if (value[0] > highest) {
        highest = value[0];
        peak = x.clone();
      }
    }
    Multistart search = new Multistart(box, gap.negate(), () -> false);
    search.descendFrom(peak);
    search.explore(STARTS);
    double found = search.best().map(point -> -point.cost().estimate()).orElse(0.0);
    double volume = UnitCube.of(gap, box).volume().midpoint();
    return new GapEstimates(Math.max(highest, found), volume * sum / POINTS);
  }

  /** The percentage by which a gap is smaller than a baseline (equations 13 to 15), or NaN. */
  public static double reduction(double gap, double baseline) {
    return baseline > 0 ? 100 * (baseline - gap) / baseline : Double.NaN;
  }

  /** The powers of 1/r, where {@code r^(n+1) = r + 1}: for n = 1, the golden ratio. */
  private static double[] steps(int size) {
    double root = 2;
    for (int i = 0; i < 60; i++) {
      root = StrictMath.pow(1 + root, 1.0 / (size + 1));
    }
    double[] steps = new double[size];
    for (int i = 0; i < size; i++) {
      steps[i] = (i == 0 ? 1 : steps[i - 1]) / root;
    }
    return steps;
  }
}
