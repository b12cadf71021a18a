package dev.boxproof.optimize;

import dev.boxproof.interval.Interval;
import dev.boxproof.interval.Round;
import dev.boxproof.relax.linear.Cut;
import java.util.Arrays;
import java.util.List;

/**
 * The lower bound that any nonnegative multipliers y give for a linear programme, after Neumaier
 * and Shcherbina: where Az is at most b, {@code c.z >= (c + A'y).z - y.b}, and the right side is
 * enclosed over the columns' ranges. Poor multipliers make it weak, never wrong.
 */
final class SafeBound {
  private final Interval[] ranges;
  private final Interval[] reducedCosts;
  private final double value;

  /** The cost is a multiple of one column. Multipliers that are not positive numbers count as 0. */
  SafeBound(Interval[] ranges, List<Cut> cuts, double[] multipliers, int column, double weight) {
    this.ranges = ranges.clone();
    reducedCosts = new Interval[ranges.length];
    Arrays.fill(reducedCosts, Interval.ZERO);
    reducedCosts[column] = Interval.point(weight);
    Interval total = Interval.ZERO;
    for (int k = 0; k < cuts.size(); k++) {
      if (multipliers[k] > 0 && Double.isFinite(multipliers[k])) {
        Interval y = Interval.point(multipliers[k]);
        Cut cut = cuts.get(k);
        total = total.subtract(y.multiply(Interval.point(cut.bound())));
        for (int e = 0; e < cut.columns().length; e++) {
          int j = cut.columns()[e];
          reducedCosts[j] = reducedCosts[j].add(y.multiply(Interval.point(cut.coefficients()[e])));
        }
      }
    }
    for (int j = 0; j < ranges.length; j++) {
      total = total.add(reducedCosts[j].multiply(ranges[j]));
    }
    value = total.lo();
  }

  /** With a weight of 0, a positive value shows that no point satisfies the cuts. */
  double value() {
    return value;
  }

  /** About how fast the bound rises as a column leaves the end of its range. */
  double estimatePrice(int column) {
    return reducedCosts[column].magnitude();
  }

  /** The part of a column's range in which the cost can be at most the cutoff. */
  Interval narrow(int column, double cutoff) {
    Interval price = reducedCosts[column];
    Interval range = ranges[column];
    if (!Double.isFinite(value) || !Double.isFinite(cutoff) || price.contains(0)) {
      return range;
    }
    double reach = Round.divUp(Math.max(0, Round.subUp(cutoff, value)), price.mignitude());
    if (!Double.isFinite(reach)) {
      return range;
    }
    return price.lo() > 0
        ? Interval.of(range.lo(), Math.min(range.hi(), Round.addUp(range.lo(), reach)))
        : Interval.of(Math.max(range.lo(), Round.subDown(range.hi(), reach)), range.hi());
  }
}
