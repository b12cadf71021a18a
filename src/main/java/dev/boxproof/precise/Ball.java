package dev.boxproof.precise;

import java.math.BigInteger;

/**
 * The reals within {@code radius * 2^exponent} of {@code centre * 2^exponent}. The series run on
 * these, and every operation adds its own error to the radius.
 */
record Ball(BigInteger centre, BigInteger radius, long exponent) {
  static final Ball ZERO = of(0, 0);
  static final Ball ONE = of(1, 0);

  static Ball exact(BigInteger mantissa, long exponent) {
    return new Ball(mantissa, BigInteger.ZERO, exponent);
  }

  static Ball of(long mantissa, long exponent) {
    return exact(BigInteger.valueOf(mantissa), exponent);
  }

  boolean isZero() {
    return centre.signum() == 0 && radius.signum() == 0;
  }

  /** The sign that all members share, or else 0. */
  int commonSign() {
    return centre.abs().compareTo(radius) > 0 ? centre.signum() : 0;
  }

  /** An e such that every member is smaller than {@code 2^e} in size. */
  long magnitude() {
    return exponent + centre.abs().add(radius).bitLength();
  }

  /** One end of the ball. */
  BigFloat bound(int bits, Direction direction) {
    BigInteger end = direction == Direction.UP ? centre.add(radius) : centre.subtract(radius);
    return BigFloat.of(end, exponent, bits, direction);
  }

  Ball negate() {
    return new Ball(centre.negate(), radius, exponent);
  }

  Ball timesPowerOfTwo(long power) {
    return new Ball(centre, radius, exponent + power);
  }

  /** The exact sum, whose length grows with the distance between the two exponents. */
  Ball add(Ball other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (exponent < other.exponent) {
      return other.add(this);
    }
    int shift = Math.toIntExact(exponent - other.exponent);
    return new Ball(
        centre.shiftLeft(shift).add(other.centre),
        radius.shiftLeft(shift).add(other.radius),
        other.exponent);
  }

  Ball subtract(Ball other) {
    return add(other.negate());
  }

  Ball multiply(Ball other) {
    BigInteger spread =
        centre.abs().add(radius).multiply(other.radius).add(other.centre.abs().multiply(radius));
    return new Ball(centre.multiply(other.centre), spread, exponent + other.exponent);
  }

  /** The quotient by a ball without zero, with at least so many significant bits in the centre. */
  Ball divide(Ball divisor, int bits) {
    if (divisor.commonSign() == 0) {
      throw new ArithmeticException("division by a ball that holds zero");
    }
    // |a'/b' - a/b| <= (|a' - a| + |a/b| |b' - b|) / |b'|, and each division here loses under 1.
    int shift = Math.max(0, bits + 1 + divisor.centre.bitLength() - centre.bitLength());
    BigInteger quotient = centre.shiftLeft(shift).divide(divisor.centre);
    BigInteger spread =
        radius
            .shiftLeft(shift)
            .add(quotient.abs().add(BigInteger.ONE).multiply(divisor.radius))
            .divide(divisor.centre.abs().subtract(divisor.radius));
    return new Ball(quotient, spread.add(BigInteger.TWO), exponent - divisor.exponent - shift);
  }

  /** This ball with no more than so many binary places after the point. */
  Ball withPlaces(long places) {
    if (exponent >= -places) {
      return this;
    }
    int cut = (int) Math.min(-places - exponent, Integer.MAX_VALUE);
    return new Ball(centre.shiftRight(cut), radius.shiftRight(cut).add(BigInteger.TWO), -places);
  }

  /** An integer within 0.51 of the quotient of the centres: a guess for argument reduction. */
  BigInteger nearestMultipleOf(Ball period) {
    int shift = Math.toIntExact(exponent - period.exponent + 8);
    BigInteger quotient = centre.shiftLeft(shift).divide(period.centre);
    return quotient.add(BigInteger.valueOf(128)).shiftRight(8);
  }
}
