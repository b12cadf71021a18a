package dev.boxproof.precise;

import java.math.BigInteger;

/**
 * Power series with a proved remainder. In each, term 0 is 1 and term k is term k - 1 times the
 * argument times a ratio in (0, 1].
 */
enum Series {
  /** exp(x). */
  EXP,
  /** sinh(r)/r at x = r^2, and sin(r)/r at x = -r^2. */
  SINE,
  /** cos(r) at x = -r^2. */
  COSINE,
  /** atanh(r)/r at x = r^2, and atan(r)/r at x = -r^2. */
  ARCTANGENT;

  /** Encloses the sum at x, for {@code |x| < 3/4}, to about so many binary places. */
  Ball at(Ball x, int places) {
    return atQuotient(x, 1, places);
  }

  /**
   * Encloses the sum at {@code x / divisor}, which must be below 3/4 in size.
   *
   * <p>Errors are counted in units of the last place. A step loses under 2 and passes on at most
   * 3/4 of the error before it, so no term is off by more than 8. The last term computed is at most
   * 2, truly at most 10, so the tail after it is at most 30. All coefficients are at most 1, so the
   * slope of the sum is at most 1/(1 - 3/4)^2 = 16, which bounds the effect of the radius of x.
   */
  Ball atQuotient(Ball argument, int divisor, int places) {
    Ball x = argument.withPlaces(places);
    if (x.isZero()) {
      return Ball.ONE;
    }
    Ball size = new Ball(x.centre().abs(), x.radius(), x.exponent());
    if (Ball.of(3L * divisor, -2).subtract(size).commonSign() <= 0) {
      throw new IllegalArgumentException("the argument of a series must be reduced first");
    }
    int argumentPlaces = Math.toIntExact(-x.exponent());
    BigInteger term = BigInteger.ONE.shiftLeft(places);
    BigInteger sum = term;
    long k = 0;
    do {
      k++;
      BigInteger factor =
          this == ARCTANGENT ? x.centre().multiply(BigInteger.valueOf(2 * k - 1)) : x.centre();
      BigInteger denominator = BigInteger.valueOf(denominator(k) * divisor);
      term = term.multiply(factor).shiftRight(argumentPlaces).divide(denominator);
      sum = sum.add(term);
    } while (term.bitLength() > 1);
    BigInteger inherited = x.radius().shiftLeft(places - argumentPlaces + 4);
    return new Ball(sum, inherited.add(BigInteger.valueOf(8 * k + 30)), -places);
  }

  private long denominator(long k) {
    return switch (this) {
      case EXP -> k;
      case SINE -> 2 * k * (2 * k + 1);
      case COSINE -> (2 * k - 1) * 2 * k;
      case ARCTANGENT -> 2 * k + 1;
    };
  }
}
