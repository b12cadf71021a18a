package dev.boxproof.interval;

/** Sine, cosine and tangent of nonempty intervals, by the multiples of pi/2 that they contain. */
final class Periodic {
  private static final int EVERY_MULTIPLE = 0b1111;
  private static final int ZERO = 1;
  private static final int HALF_PI = 1 << 1;
  private static final int PI = 1 << 2;
  private static final int THREE_HALVES_PI = 1 << 3;

  private Periodic() {}

  static Interval sin(double lo, double hi) {
    int inside = multiplesInside(lo, hi);
    return new Interval(
        (inside & THREE_HALVES_PI) != 0 ? -1 : leastSine(lo, hi, inside),
        (inside & HALF_PI) != 0 ? 1 : -leastSine(-hi, -lo, inside));
  }

  static Interval cos(double lo, double hi) {
    int inside = multiplesInside(lo, hi);
    if ((inside & (ZERO | PI)) == 0) {
      boolean falls = quadrant(lo) < 2;
      return new Interval(Elementary.cosDown(falls ? hi : lo), Elementary.cosUp(falls ? lo : hi));
    }
    return new Interval(
        (inside & PI) != 0 ? -1 : Math.min(Elementary.cosDown(lo), Elementary.cosDown(hi)),
        (inside & ZERO) != 0 ? 1 : Math.max(Elementary.cosUp(lo), Elementary.cosUp(hi)));
  }

  static Interval tan(double lo, double hi) {
    return (multiplesInside(lo, hi) & (HALF_PI | THREE_HALVES_PI)) != 0
        ? Interval.ENTIRE
        : new Interval(Elementary.tanDown(lo), -Elementary.tanDown(-hi));
  }

  /** A lower bound on the sine of an interval that holds none of its minima. */
  private static double leastSine(double lo, double hi, int inside) {
    if ((inside & (HALF_PI | THREE_HALVES_PI)) != 0) {
      return Math.min(Elementary.sinDown(lo), Elementary.sinDown(hi));
    }
    int quadrant = quadrant(lo);
    return Elementary.sinDown(quadrant == 1 || quadrant == 2 ? hi : lo);
  }

  /** Bit k says that (lo, hi] holds a number congruent to k*pi/2 modulo 2*pi. */
  private static int multiplesInside(double lo, double hi) {
    double width = hi - lo;
    if (width > 7) {
      return EVERY_MULTIPLE;
    }
    // The quadrants give the count n modulo 4. The width is between n - 1 and n + 1 quarter turns,
    // which tells n from n + 4 with a quarter turn to spare for rounding.
    int first = quadrant(lo);
    int count = (quadrant(hi) - first) & 3;
    if (width > (count + 2) * (Math.PI / 2)) {
      return EVERY_MULTIPLE;
    }
    int run = ((1 << count) - 1) << (first + 1);
    return (run | run >> 4) & EVERY_MULTIPLE;
  }

  /** The floor of x / (pi/2), modulo 4. */
  private static int quadrant(double x) {
    double turns = x * (2 / Math.PI);
    double whole = Math.floor(turns);
    // Here the quotient is within 2^-30 of the truth, so its floor is right.
    if (Math.abs(turns) < 0x1p20 && Math.abs(turns - whole - 0.5) < 0.5 - 0x1p-20) {
      return (int) whole & 3;
    }
    if (Math.abs(x) < 1) {
      return x < 0 ? 3 : 0;
    }
    // No other double is a multiple of pi/2, so values good to an ulp have the right signs.
    boolean right = Math.cos(x) > 0;
    return Math.sin(x) > 0 ? (right ? 0 : 1) : (right ? 3 : 2);
  }
}
