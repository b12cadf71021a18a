package dev.boxproof.prove.local;

import java.util.SplittableRandom;

/** A fixed sequence of starting points in a box. */
final class Samples {
  private Samples() {}

  /**
   * The point of the given index. The first is central. Wide and unbounded ranges are mostly
   * sampled by order of magnitude, since their interesting part is seldom a large share of them.
   */
  static double[] point(double[] lower, double[] upper, int index) {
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
        double from = Math.max(lower[i], origin - reach);
        point[i] = from + share * (Math.min(upper[i], origin + reach) - from);
      }
    }
    return point;
  }
}
