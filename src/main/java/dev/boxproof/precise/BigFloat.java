package dev.boxproof.precise;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * An exact binary number or an infinity, with arithmetic that rounds in a stated direction.
 *
 * <p>This is the only class that computes with Apfloat, which promises no error bounds. It trusts
 * binary digits, sums, products and comparisons at infinite precision. Everything else is a guess
 * that those operations confirm.
 *
 * <p>A result keeps at least the bits asked for: sums and products are cut at the next boundary of
 * Apfloat's words, where that is cheap. Lengths and exponents are capped, so Apfloat never spills a
 * number to disk.
 */
final class BigFloat {
  /** Sizes beyond two to this power, or below its reciprocal, are replaced by bounds. */
  static final long MAX_EXPONENT = 1L << 61;

  /** The binary digits in one of Apfloat's words. */
  private static final int WORD = 57;

  private static final int CACHED_WORDS = 16;
  private static final Apfloat[] WORD_POWERS = wordPowers();

  static final BigFloat ZERO = new BigFloat(0, new Apfloat(0, Apfloat.INFINITE, 2), 0);
  static final BigFloat ONE = powerOfTwo(0);
  static final BigFloat INFINITY = new BigFloat(1, null, 0);
  static final BigFloat NEGATIVE_INFINITY = INFINITY.negate();

  private final int signum;
  private final @Nullable Apfloat value;

  /** A multiple of {@link #WORD} such that the value is a multiple of two to this power. */
  private final long unit;

  /** The value as {@link #guessDigits} reads it, once that has been needed. */
  private @Nullable Ball digits;

  private BigFloat(int signum, @Nullable Apfloat value, long unit) {
    this.signum = signum;
    this.value = value;
    this.unit = unit;
  }

  private static Apfloat[] wordPowers() {
    Apfloat[] powers = new Apfloat[2 * CACHED_WORDS + 1];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = fromDigits(BigInteger.ONE, (long) (i - CACHED_WORDS) * WORD);
    }
    return powers;
  }

  /** Two to a power that is a multiple of {@link #WORD}. */
  private static Apfloat wordPower(long exponent) {
    long words = exponent / WORD;
    return Math.abs(words) <= CACHED_WORDS
        ? WORD_POWERS[(int) words + CACHED_WORDS]
        : fromDigits(BigInteger.ONE, exponent);
  }

  private static long wordBelow(long exponent) {
    return Math.floorDiv(exponent, WORD) * WORD;
  }

  // Apfloat reads binary digits a hundred times faster than it converts a BigInteger.
  private static Apfloat fromDigits(BigInteger mantissa, long exponent) {
    BigInteger size = mantissa.abs();
    char[] text = new char[size.bitLength() + 1];
    text[0] = mantissa.signum() < 0 ? '-' : '0';
    byte[] bytes = size.toByteArray();
    for (int bit = 0; bit < text.length - 1; bit++) {
      int digit = (bytes[bytes.length - 1 - bit / 8] >> (bit % 8)) & 1;
      text[text.length - 1 - bit] = (char) ('0' + digit);
    }
    return new Apfloat(new String(text) + "e" + exponent, Apfloat.INFINITE, 2);
  }

  static BigFloat powerOfTwo(long exponent) {
    return new BigFloat(1, fromDigits(BigInteger.ONE, exponent), wordBelow(exponent));
  }

  /** Rounds {@code mantissa * 2^exponent}. */
  static BigFloat of(BigInteger mantissa, long exponent, int bits, Direction direction) {
    if (mantissa.signum() == 0) {
      return ZERO;
    }
    long magnitude = exponent + mantissa.abs().bitLength();
    if (Math.abs(magnitude) > MAX_EXPONENT) {
      return outOfRange(mantissa.signum(), magnitude, direction);
    }
    // Digits past those asked for would only make Apfloat's reading slower.
    long last = Math.max(magnitude - bits, exponent + mantissa.getLowestSetBit());
    int cut = (int) (last - exponent);
    BigInteger kept =
        direction == Direction.DOWN
            ? mantissa.shiftRight(cut)
            : mantissa.negate().shiftRight(cut).negate();
    return new BigFloat(kept.signum(), fromDigits(kept, last), wordBelow(last));
  }

  /** Rounds {@code numerator / denominator * 2^exponent}; the denominator is positive. */
  static BigFloat ofFraction(
      BigInteger numerator, BigInteger denominator, long exponent, int bits, Direction direction) {
    if (denominator.bitCount() == 1) {
      return of(numerator, exponent - denominator.getLowestSetBit(), bits, direction);
    }
    int shift = Math.max(0, bits + 2 + denominator.bitLength() - numerator.bitLength());
    BigInteger[] division = numerator.shiftLeft(shift).divideAndRemainder(denominator);
    boolean fallsShort = division[1].signum() == direction.signum;
    BigInteger step = BigInteger.valueOf(fallsShort ? direction.signum : 0);
    return of(division[0].add(step), exponent - shift, bits, direction);
  }

  private static BigFloat outOfRange(int signum, long magnitude, Direction direction) {
    boolean away = signum == direction.signum;
    BigFloat size =
        magnitude > 0
            ? (away ? INFINITY : powerOfTwo(MAX_EXPONENT))
            : (away ? powerOfTwo(-MAX_EXPONENT) : ZERO);
    return signum < 0 ? size.negate() : size;
  }

  private static BigFloat round(Apfloat exact, long unit, int bits, Direction direction) {
    int signum = exact.signum();
    if (signum == 0) {
      return ZERO;
    }
    long magnitude = exact.scale();
    if (Math.abs(magnitude) > MAX_EXPONENT) {
      return outOfRange(signum, magnitude, direction);
    }
    long kept = wordBelow(magnitude - bits);
    if (kept <= unit) {
      return new BigFloat(signum, exact, unit);
    }
    Apfloat scaled = exact.multiply(wordPower(-kept));
    Apfloat whole = direction == Direction.UP ? scaled.ceil() : scaled.floor();
    Apfloat rounded = wordPower(kept).multiply(whole);
    confirm(rounded.compareTo(exact), direction);
    return new BigFloat(signum, rounded, kept);
  }

  /** Stops if a guess compares with the true result on the wrong side. */
  private static void confirm(int comparison, Direction direction) {
    if (comparison * direction.signum < 0) {
      throw new IllegalStateException("Apfloat's arithmetic is inconsistent");
    }
  }

  int signum() {
    return signum;
  }

  boolean isFinite() {
    return value != null;
  }

  /** The exact value of a finite number, in radix 2 at infinite precision. */
  Apfloat apfloat() {
    if (value == null) {
      throw new IllegalStateException("an infinity has no digits");
    }
    return value;
  }

  /** The least e with {@code |x| < 2^e}, or the least or greatest long for zero or an infinity. */
  long magnitude() {
    return value == null ? Long.MAX_VALUE : signum == 0 ? Long.MIN_VALUE : value.scale();
  }

  /** The exact value of a finite number, as a ball of radius zero. */
  Ball toBall() {
    Ball guess = guessDigits();
    if (signum != 0) {
      int comparison = fromDigits(guess.centre(), guess.exponent()).compareTo(apfloat());
      confirm(Math.abs(comparison), Direction.DOWN);
    }
    return guess;
  }

  /**
   * Reads the words off from the top. The mantissa is made odd, so it depends on the value alone.
   */
  private Ball guessDigits() {
    Ball known = signum == 0 ? Ball.ZERO : digits;
    if (known != null) {
      return known;
    }
    long place = wordBelow(magnitude() - 1);
    Apfloat rest = place == 0 ? apfloat() : apfloat().multiply(wordPower(-place));
    BigInteger mantissa = BigInteger.valueOf(rest.longValue());
    for (rest = rest.frac(); rest.signum() != 0; rest = rest.frac()) {
      rest = rest.multiply(wordPower(WORD));
      mantissa = mantissa.shiftLeft(WORD).add(BigInteger.valueOf(rest.longValue()));
      place -= WORD;
    }
    int zeros = mantissa.getLowestSetBit();
    Ball guess = Ball.exact(mantissa.shiftRight(zeros), place + zeros);
    digits = guess;
    return guess;
  }

  int compareTo(BigFloat other) {
    if (signum != other.signum || signum == 0) {
      return Integer.compare(signum, other.signum);
    }
    if (value == null || other.value == null) {
      return signum * Boolean.compare(value == null, other.value == null);
    }
    return value.compareTo(other.value);
  }

  BigFloat min(BigFloat other) {
    return compareTo(other) <= 0 ? this : other;
  }

  BigFloat max(BigFloat other) {
    return compareTo(other) >= 0 ? this : other;
  }

  BigFloat negate() {
    return signum == 0 ? this : new BigFloat(-signum, value == null ? null : value.negate(), unit);
  }

  BigFloat round(int bits, Direction direction) {
    return value == null ? this : round(value, unit, bits, direction);
  }

  /** The sum; the two must not be opposite infinities. */
  BigFloat add(BigFloat other, int bits, Direction direction) {
    if (value == null || other.signum == 0) {
      return this;
    }
    if (other.value == null || signum == 0) {
      return other;
    }
    BigFloat large = magnitude() >= other.magnitude() ? this : other;
    BigFloat small = magnitude() >= other.magnitude() ? other : this;
    long negligible = large.magnitude() - bits - 2 * WORD;
    if (small.magnitude() < negligible) {
      // The exact sum could have any length, so a bound stands in for the small addend.
      if (small.signum != direction.signum) {
        return large;
      }
      small = direction == Direction.UP ? powerOfTwo(negligible) : powerOfTwo(negligible).negate();
    }
    Apfloat sum = large.apfloat().add(small.apfloat());
    return round(sum, Math.min(large.unit, small.unit), bits, direction);
  }

  /** The product, where zero times an infinity is zero. */
  BigFloat multiply(BigFloat other, int bits, Direction direction) {
    if (signum == 0 || other.signum == 0) {
      return ZERO;
    }
    if (value == null || other.value == null) {
      return signum == other.signum ? INFINITY : NEGATIVE_INFINITY;
    }
    return round(value.multiply(other.value), unit + other.unit, bits, direction);
  }

  /** The quotient by a nonnegative number, as a limit if that is zero or infinite. */
  BigFloat divide(BigFloat divisor, int bits, Direction direction) {
    if (signum == 0 || divisor.value == null) {
      return ZERO;
    }
    if (value == null || divisor.signum == 0) {
      return signum > 0 ? INFINITY : NEGATIVE_INFINITY;
    }
    Ball top = guessDigits();
    Ball bottom = divisor.guessDigits();
    BigFloat guess =
        ofFraction(
            top.centre(), bottom.centre(), top.exponent() - bottom.exponent(), bits, direction);
    if (guess.value != null) {
      confirm(guess.value.multiply(divisor.value).compareTo(value), direction);
    }
    return guess;
  }

  /** The square root of a nonnegative number. */
  BigFloat sqrt(int bits, Direction direction) {
    if (value == null || signum == 0) {
      return this;
    }
    Ball x = guessDigits();
    long half = Math.floorDiv(x.exponent() - Math.max(0, 2 * bits + 2 - x.centre().bitLength()), 2);
    BigInteger square = x.centre().shiftLeft((int) (x.exponent() - 2 * half));
    BigInteger root = square.sqrt();
    if (direction == Direction.UP && !root.multiply(root).equals(square)) {
      root = root.add(BigInteger.ONE);
    }
    BigFloat guess = of(root, half, bits, direction);
    confirm(guess.apfloat().multiply(guess.apfloat()).compareTo(value), direction);
    return guess;
  }
}
