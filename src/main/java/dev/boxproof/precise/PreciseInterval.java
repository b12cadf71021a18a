package dev.boxproof.precise;

import static dev.boxproof.precise.Direction.DOWN;
import static dev.boxproof.precise.Direction.UP;

import dev.boxproof.annotation.Internal;
import java.math.BigInteger;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * A closed interval of reals with exact binary Apfloat endpoints; it may be empty or unbounded.
 *
 * <p>Every operation returns an interval that holds its value at every choice of members for which
 * it has one (the set-based rule of IEEE 1788), so {@code sqrt} of [-1, 4] is [0, 2] and of [-2,
 * -1] is empty. A result is computed with at least the greater {@link #bits} of the operands. Sizes
 * above 2^(2^61) or below 2^(-2^61) are replaced by bounds. Instances are immutable.
 */
public final class PreciseInterval {
  /** The lowest precision, in bits. */
  public static final int MIN_BITS = 16;

  /** The highest precision, in bits: about 19,700 decimal digits. */
  public static final int MAX_BITS = 65_536;

  final BigFloat lo;
  final BigFloat hi;
  private final int bits;

  /** The ends of the empty interval are +inf and -inf, so that hulls need no special case. */
  PreciseInterval(BigFloat lo, BigFloat hi, int bits) {
    this.lo = lo;
    this.hi = hi;
    this.bits = bits;
  }

  private static int checked(int bits) {
    if (bits < MIN_BITS || bits > MAX_BITS) {
      throw new IllegalArgumentException(
          "a precision is from " + MIN_BITS + " to " + MAX_BITS + " bits, not " + bits);
    }
    return bits;
  }

  public static PreciseInterval empty(int bits) {
    return new PreciseInterval(BigFloat.INFINITY, BigFloat.NEGATIVE_INFINITY, checked(bits));
  }

  /** The whole real line. */
  public static PreciseInterval entire(int bits) {
    return new PreciseInterval(BigFloat.NEGATIVE_INFINITY, BigFloat.INFINITY, checked(bits));
  }

  public static PreciseInterval pi(int bits) {
    return around(Elementary.pi(checked(bits)), bits);
  }

  /** Encloses a number, exactly if it has no more significant binary digits than the precision. */
  public static PreciseInterval of(Rational value, int bits) {
    BigFloat lo = Conversions.round(value, checked(bits), DOWN);
    boolean exact = value.denominator().bitCount() == 1 && value.numerator().bitLength() <= bits;
    return new PreciseInterval(lo, exact ? lo : Conversions.round(value, bits, UP), bits);
  }

  /** Encloses the reals between two numbers in order; a null end means no bound on that side. */
  public static PreciseInterval of(@Nullable Rational lower, @Nullable Rational upper, int bits) {
    if (lower != null && upper != null && lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException("no real lies in [" + lower + ", " + upper + "]");
    }
    return new PreciseInterval(
        lower == null ? BigFloat.NEGATIVE_INFINITY : Conversions.round(lower, checked(bits), DOWN),
        upper == null ? BigFloat.INFINITY : Conversions.round(upper, checked(bits), UP),
        checked(bits));
  }

  /** Encloses the reals between the exact values of two doubles; an infinite end is no bound. */
  public static PreciseInterval of(double lower, double upper, int bits) {
    return of(
        lower == Double.NEGATIVE_INFINITY ? null : Rational.ofDouble(lower),
        upper == Double.POSITIVE_INFINITY ? null : Rational.ofDouble(upper),
        bits);
  }

  /**
   * Encloses the number that an Apfloat in radix 2 or 10 prints as. Digits hidden beyond its own
   * precision play no part.
   */
  public static PreciseInterval of(Apfloat value, int bits) {
    return Conversions.enclose(value, checked(bits));
  }

  static PreciseInterval around(Ball ball, int bits) {
    return new PreciseInterval(ball.bound(bits, DOWN), ball.bound(bits, UP), bits);
  }

  /** Another interval at this one's precision. */
  PreciseInterval span(BigFloat lower, BigFloat upper) {
    return new PreciseInterval(lower, upper, bits);
  }

  /** A finite number at this interval's precision. */
  PreciseInterval point(BigFloat value) {
    return span(value, value);
  }

  PreciseInterval emptied() {
    return span(BigFloat.INFINITY, BigFloat.NEGATIVE_INFINITY);
  }

  /** The precision in bits of operations on this interval. */
  public int bits() {
    return bits;
  }

  /** This interval at another precision, rounded outward if that is lower. */
  public PreciseInterval withBits(int newBits) {
    return rounded(checked(newBits));
  }

  PreciseInterval rounded(int newBits) {
    return new PreciseInterval(lo.round(newBits, DOWN), hi.round(newBits, UP), newBits);
  }

  /** The exact lower end in radix 2, or nothing if the interval is empty or has no lower bound. */
  public Optional<Apfloat> lower() {
    return lo.isFinite() ? Optional.of(lo.apfloat()) : Optional.empty();
  }

  /** The exact upper end in radix 2, or nothing if the interval is empty or has no upper bound. */
  public Optional<Apfloat> upper() {
    return hi.isFinite() ? Optional.of(hi.apfloat()) : Optional.empty();
  }

  /**
   * The lower end as a fraction, or nothing if there is none. Sizes beyond 2^(2^18) or below its
   * reciprocal are rounded down first, which can leave no bound.
   */
  public Optional<Rational> lowerRational() {
    return Conversions.toRational(lo, DOWN);
  }

  /** The upper end as a fraction; see {@link #lowerRational}. */
  public Optional<Rational> upperRational() {
    return Conversions.toRational(hi, UP);
  }

  /** The exact lower end as a point; if there is none, this interval itself. */
  @Internal
  public PreciseInterval lowerEnd() {
    return lo.isFinite() ? point(lo) : this;
  }

  /** The exact upper end as a point; if there is none, this interval itself. */
  @Internal
  public PreciseInterval upperEnd() {
    return hi.isFinite() ? point(hi) : this;
  }

  /** A lower bound with at most so many significant decimal digits, or {@code -inf}. */
  public String lowerDecimal(int digits) {
    return Conversions.toDecimal(lo, digits, DOWN);
  }

  /** An upper bound with at most so many significant decimal digits, or {@code inf}. */
  public String upperDecimal(int digits) {
    return Conversions.toDecimal(hi, digits, UP);
  }

  public boolean isEmpty() {
    return lo.signum() > 0 && hi.signum() < 0;
  }

  /** Whether there are members, and both ends are finite. */
  public boolean isBounded() {
    return lo.isFinite() && hi.isFinite();
  }

  /** Whether there are members and all are above zero. */
  public boolean isPositive() {
    return lo.signum() > 0 && hi.signum() > 0;
  }

  /** Whether there are members and none is below zero. */
  public boolean isNonnegative() {
    return lo.signum() >= 0 && hi.signum() >= 0;
  }

  /** Whether there are members and all are below zero. */
  public boolean isNegative() {
    return lo.signum() < 0 && hi.signum() < 0;
  }

  /** Whether there are members and none is above zero. */
  public boolean isNonpositive() {
    return lo.signum() <= 0 && hi.signum() <= 0;
  }

  /** Whether zero is the one member. */
  public boolean isZero() {
    return lo.signum() == 0 && hi.signum() == 0;
  }

  public boolean containsZero() {
    return lo.signum() <= 0 && hi.signum() >= 0;
  }

  /** Whether every member of the other interval is a member of this one. */
  public boolean contains(PreciseInterval other) {
    return lo.compareTo(other.lo) <= 0 && other.hi.compareTo(hi) <= 0;
  }

  /** The smallest interval that holds both. */
  public PreciseInterval hull(PreciseInterval other) {
    return new PreciseInterval(lo.min(other.lo), hi.max(other.hi), Math.max(bits, other.bits));
  }

  public PreciseInterval intersect(PreciseInterval other) {
    PreciseInterval common =
        new PreciseInterval(lo.max(other.lo), hi.min(other.hi), Math.max(bits, other.bits));
    return common.lo.compareTo(common.hi) > 0 ? common.emptied() : common;
  }

  PreciseInterval nonnegativePart() {
    return intersect(span(BigFloat.ZERO, BigFloat.INFINITY));
  }

  public PreciseInterval negate() {
    return span(hi.negate(), lo.negate());
  }

  public PreciseInterval abs() {
    return containsZero()
        ? span(BigFloat.ZERO, hi.max(lo.negate()))
        : isNegative() ? negate() : this;
  }

  public PreciseInterval min(PreciseInterval other) {
    return negate().max(other.negate()).negate();
  }

  public PreciseInterval max(PreciseInterval other) {
    PreciseInterval larger =
        new PreciseInterval(lo.max(other.lo), hi.max(other.hi), Math.max(bits, other.bits));
    return isEmpty() || other.isEmpty() ? larger.emptied() : larger;
  }

  public PreciseInterval add(PreciseInterval other) {
    return Arithmetic.add(this, other);
  }

  public PreciseInterval subtract(PreciseInterval other) {
    return add(other.negate());
  }

  public PreciseInterval multiply(PreciseInterval other) {
    return Arithmetic.multiply(this, other);
  }

  /** The quotients by the divisor's nonzero members. */
  public PreciseInterval divide(PreciseInterval divisor) {
    return Arithmetic.divide(this, divisor);
  }

  public PreciseInterval sqr() {
    return pown(2);
  }

  public PreciseInterval sqrt() {
    PreciseInterval x = nonnegativePart();
    return x.isEmpty() ? x : span(x.lo.sqrt(bits, DOWN), x.hi.sqrt(bits, UP));
  }

  /** The integer power of any base, but for 0 if the power is negative; {@code 0^0} is 1. */
  public PreciseInterval pown(long exponent) {
    return Exponentials.pown(this, BigInteger.valueOf(exponent));
  }

  /** As {@link #pown} for an integer, and otherwise as {@link #pow(PreciseInterval)}. */
  public PreciseInterval pow(Rational exponent) {
    return Exponentials.pow(this, exponent);
  }

  /** The powers of the positive members, and of 0 where the exponent is positive. */
  public PreciseInterval pow(PreciseInterval exponent) {
    return Exponentials.pow(this, exponent);
  }

  public PreciseInterval exp() {
    return Exponentials.exp(this);
  }

  /** The natural logarithms of the positive members. */
  public PreciseInterval log() {
    return Exponentials.log(this);
  }

  public PreciseInterval sinh() {
    return Exponentials.sinh(this);
  }

  public PreciseInterval cosh() {
    return Exponentials.cosh(this);
  }

  public PreciseInterval tanh() {
    return Exponentials.tanh(this);
  }

  /** The sines; for an angle beyond 2^65536 in size, all of [-1, 1]. */
  public PreciseInterval sin() {
    return Trigonometry.sine(this, false);
  }

  /** The cosines; for an angle beyond 2^65536 in size, all of [-1, 1]. */
  public PreciseInterval cos() {
    return Trigonometry.sine(this, true);
  }

  /** The tangents. The result is bounded only if this interval certainly holds no pole. */
  public PreciseInterval tan() {
    return Trigonometry.tan(this);
  }

  public PreciseInterval asin() {
    return Trigonometry.asin(this);
  }

  public PreciseInterval acos() {
    return Trigonometry.acos(this);
  }

  public PreciseInterval atan() {
    return Trigonometry.atan(this);
  }

  /** Whether the other is the same set, whatever its precision. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PreciseInterval that && contains(that) && that.contains(this);
  }

  @Override
  public int hashCode() {
    return 31 * lower().hashCode() + upper().hashCode();
  }

  /** The ends in decimal, rounded outward to about the interval's precision. */
  @Override
  public String toString() {
    int digits = bits * 3 / 10 + 1;
    return isEmpty() ? "[empty]" : "[" + lowerDecimal(digits) + ", " + upperDecimal(digits) + "]";
  }
}
