package dev.boxproof.interval;

import static java.lang.Double.POSITIVE_INFINITY;

/**
 * Powers, and logarithms to other bases, of nonempty intervals. {@link Math#pow} is never called:
 * it is known to miss its documented bound by hundreds of ulps.
 */
final class Powers {
  /** Twice the error of exp (1 ulp), its correction (1/2) and its argument (1/100), rounded up. */
  private static final int STEPS = 4;

  /** Above this exponent no power is a double, except those of 1. */
  private static final int LARGEST_EXACT_EXPONENT = 1074;

  private Powers() {}

  static Interval pown(Interval x, long n) {
    if (n == 0) {
      return Interval.ONE;
    }
    Interval exponent = Interval.from(n);
    if (n % 2 == 0) {
      return pow(x.abs(), exponent);
    }
    return pow(x, exponent).hull(pow(x.negate(), exponent).negate());
  }

  static Interval pow(Interval base, Interval y) {
    Interval x = base.intersect(Interval.NONNEGATIVE);
    if (x.isEmpty() || x.hi() == 0) {
      return !x.isEmpty() && y.hi() > 0 ? Interval.ZERO : Interval.EMPTY;
    }
    // The power rises with y where x > 1 and falls with y where x < 1. At each end of y, its sign
    // says whether the power rises or falls with x.
    double lo = POSITIVE_INFINITY;
    double hi = 0;
    if (x.hi() > 1) {
      lo = at(y.lo() < 0 ? x.hi() : Math.max(x.lo(), 1), y.lo()).lo();
      hi = at(y.hi() < 0 ? Math.max(x.lo(), 1) : x.hi(), y.hi()).hi();
    }
    if (x.lo() < 1 || x.hi() == 1) {
      lo = Math.min(lo, at(y.hi() < 0 ? Math.min(x.hi(), 1) : x.lo(), y.hi()).lo());
      hi = Math.max(hi, at(y.lo() < 0 ? x.lo() : Math.min(x.hi(), 1), y.lo()).hi());
    }
    return new Interval(lo, hi);
  }

  /** Encloses x^y for x at least 0, or its limit where x is 0 or an argument is infinite. */
  private static Interval at(double x, double y) {
    if (x == 1 || y == 0) {
      return Interval.ONE;
    }
    if (x == 0 || Double.isInfinite(x) || Double.isInfinite(y)) {
      return (x > 1) == (y > 0) ? new Interval(Double.MAX_VALUE, POSITIVE_INFINITY) : Interval.ZERO;
    }
    if (y == 0.5) {
      return Interval.point(x).sqrt();
    }
    if (y != Math.rint(y) || Math.abs(y) > LARGEST_EXACT_EXPONENT) {
      return byLogarithm(x, y);
    }
    // Multiplying is exact whenever the power is a double, but otherwise drifts with the exponent.
    Interval product = byMultiplying(y < 0 ? Interval.point(x).reciprocal() : Interval.point(x), y);
    return product.hi() <= Round.stepsUp(product.lo(), STEPS)
        ? product
        : product.intersect(byLogarithm(x, y));
  }

  private static Interval byMultiplying(Interval x, double exponent) {
    int n = (int) Math.abs(exponent);
    double lo = x.lo();
    double hi = x.hi();
    for (int bit = Integer.highestOneBit(n) >> 1; bit > 0; bit >>= 1) {
      lo = Round.mulDown(lo, lo);
      hi = Round.mulUp(hi, hi);
      if ((n & bit) != 0) {
        lo = Round.mulDown(lo, x.lo());
        hi = Round.mulUp(hi, x.hi());
      }
    }
    return new Interval(lo, hi);
  }

  private static Interval byLogarithm(double x, double y) {
    DoubleDouble log = DoubleDouble.log(x);
    double estimate = log.head() * y;
    if (estimate > Elementary.EXP_OVERFLOW) {
      return new Interval(Double.MAX_VALUE, POSITIVE_INFINITY);
    }
    if (estimate < Elementary.EXP_UNDERFLOW) {
      return new Interval(0, Double.MIN_VALUE);
    }
    DoubleDouble exponent = log.multiply(DoubleDouble.of(y));
    if (exponent.head() > 709) {
      // Halve the power, lest exp(head) overflow where the tail would have brought it back.
      return exp(exponent.add(DoubleDouble.LOG_2.multiply(DoubleDouble.of(-1))))
          .multiply(Interval.point(2));
    }
    return exp(exponent);
  }

  private static Interval exp(DoubleDouble exponent) {
    // The exponent is good to 2^-64, and its tail is below 2^-43, so exp(tail) is all but 1 + tail.
    double head = Math.exp(exponent.head());
    double power = Math.fma(head, exponent.tail(), head);
    return new Interval(Round.stepsDown(power, STEPS), Round.stepsUp(power, STEPS));
  }

  /** The logarithm to a base whose natural logarithm is given. */
  static Interval log(Interval x, int base, DoubleDouble logOfBase) {
    if (x.hi() <= 0) {
      return Interval.EMPTY;
    }
    return new Interval(
        x.lo() <= 0 ? -POSITIVE_INFINITY : logAt(x.lo(), base, logOfBase).lo(),
        x.hi() == POSITIVE_INFINITY ? POSITIVE_INFINITY : logAt(x.hi(), base, logOfBase).hi());
  }

  private static Interval logAt(double x, int base, DoubleDouble logOfBase) {
    double nearest = DoubleDouble.log(x).divide(logOfBase).head();
    return nearest == Math.rint(nearest) && at(base, nearest).equals(Interval.point(x))
        ? Interval.point(nearest)
        : new Interval(Math.nextDown(nearest), Math.nextUp(nearest));
  }
}
