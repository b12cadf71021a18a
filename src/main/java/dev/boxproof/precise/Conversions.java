package dev.boxproof.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.Aprational;

/** Directed conversions between endpoints and other kinds of number. */
final class Conversions {
  /** A fraction of greater magnitude, or of smaller than its reciprocal, is too long to build. */
  private static final int LONGEST_FRACTION = 1 << 18;

  /** About log10(2), to guess a decimal exponent. */
  private static final BigDecimal DIGITS_PER_BIT = new BigDecimal("0.3010299956639811952137");

  private Conversions() {}

  static BigFloat round(Rational x, int bits, Direction direction) {
    return BigFloat.ofFraction(x.numerator(), x.denominator(), 0, bits, direction);
  }

  static PreciseInterval enclose(Apfloat x, int bits) {
    if (x instanceof Aprational fraction) {
      BigInteger top = fraction.numerator().toBigInteger();
      return PreciseInterval.of(Rational.of(top, fraction.denominator().toBigInteger()), bits);
    }
    if (x.radix() != 2 && x.radix() != 10) {
      throw new IllegalArgumentException("the radix must be 2 or 10, not " + x.radix());
    }
    String[] parts = x.toString().split("e", -1);
    int point = parts[0].indexOf('.');
    long exponent = parts.length > 1 ? Long.parseLong(parts[1]) : 0;
    exponent -= point < 0 ? 0 : parts[0].length() - point - 1;
    Rational digits = Rational.of(new BigInteger(parts[0].replace(".", ""), x.radix()));
    PreciseInterval scale = enclose(Rational.of(x.radix()), bits + 8).pown(exponent);
    return enclose(digits, bits + 8).multiply(scale).rounded(bits);
  }

  /** Encloses a fraction at a working precision, which may be above the public limit. */
  static PreciseInterval enclose(Rational x, int bits) {
    return new PreciseInterval(round(x, bits, Direction.DOWN), round(x, bits, Direction.UP), bits);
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
      PreciseInterval power = enclose(Rational.of(10), bits).pown(-tens);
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
