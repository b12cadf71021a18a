package dev.boxproof.interval;

/** Products and quotients of nonempty intervals, by the signs of their ends. */
final class Products {
  private Products() {}

  static Interval multiply(Interval x, Interval y) {
    return new Interval(least(x.lo(), x.hi(), y), -least(-x.hi(), -x.lo(), y));
  }

  /** The least product of [a, b] and y: a positive factor takes y.lo and a negative one y.hi. */
  private static double least(double a, double b, Interval y) {
    if (a >= 0) {
      return Round.mulDown(y.lo() >= 0 ? a : b, y.lo());
    }
    if (b <= 0) {
      return Round.mulDown(y.hi() >= 0 ? a : b, y.hi());
    }
    return Math.min(Round.mulDown(a, y.hi()), Round.mulDown(b, y.lo()));
  }

  /** The hull of the quotients by the positive part of y and by its negative part. */
  static Interval divide(Interval x, Interval y) {
    Interval quotient = y.hi() > 0 ? byPositive(x, Math.max(y.lo(), 0), y.hi()) : Interval.EMPTY;
    return y.lo() < 0
        ? quotient.hull(byPositive(x.negate(), Math.max(-y.hi(), 0), -y.lo()))
        : quotient;
  }

  /** Divides by [c, d] with c at least +0.0, where a nonzero end over c = 0 is infinite. */
  private static Interval byPositive(Interval x, double c, double d) {
    return new Interval(
        Round.divDown(x.lo(), x.lo() >= 0 ? d : c), Round.divUp(x.hi(), x.hi() <= 0 ? d : c));
  }
}
