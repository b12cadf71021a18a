package dev.boxproof.precise;

import static dev.boxproof.precise.BigFloat.ONE;
import static dev.boxproof.precise.Direction.DOWN;
import static dev.boxproof.precise.Direction.UP;

import java.math.BigInteger;
import java.util.function.UnaryOperator;

/** Exponentials, logarithms, powers and hyperbolic functions of intervals. */
final class Exponentials {
  /** The exponential of anything beyond this in size is out of {@link BigFloat}'s range anyway. */
  private static final BigFloat LARGEST_ARGUMENT = BigFloat.powerOfTwo(61);

  private static final BigFloat TWO = BigFloat.powerOfTwo(1);
  private static final BigFloat HALF = BigFloat.powerOfTwo(-1);
  private static final int GUARD_BITS = 8;

  private Exponentials() {}

  static PreciseInterval exp(PreciseInterval x) {
    if (x.isEmpty()) {
      return x;
    }
    Ball low = exp(x.lo, x.bits());
    Ball high = x.lo.compareTo(x.hi) == 0 ? low : exp(x.hi, x.bits());
    BigFloat lower = low.bound(x.bits(), DOWN);
    BigFloat upper = high.bound(x.bits(), UP);
    return x.span(
        x.lo.signum() >= 0 ? lower.max(ONE) : lower, x.hi.signum() <= 0 ? upper.min(ONE) : upper);
  }

  private static Ball exp(BigFloat x, int bits) {
    BigFloat size = x.signum() < 0 ? LARGEST_ARGUMENT.negate() : LARGEST_ARGUMENT;
    return Elementary.exp((x.magnitude() > 61 ? size : x).toBall(), bits);
  }

  static PreciseInterval log(PreciseInterval argument) {
    PreciseInterval x = argument.nonnegativePart();
    if (x.isEmpty() || x.isZero()) {
      return x.emptied();
    }
    return x.span(log(x.lo, x.bits(), DOWN), log(x.hi, x.bits(), UP));
  }

  private static BigFloat log(BigFloat x, int bits, Direction direction) {
    if (x.signum() == 0) {
      return BigFloat.NEGATIVE_INFINITY;
    }
    return x.isFinite() ? Elementary.log(x.toBall(), bits).bound(bits, direction) : x;
  }

  static PreciseInterval pow(PreciseInterval base, PreciseInterval exponent) {
    PreciseInterval x = base.nonnegativePart();
    int bits = Math.max(base.bits(), exponent.bits());
    if (x.isZero()) {
      return (exponent.hi.signum() > 0 ? x : x.emptied()).rounded(bits);
    }
    if (!isHalfInteger(exponent.lo) && !isHalfInteger(exponent.hi)) {
      return byLogarithm(x.rounded(bits), exponent);
    }
    // A power is monotone in its exponent, and at such an end it may well be exact.
    return powAtEnd(x.rounded(bits), exponent.lo).hull(powAtEnd(x.rounded(bits), exponent.hi));
  }

  private static boolean isHalfInteger(BigFloat y) {
    if (y.signum() == 0 || y.magnitude() > 11) {
      return y.signum() == 0;
    }
    return y.toBall().exponent() >= -1;
  }

  private static PreciseInterval powAtEnd(PreciseInterval x, BigFloat y) {
    if (isHalfInteger(y)) {
      return pow(x, Conversions.toRational(y, DOWN).orElseThrow());
    }
    PreciseInterval far = x.span(LARGEST_ARGUMENT, BigFloat.INFINITY);
    return byLogarithm(x, y.isFinite() ? x.point(y) : y.signum() > 0 ? far : far.negate());
  }

  private static PreciseInterval byLogarithm(PreciseInterval x, PreciseInterval y) {
    // The error of the logarithm is multiplied by the exponent.
    int guard = GUARD_BITS + (int) Math.max(0, Math.min(64, y.abs().hi.magnitude()));
    return exp(log(x.rounded(x.bits() + guard)).multiply(y)).rounded(x.bits());
  }

  static PreciseInterval pow(PreciseInterval x, Rational exponent) {
    if (exponent.isInteger()) {
      return pown(x, exponent.numerator());
    }
    if (exponent.denominator().equals(BigInteger.TWO) && exponent.bitLength() <= 64) {
      PreciseInterval root = x.rounded(x.bits() + exponent.bitLength()).sqrt();
      return pown(root, exponent.numerator()).rounded(x.bits());
    }
    return pow(x, Conversions.enclose(exponent, x.bits() + 64)).rounded(x.bits());
  }

  static PreciseInterval pown(PreciseInterval x, BigInteger n) {
    if (x.isEmpty() || n.signum() == 0) {
      return x.isEmpty() ? x : x.point(ONE);
    }
    if (n.signum() < 0) {
      return x.point(ONE).divide(pown(x.rounded(x.bits() + 2), n.negate())).rounded(x.bits());
    }
    if (!n.testBit(0) || x.isNonnegative()) {
      return powerOfNonnegative(x.abs(), n);
    }
    PreciseInterval negativePart = powerOfNonnegative(x.negate().nonnegativePart(), n).negate();
    return negativePart.hull(powerOfNonnegative(x.nonnegativePart(), n));
  }

  private static PreciseInterval powerOfNonnegative(PreciseInterval x, BigInteger n) {
    if (x.isEmpty() || n.bitLength() > Long.SIZE) {
      return pow(x, Conversions.enclose(Rational.of(n), x.bits() + 64)).rounded(x.bits());
    }
    return x.span(power(x.lo, n, x.bits(), DOWN), power(x.hi, n, x.bits(), UP));
  }

  /** Repeated squaring of a nonnegative number, which moves the way every rounding does. */
  private static BigFloat power(BigFloat x, BigInteger n, int bits, Direction direction) {
    int guarded = bits + n.bitLength();
    BigFloat power = x;
    for (int bit = n.bitLength() - 2; bit >= 0; bit--) {
      power = power.multiply(power, guarded, direction);
      if (n.testBit(bit)) {
        power = power.multiply(x, guarded, direction);
      }
    }
    return power.round(bits, direction);
  }

  static PreciseInterval sinh(PreciseInterval x) {
    return oddIncreasing(x, Exponentials::sinhOfPoint);
  }

  /** cosh x = 1 + 2 sinh(x/2)^2, which is exact at 0 and never below 1. */
  static PreciseInterval cosh(PreciseInterval x) {
    PreciseInterval half = x.rounded(x.bits() + GUARD_BITS).multiply(x.point(HALF));
    return sinh(half).sqr().multiply(x.point(TWO)).add(x.point(ONE)).rounded(x.bits());
  }

  static PreciseInterval tanh(PreciseInterval x) {
    return oddIncreasing(x, Exponentials::tanhOfPoint);
  }

  private static PreciseInterval sinhOfPoint(PreciseInterval x) {
    if (x.hi.magnitude() < 0) {
      return PreciseInterval.around(Elementary.smallSinh(x.hi.toBall(), x.bits()), x.bits());
    }
    PreciseInterval exp = exp(x);
    return exp.subtract(x.point(ONE).divide(exp)).multiply(x.point(HALF));
  }

  private static PreciseInterval tanhOfPoint(PreciseInterval x) {
    if (x.hi.magnitude() < 0) {
      return sinhOfPoint(x).divide(cosh(x));
    }
    return x.point(ONE).subtract(x.point(TWO).divide(exp(x.add(x)).add(x.point(ONE))));
  }

  /**
   * The range of an odd increasing function, given its enclosure at a nonnegative point. For an
   * infinite end the function gets an unbounded interval of huge numbers.
   */
  static PreciseInterval oddIncreasing(PreciseInterval x, UnaryOperator<PreciseInterval> f) {
    if (x.isEmpty()) {
      return x;
    }
    int bits = x.bits() + GUARD_BITS;
    return odd(x.lo, bits, f).hull(odd(x.hi, bits, f)).rounded(x.bits());
  }

  private static PreciseInterval odd(BigFloat x, int bits, UnaryOperator<PreciseInterval> f) {
    return x.signum() < 0
        ? odd(x.negate(), bits, f).negate()
        : f.apply(new PreciseInterval(x.isFinite() ? x : LARGEST_ARGUMENT, x, bits));
  }
}
