package dev.boxproof.testkit;

import dev.boxproof.interval.Box;

/** Two points of a box whose exact midpoint is made of doubles too. */
final class Chord {
  private final double[] a;
  private final double[] b;
  private final double[] middle;

  /** The chord within a few ulps of the given points. */
  Chord(Box box, double[] from, double[] to) {
    a = from.clone();
    b = from.clone();
    middle = from.clone();
    for (int i = 0; i < a.length; i++) {
      // Half the sum of two multiples of this spacing is a double. Both ends move inward.
      double spacing = 2 * Math.ulp(Math.max(Math.abs(from[i]), Math.abs(to[i])));
      double lo = Math.ceil(Math.min(from[i], to[i]) / spacing) * spacing + 0.0;
      double hi = Math.floor(Math.max(from[i], to[i]) / spacing) * spacing + 0.0;
      if (lo < hi && box.side(i).contains(lo) && box.side(i).contains(hi)) {
        a[i] = from[i] < to[i] ? lo : hi;
        b[i] = from[i] < to[i] ? hi : lo;
        middle[i] = lo / 2 + hi / 2;
      }
    }
  }

  double[] a() {
    return a;
  }

  double[] b() {
    return b;
  }

  double[] middle() {
    return middle;
  }

  double squaredLength() {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
