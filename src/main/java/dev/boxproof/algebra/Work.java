package dev.boxproof.algebra;

import dev.boxproof.precise.Rational;

/** The cap on one computation. It counts operations, so it is reached at the same point always. */
final class Work {
  private static final int MAX_BITS = 1 << 15;

  private long left;

  Work(long operations) {
    left = operations;
  }

  void spend(long operations) {
    left -= operations;
    if (left < 0) {
      throw new NoNormalFormException("the normal form has too many terms");
    }
  }

  /** Charges for a coefficient by its length, as arithmetic on it costs about the square. */
  Rational admit(Rational coefficient) {
    requireShort(coefficient.bitLength());
    long words = coefficient.bitLength() / 128;
    spend(1 + words * words);
    return coefficient;
  }

  /** An integer power of a nonzero number. */
  Rational power(Rational base, Rational exponent) {
    if (base.abs().equals(Rational.ONE)) {
      return exponent.isEvenInteger() ? Rational.ONE : base;
    }
    int times = count(exponent);
    requireShort((long) base.bitLength() * Math.abs(times));
    return admit(base.pow(times));
  }

  /** An integer that is small enough to count repetitions. */
  static int count(Rational integer) {
    if (integer.bitLength() > 20) {
      throw new NoNormalFormException("the normal form has too high a power");
    }
    return integer.numerator().intValueExact();
  }

  static boolean isTooLong(long bits) {
    return bits > MAX_BITS;
  }

  static void requireShort(long bits) {
    if (isTooLong(bits)) {
      throw new NoNormalFormException("the normal form has too long a number");
    }
  }
}
