package dev.boxproof.precise;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Elementary functions at one exact number, by argument reduction and {@link Series}. Each result
 * holds the true value whatever the precision, and is accurate to about the bits asked for.
 */
final class Elementary {
  private static final Map<Integer, Ball> PI = new ConcurrentHashMap<>();
  private static final Map<Integer, Ball> LOG_TWO = new ConcurrentHashMap<>();

  private Elementary() {}

  /** An angle as a whole number of quarter turns and a rest of size below 0.81. */
  record Angle(BigInteger quarters, Ball rest) {
    static Angle of(Ball x, int bits) {
      if (x.isZero() || x.magnitude() < 0) {
        return new Angle(BigInteger.ZERO, x);
      }
      // A number of n digits can agree with a multiple of pi/2 in about n of them.
      int places = guarded(bits) + x.centre().bitLength();
      Ball quarter = pi(places + Math.toIntExact(x.magnitude())).timesPowerOfTwo(-1);
      BigInteger quarters = x.nearestMultipleOf(quarter);
      return new Angle(
          quarters, x.subtract(quarter.multiply(Ball.exact(quarters, 0))).withPlaces(places));
    }

    /** The angle that is larger by a quarter turn, whose sine is this one's cosine. */
    Angle turned() {
      return new Angle(quarters.add(BigInteger.ONE), rest);
    }

    Ball sin(int bits) {
      Ball square = rest.multiply(rest).negate();
      Ball value =
          quarters.testBit(0)
              ? Series.COSINE.at(square, guarded(bits))
              : rest.multiply(Series.SINE.at(square, guarded(bits)));
      return quarters.testBit(1) ? value.negate() : value;
    }
  }

  /** Enough binary places that the errors of a series stay below the last bit wanted. */
  private static int guarded(int bits) {
    return bits + 10 + bitLength(bits);
  }

  private static int bitLength(int n) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(n);
  }

  /** Machin's formula: pi = 16 atan(1/5) - 4 atan(1/239). */
  static Ball pi(int places) {
    return PI.computeIfAbsent(
            cachedPlaces(places),
            p ->
                arcOfReciprocal(5, -1, p)
                    .timesPowerOfTwo(4)
                    .subtract(arcOfReciprocal(239, -1, p).timesPowerOfTwo(2)))
        .withPlaces(places + 4L);
  }

  /** log 2 = 2 atanh(1/3). */
  private static Ball logTwo(int places) {
    return LOG_TWO
        .computeIfAbsent(cachedPlaces(places), p -> arcOfReciprocal(3, 1, p).timesPowerOfTwo(1))
        .withPlaces(places + 4L);
  }

  // Few precisions are cached, and none depends on what was asked before, so results repeat.
  private static int cachedPlaces(int places) {
    return guarded(1 << bitLength(places));
  }

  /** atanh(1/n) if the sign is 1, and atan(1/n) if it is -1. */
  private static Ball arcOfReciprocal(int n, int sign, int places) {
    Ball sum = Series.ARCTANGENT.atQuotient(Ball.of(sign, 0), n * n, places);
    return sum.divide(Ball.of(n, 0), places);
  }

  /** exp x = 2^k exp(r / 2^s)^(2^s) with r = x - k log 2, for {@code |x| <= 2^61}. */
  static Ball exp(Ball x, int bits) {
    if (x.isZero()) {
      return Ball.ONE;
    }
    int halvings = 1 << ((bitLength(bits) - 1) / 2 - 1);
    int places = guarded(bits) + halvings;
    Ball rest = x.withPlaces(places);
    BigInteger k = BigInteger.ZERO;
    if (rest.magnitude() >= 0) {
      Ball logTwo = logTwo(places + (int) rest.magnitude());
      k = rest.nearestMultipleOf(logTwo);
      rest = rest.subtract(logTwo.multiply(Ball.exact(k, 0)));
    }
    Ball power = Series.EXP.at(rest.timesPowerOfTwo(-halvings), places);
    for (int i = 0; i < halvings; i++) {
      power = power.multiply(power).withPlaces(places);
    }
    return power.timesPowerOfTwo(k.longValueExact());
  }

  /** log x = k log 2 + 2 atanh((m - 1)/(m + 1)) with x = m 2^k and m in [3/4, 3/2), for x > 0. */
  static Ball log(Ball x, int bits) {
    int places = guarded(bits);
    int length = x.centre().bitLength();
    long k = x.magnitude() - (length > 1 && x.centre().testBit(length - 2) ? 0 : 1);
    Ball m = x.timesPowerOfTwo(-k);
    Ball logM = Ball.ZERO;
    if (!m.subtract(Ball.ONE).isZero()) {
      Ball z = m.subtract(Ball.ONE).divide(m.add(Ball.ONE), places);
      logM = z.multiply(Series.ARCTANGENT.at(z.multiply(z), places)).timesPowerOfTwo(1);
    }
    return k == 0 ? logM : logM.add(logTwo(places).multiply(Ball.of(k, 0)));
  }

  /** atan x = pi/4 + atan((x - 1)/(x + 1)) = pi/2 - atan(1/x) for x > 0. */
  static Ball atan(Ball x, int bits) {
    int places = guarded(bits);
    if (x.isZero() || x.magnitude() < 0) {
      return smallAtan(x, places);
    }
    if (x.centre().signum() < 0) {
      return atan(x.negate(), bits).negate();
    }
    if (x.magnitude() <= 1) {
      Ball z = x.subtract(Ball.ONE).divide(x.add(Ball.ONE), places);
      return pi(places).timesPowerOfTwo(-2).add(smallAtan(z, places));
    }
    Ball complement = smallAtan(Ball.ONE.divide(x, places), places).withPlaces(places);
    return pi(places).timesPowerOfTwo(-1).subtract(complement);
  }

  private static Ball smallAtan(Ball z, int places) {
    return z.multiply(Series.ARCTANGENT.at(z.multiply(z).negate(), places));
  }

  /** sinh x for {@code |x| < 1/2}, where the difference of exponentials would cancel. */
  static Ball smallSinh(Ball x, int bits) {
    return x.multiply(Series.SINE.at(x.multiply(x), guarded(bits)));
  }
}
