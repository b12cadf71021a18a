package dev.boxproof.interval;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;

/**
 * The set of reals x with {@code lo <= x <= hi}. An infinite end means unbounded, and the empty set
 * has the ends +infinity and -infinity, in that order.
 *
 * <p>Operations follow the set-based flavour of IEEE 1788: the result contains f(x) for every x of
 * the arguments <em>at which f has a value</em>. So the square root of [-1, 4] is [0, 2], and that
 * of [-2, -1] is empty. "Tightest" means that no smaller interval with double ends would do, and
 * "within n ulps" that each end is at most n doubles beyond the tightest.
 */
public record Interval(double lo, double hi) {
  public static final Interval EMPTY = new Interval(POSITIVE_INFINITY, NEGATIVE_INFINITY);
  public static final Interval ENTIRE = new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
  public static final Interval ZERO = point(0);
  public static final Interval ONE = point(1);

  /** The two doubles around pi. */
  public static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

  static final Interval NONNEGATIVE = new Interval(0, POSITIVE_INFINITY);
  private static final Interval UNIT = new Interval(-1, 1);

  /** Throws {@link IllegalArgumentException} unless the ends hold a real or are those of EMPTY. */
  public Interval {
    boolean holdsReal = lo <= hi && lo < POSITIVE_INFINITY && hi > NEGATIVE_INFINITY;
    if (!holdsReal && !(lo == POSITIVE_INFINITY && hi == NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException("no real lies in [" + lo + ", " + hi + "]");
    }
    lo += 0.0; // Turns -0.0 into 0.0, so equal sets are equal records.
    hi += 0.0;
  }

  /** The interval with exactly these ends. The double 0.1 is not one tenth: see {@link #parse}. */
  public static Interval of(double lo, double hi) {
    return new Interval(lo, hi);
  }

  /** The set of one finite double. */
  public static Interval point(double x) {
    return new Interval(x, x);
  }

  /** The tightest interval around an integer. */
  public static Interval from(long n) {
    return -(1L << 53) <= n && n <= 1L << 53 ? point((double) n) : from(BigDecimal.valueOf(n));
  }

  /** The tightest interval around a decimal. */
  public static Interval from(BigDecimal x) {
    return new Quotient(x, BigDecimal.ONE).enclose();
  }

  /**
   * The tightest interval around a literal such as {@code 0.1}, {@code [1/3, 0x1.8p1]}, {@code [0,
   * inf]}, {@code [empty]}, {@code [entire]} or {@code 3.56?1}.
   *
   * @throws NumberFormatException if the text is no such literal, has its ends in the wrong order,
   *     is longer than 10,000 characters or has an exponent of more than four digits
   */
  public static Interval parse(String text) {
    return IntervalText.parse(text);
  }

  public boolean isEmpty() {
    return lo > hi;
  }

  /** Whether this interval is nonempty and both its ends are finite. */
  public boolean isBounded() {
    return Double.isFinite(lo) && Double.isFinite(hi);
  }

  /** Whether x is a member. Infinities and NaN never are. */
  public boolean contains(double x) {
    return lo <= x && x <= hi && Double.isFinite(x);
  }

  /** Whether every member of the other interval is a member of this one. */
  public boolean contains(Interval other) {
    return lo <= other.lo && other.hi <= hi;
  }

  /** The width, rounded up; NaN if empty. */
  public double width() {
    return isEmpty() ? Double.NaN : Round.subUp(hi, lo);
  }

  /** The member nearest the middle: 0 if entire, the extreme double on a ray, NaN if empty. */
  public double midpoint() {
    if (isBounded()) {
      return Double.isFinite(lo + hi) ? (lo + hi) / 2 : lo / 2 + hi / 2;
    }
    return isEmpty() ? Double.NaN : lo == -hi ? 0 : Math.copySign(Double.MAX_VALUE, lo + hi);
  }

  /** The greatest absolute value of a member; NaN if empty. */
  public double magnitude() {
    return isEmpty() ? Double.NaN : Math.max(Math.abs(lo), Math.abs(hi));
  }

  /** The least absolute value of a member; NaN if empty. */
  public double mignitude() {
    return isEmpty() ? Double.NaN : Math.max(Math.max(lo, -hi), 0);
  }

  /** The smallest interval that contains both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  public Interval intersect(Interval other) {
    double start = Math.max(lo, other.lo);
    double end = Math.min(hi, other.hi);
    return start > end ? EMPTY : new Interval(start, end);
  }

  /** Exact. */
  public Interval negate() {
    return new Interval(-hi, -lo);
  }

  /** Exact. */
  public Interval abs() {
    return isEmpty() ? EMPTY : new Interval(mignitude(), magnitude());
  }

  /** Exact. */
  public Interval min(Interval other) {
    return negate().max(other.negate()).negate();
  }

  /** Exact. */
  public Interval max(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(Math.max(lo, other.lo), Math.max(hi, other.hi));
  }

  /** Tightest. */
  public Interval add(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(Round.addDown(lo, other.lo), Round.addUp(hi, other.hi));
  }

  /** Tightest. */
  public Interval subtract(Interval other) {
    return add(other.negate());
  }

  /** Tightest. Zero times an unbounded interval is zero. */
  public Interval multiply(Interval other) {
    return isEmpty() || other.isEmpty() ? EMPTY : Products.multiply(this, other);
  }

  /** Tightest. Zero is left out of the divisor: 1/[0, 2] is [0.5, inf], and 1/[0, 0] is empty. */
  public Interval divide(Interval other) {
    return isEmpty() || other.isEmpty() ? EMPTY : Products.divide(this, other);
  }

  /** Tightest. */
  public Interval reciprocal() {
    return ONE.divide(this);
  }

  /** The square, which unlike {@code x.multiply(x)} is never negative. Tightest. */
  public Interval sqr() {
    Interval size = abs();
    return size.multiply(size);
  }

  /** Tightest, over the members that are at least 0. */
  public Interval sqrt() {
    return hi < 0 ? EMPTY : new Interval(Round.sqrtDown(Math.max(lo, 0)), Round.sqrtUp(hi));
  }

  /** An integer power of any base, with 0^0 = 1. Within 6 ulps; exact where an end is a double. */
  public Interval pown(long exponent) {
    return isEmpty() ? EMPTY : exponent == 2 ? sqr() : Powers.pown(this, exponent);
  }

  /**
   * The power, over bases above 0 and the base 0 with exponents above 0. Within 6 ulps; exact at
   * the bases 0 and 1, and where a power with an integer exponent or the exponent 0.5 is a double.
   */
  public Interval pow(Interval exponent) {
    return isEmpty() || exponent.isEmpty() ? EMPTY : Powers.pow(this, exponent);
  }

  /** Within 3 ulps, never negative, and exact at 0. */
  public Interval exp() {
    if (isEmpty()) {
      return EMPTY;
    }
    return new Interval(Elementary.expDown(lo), Elementary.expUp(hi));
  }

  /** The natural logarithm, over the positive members. Within 3 ulps, and exact at 1. */
  public Interval log() {
    if (hi <= 0) {
      return EMPTY;
    }
    return new Interval(Elementary.logDown(Math.max(lo, 0)), Elementary.logUp(hi));
  }

  /** Over the positive members. Within 1 ulp, and exact at powers of 2. */
  public Interval log2() {
    return Powers.log(this, 2, DoubleDouble.LOG_2);
  }

  /** Over the positive members. Within 1 ulp, and exact at powers of 10. */
  public Interval log10() {
    return Powers.log(this, 10, DoubleDouble.LOG_10);
  }

  /** Within 3 ulps for arguments of any size, inside [-1, 1], and exact at 0. */
  public Interval sin() {
    return isEmpty() ? EMPTY : Periodic.sin(lo, hi);
  }

  /** Within 3 ulps for arguments of any size, inside [-1, 1], and exact at 0. */
  public Interval cos() {
    return isEmpty() ? EMPTY : Periodic.cos(lo, hi);
  }

  /** Within 5 ulps, and exact at 0. Unbounded exactly when this interval holds a pole. */
  public Interval tan() {
    return isEmpty() ? EMPTY : Periodic.tan(lo, hi);
  }

  /** Over the members in [-1, 1]. Within 3 ulps, and exact at 0. */
  public Interval asin() {
    Interval x = intersect(UNIT);
    return x.isEmpty() ? x : new Interval(Elementary.asinDown(x.lo), -Elementary.asinDown(-x.hi));
  }

  /** Over the members in [-1, 1]. Within 3 ulps, and exact at 1. */
  public Interval acos() {
    Interval x = intersect(UNIT);
    return x.isEmpty() ? x : new Interval(Elementary.acosDown(x.hi), Elementary.acosUp(x.lo));
  }

  /** Within 3 ulps, and exact at 0. */
  public Interval atan() {
    return isEmpty() ? EMPTY : new Interval(Elementary.atanDown(lo), -Elementary.atanDown(-hi));
  }

  /** Within 8 ulps, and exact at 0. */
  public Interval sinh() {
    return isEmpty() ? EMPTY : new Interval(Elementary.sinhDown(lo), -Elementary.sinhDown(-hi));
  }

  /** Within 8 ulps, at least 1, and exact at 0. */
  public Interval cosh() {
    Interval x = abs();
    return x.isEmpty() ? x : new Interval(Elementary.coshDown(x.lo), Elementary.coshUp(x.hi));
  }

  /** Within 8 ulps, inside [-1, 1], and exact at 0. */
  public Interval tanh() {
    return isEmpty() ? EMPTY : new Interval(Elementary.tanhDown(lo), -Elementary.tanhDown(-hi));
  }

  /** Text such as {@code [0.33, 0.34]}, with the ends rounded outward to so many digits. */
  public String toString(int significantDigits) {
    return IntervalText.format(this, significantDigits);
  }

  /** The ends rounded outward to 17 significant digits, in a form that {@link #parse} reads. */
  @Override
  public String toString() {
    return toString(17);
  }
}
