package dev.boxproof.prove.search;

/** Chooses where to cut a range. Short binary numbers keep certificates small and quick. */
final class Cuts {
  private Cuts() {}

  /** A finite point of the range, close to its middle if it has one. */
  static double centre(double lower, double upper) {
    double width = upper - lower;
    if (width < Double.POSITIVE_INFINITY) {
      double centre = nearest(lower + width / 2, width / 64);
      return centre >= lower && centre <= upper ? centre : lower;
    }
    return Math.min(Math.max(0, lower), upper);
  }

  /**
   * Where to bisect. Unbounded and very wide ranges are cut by order of magnitude. The result is
   * strictly inside the range unless it holds no such double.
   */
  static double between(double lower, double upper) {
    if (upper <= 0) {
      return -between(-upper, -lower) + 0.0;
    }
    if (lower < 0) {
      return upper - lower > 0x1p20 ? 0 : centre(lower, upper);
    }
    if (upper == Double.POSITIVE_INFINITY) {
      return lower < 1 ? 2 : Math.min(powerOfTwo(lower * lower * 2), Double.MAX_VALUE);
    }
    if (lower == 0 && upper < 0x1p-24) {
      return Math.max(powerOfTwo(upper * upper), Math.min(upper / 2, 0x1p-1000));
    }
    double mean = Math.sqrt(lower == 0 ? 1 : lower) * Math.sqrt(upper);
    return upper > (lower == 0 ? 0x1p20 : 256 * lower)
        ? nearest(mean, mean / 8)
        : centre(lower, upper);
  }

  /** The multiple of a power of two, at most the tolerance, that is nearest to x. */
  static double nearest(double x, double tolerance) {
    double unit = powerOfTwo(tolerance);
    double rounded = Math.rint(x / unit) * unit;
    return Double.isFinite(rounded) ? rounded : x;
  }

  /** The largest power of two that is at most x; zero if x is subnormal. */
  static double powerOfTwo(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & 0x7FF0_0000_0000_0000L);
  }
}
