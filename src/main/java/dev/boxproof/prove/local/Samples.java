package dev.boxproof.prove.local;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Support;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** A fixed sequence of starting points in a box. */
final class Samples {
  private final double[] lower;
  private final double[] upper;

  Samples(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Samples of the part of a domain's box that propagating its assumptions leaves. */
  static Samples within(Domain domain) {
    Map<Expr, Interval> ranges = Support.propagated(domain);
    List<Interval> box = domain.symbols().stream().map(ranges::get).toList();
    return new Samples(
        box.stream().mapToDouble(Interval::lo).toArray(),
        box.stream().mapToDouble(Interval::hi).toArray());
  }

  /**
   * The point of the given index. The first is central. Wide and unbounded ranges are mostly
   * sampled by order of magnitude, since their interesting part is seldom a large share of them.
   */
  double[] point(int index) {
    SplittableRandom random = new SplittableRandom(index);
    double[] point = new double[lower.length];
    for (int i = 0; i < point.length; i++) {
      double share = index == 0 ? 0.5 : random.nextDouble();
      double width = upper[i] - lower[i];
      if (width < 1e3 || (width < 1e9 && index % 2 == 0)) {
        point[i] = lower[i] + share * width;
      } else {
        double origin = Math.max(lower[i], Math.min(upper[i], 0));
        double reach = Math.scalb(Math.max(1, Math.abs(origin)), 1 + index % 11);
        double from = Math.max(Math.max(lower[i], origin - reach), -Double.MAX_VALUE);
        double to = Math.min(Math.min(upper[i], origin + reach), Double.MAX_VALUE);
        point[i] = from * (1 - share) + to * share;
      }
    }
    return point;
  }
}
