package dev.boxproof.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational MINUS_ONE = of(-1);
  public static final Rational TWO = of(2);
  public static final Rational HALF = of(1, 2);

  /** The largest decimal exponent, of either sign, that {@link #parse} reads. */
  public static final int MAX_DECIMAL_EXPONENT = 10_000;

  /** The longest text that {@link #parse} reads. */
  public static final int MAX_TEXT_LENGTH = 100_000;

  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The fraction in lowest terms; throws {@link ArithmeticException} on a zero denominator. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger divisor = gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** The exact value of a finite double: {@code ofDouble(0.1)} is not one tenth. */
  public static Rational ofDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(value + " is not a rational number");
    }
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    BigInteger odd = BigInteger.valueOf(mantissa >> zeros);
    exponent += zeros;
    return exponent >= 0
        ? of(odd.shiftLeft(exponent))
        : new Rational(odd, BigInteger.ONE.shiftLeft(-exponent));
  }

  /**
   * Reads a decimal such as {@code -1.5e-3}, or a fraction of two such as {@code 1/3}, exactly.
   *
   * @throws NumberFormatException if the text is no number or is past the limits above
   */
  public static Rational parse(String text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw new NumberFormatException("a number has at most " + MAX_TEXT_LENGTH + " characters");
    }
    int slash = text.indexOf('/');
    if (slash < 0) {
      return parseDecimal(text);
    }
    Rational divisor = parseDecimal(text.substring(slash + 1));
    if (divisor.isZero()) {
      throw new NumberFormatException("the denominator of " + text + " is zero");
    }
    return parseDecimal(text.substring(0, slash)).divide(divisor);
  }

  private static Rational parseDecimal(String text) {
    BigDecimal decimal = new BigDecimal(text);
    if (decimal.signum() == 0) {
      return ZERO;
    }
    if (Math.abs((long) decimal.precision() - decimal.scale() - 1) > MAX_DECIMAL_EXPONENT) {
      throw new NumberFormatException(
          "a decimal exponent is at most " + MAX_DECIMAL_EXPONENT + " in size");
    }
    return of(decimal);
  }

  /** The fraction with the smallest denominator in {@code [lower, upper]}, nearest to zero. */
  public static Rational simplestBetween(Rational lower, Rational upper) {
    if (lower.compareTo(upper) > 0) {
      throw new IllegalArgumentException("nothing lies between " + lower + " and " + upper);
    }
    if (upper.signum() < 0) {
      return simplestBetween(upper.negate(), lower.negate()).negate();
    }
    if (lower.signum() <= 0) {
      return ZERO;
    }
    // The continued fraction that both ends share, with p/q its last convergent.
    BigInteger p = BigInteger.ONE;
    BigInteger q = BigInteger.ZERO;
    BigInteger earlierP = BigInteger.ZERO;
    BigInteger earlierQ = BigInteger.ONE;
    while (true) {
      boolean holdsInteger = of(lower.ceiling()).compareTo(upper) <= 0;
      BigInteger term = holdsInteger ? lower.ceiling() : lower.floor();
      BigInteger nextP = term.multiply(p).add(earlierP);
      BigInteger nextQ = term.multiply(q).add(earlierQ);
      if (holdsInteger) {
        return of(nextP, nextQ);
      }
      earlierP = p;
      earlierQ = q;
      p = nextP;
      q = nextQ;
      Rational nextLower = upper.subtract(of(term)).reciprocal();
      upper = lower.subtract(of(term)).reciprocal();
      lower = nextLower;
    }
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() < 63 && b.bitLength() < 63) {
      long x = Math.abs(a.longValue());
      long y = Math.abs(b.longValue());
      while (y != 0) {
        long rest = x % y;
        x = y;
        y = rest;
      }
      return BigInteger.valueOf(x);
    }
    if (b.bitCount() == 1 && b.signum() > 0 && a.signum() != 0) {
      return BigInteger.ONE.shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
    }
    return a.gcd(b);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return numerator.signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public boolean isEvenInteger() {
    return isInteger() && !numerator.testBit(0);
  }

  /** The bits in the longer of numerator and denominator: a measure of cost. */
  public int bitLength() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  public Rational add(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    // Only a factor that the denominators share can cancel (Knuth, TAOCP 4.5.1), so adding a small
    // fraction to a huge one needs no gcd of two huge numbers.
    BigInteger shared = gcd(denominator, other.denominator);
    BigInteger own = denominator.divide(shared);
    BigInteger top =
        numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
    BigInteger cancelled = gcd(top, shared);
    return new Rational(top.divide(cancelled), own.multiply(other.denominator.divide(cancelled)));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  public Rational reciprocal() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return signum() > 0
        ? new Rational(denominator, numerator)
        : new Rational(denominator.negate(), numerator.negate());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** This number to an integer power; {@code 0^0} is 1. */
  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? reciprocal() : this;
    int size = Math.absExact(exponent);
    return new Rational(base.numerator.pow(size), base.denominator.pow(size));
  }

  /** The nonnegative root of the given positive degree, if there is a rational one. */
  public Optional<Rational> exactRoot(int degree) {
    if (degree <= 0) {
      throw new IllegalArgumentException("a root's degree is positive, not " + degree);
    }
    BigInteger top = signum() < 0 ? null : integerRoot(numerator, degree);
    BigInteger bottom = top == null ? null : integerRoot(denominator, degree);
    return top == null || bottom == null
        ? Optional.empty()
        : Optional.of(new Rational(top, bottom));
  }

  private static @Nullable BigInteger integerRoot(BigInteger value, int degree) {
    if (value.bitLength() <= 1) {
      return value;
    }
    if (degree >= value.bitLength()) {
      return null;
    }
    // Newton's iteration falls monotonically to the floor of the root from any start above it.
    BigInteger root = BigInteger.ONE.shiftLeft((value.bitLength() + degree - 1) / degree);
    while (true) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(value.divide(root.pow(degree - 1)))
              .divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root.pow(degree).equals(value) ? root : null;
      }
      root = next;
    }
  }

  public BigInteger floor() {
    return isInteger()
        ? numerator
        : numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  public BigInteger ceiling() {
    return negate().floor().negate();
  }

  /** This number rounded to so many significant decimal digits, in the given direction. */
  public BigDecimal toDecimal(int digits, RoundingMode direction) {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), new MathContext(digits, direction));
  }

  /** The largest double that is at most this number, or negative infinity. */
  public double doubleDown() {
    return signum() < 0 ? -negate().roundMagnitude(true) : roundMagnitude(false);
  }

  /** The smallest double that is at least this number, or infinity. */
  public double doubleUp() {
    return signum() < 0 ? 0.0 - negate().roundMagnitude(false) : roundMagnitude(true);
  }

  /** A double within one ulp of this number, for guesses. */
  public double estimate() {
    return bitLength() <= 53 ? numerator.doubleValue() / denominator.doubleValue() : doubleDown();
  }

  private double roundMagnitude(boolean up) {
    if (isInteger() && numerator.bitLength() <= 53) {
      return numerator.doubleValue();
    }
    // The quotient by 2^unit has 53 or 54 bits, or fewer among the subnormals.
    int unit = Math.max(numerator.bitLength() - denominator.bitLength() - 53, -1074);
    BigInteger[] division =
        unit >= 0
            ? numerator.divideAndRemainder(denominator.shiftLeft(unit))
            : numerator.shiftLeft(-unit).divideAndRemainder(denominator);
    long mantissa = division[0].longValueExact();
    boolean inexact = division[1].signum() != 0;
    if (mantissa >= 1L << 53) {
      inexact |= (mantissa & 1) != 0;
      mantissa >>= 1;
      unit++;
    }
    double rounded = Math.scalb((double) (up && inexact ? mantissa + 1 : mantissa), unit);
    return up ? rounded : Math.min(rounded, Double.MAX_VALUE);
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 1_000_003 * numerator.hashCode() + denominator.hashCode();
  }

  /** The exact value: a decimal such as {@code 0.25} or {@code 1e-30}, or else {@code 1/3}. */
  @Override
  public String toString() {
    BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
    // A power of five has fewer factors than bits.
    if (FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() != 0) {
      return numerator + "/" + denominator;
    }
    BigDecimal decimal =
        new BigDecimal(numerator).divide(new BigDecimal(denominator)).stripTrailingZeros();
    return decimal.scale() < -15 || decimal.scale() - decimal.precision() >= 6
        ? decimal.toString().replace("E+", "e").replace('E', 'e')
        : decimal.toPlainString();
  }
}
