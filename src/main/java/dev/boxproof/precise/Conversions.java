package dev.boxproof.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;

/** Directed conversions between endpoints and fractions or decimal text. */
final class Conversions {
  /** A fraction of greater magnitude, or of smaller than its reciprocal, is too long to build. */
  private static final int LONGEST_FRACTION = 1 << 18;

  /** About log10(2), to guess a decimal exponent. */
  private static final BigDecimal DIGITS_PER_BIT = new BigDecimal("0.3010299956639811952137");

  private Conversions() {}

  static BigFloat round(Rational x, int bits, Direction direction) {
    return BigFloat.ofFraction(x.numerator(), x.denominator(), 0, bits, direction);
  }

  /** The exact value or, if that is too long, a bound in the given direction. */
  static Optional<Rational> toRational(BigFloat x, Direction direction) {
    boolean away = x.signum() == direction.signum;
    if (!x.isFinite() || (away && x.magnitude() > LONGEST_FRACTION)) {
      return Optional.empty();
    }
    if (x.magnitude() > LONGEST_FRACTION) {
      return Optional.of(toRational(Ball.of(x.signum(), LONGEST_FRACTION)));
    }
    if (x.magnitude() < -LONGEST_FRACTION) {
      return Optional.of(away ? toRational(Ball.of(x.signum(), -LONGEST_FRACTION)) : Rational.ZERO);
    }
    return Optional.of(toRational(x.toBall()));
  }

  private static Rational toRational(Ball exact) {
    int exponent = Math.toIntExact(exact.exponent());
    return exponent >= 0
        ? Rational.of(exact.centre().shiftLeft(exponent))
        : Rational.of(exact.centre(), BigInteger.ONE.shiftLeft(-exponent));
  }

  /** A bound in the given direction with at most so many significant digits. */
  static String toDecimal(BigFloat x, int digits, Direction direction) {
    if (digits < 1 || digits > PreciseInterval.MAX_BITS / 3) {
      throw new IllegalArgumentException("cannot give " + digits + " digits");
    }
    if (!x.isFinite() || x.signum() == 0) {
      return x.signum() == 0 ? "0" : x.signum() > 0 ? "inf" : "-inf";
    }
    long tens = 0;
    BigFloat scaled = x;
    if (Math.abs(x.magnitude()) > PreciseInterval.MAX_BITS) {
      // Any power of ten may be taken out, and this one leaves a number of moderate size.
      tens = DIGITS_PER_BIT.multiply(BigDecimal.valueOf(x.magnitude())).longValue();
      tens -= 2L * Long.signum(tens);
      int bits = 10 * digits / 3 + 64;
      BigFloat ten = round(Rational.of(10), bits, direction);
      PreciseInterval power = new PreciseInterval(ten, ten, bits).pown(-tens);
      PreciseInterval product = power.multiply(power.point(x));
      scaled = direction == Direction.UP ? product.hi : product.lo;
    }
    RoundingMode mode = direction == Direction.UP ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return format(toRational(scaled.toBall()).toDecimal(digits, mode).stripTrailingZeros(), tens);
  }

  private static String format(BigDecimal decimal, long tens) {
    int lead = decimal.precision() - decimal.scale() - 1;
    return tens == 0 && lead >= -6 && decimal.scale() >= -15
        ? decimal.toPlainString()
        : decimal.movePointLeft(lead).stripTrailingZeros().toPlainString() + "e" + (tens + lead);
  }
}
