package dev.boxproof.interval;

/**
 * The unevaluated sum of two doubles, for logarithms with bits to spare.
 *
 * <p>Each operation has a relative error below 2^-100, barring overflow and underflow, and provided
 * that a sum is no less than a quarter of its larger term.
 */
record DoubleDouble(double head, double tail) {
  /** The series of atanh(z)/z in z^2. For z^2 below 2^-5 the rest is below 2^-80. */
  private static final DoubleDouble[] ATANH_SERIES = new DoubleDouble[16];

  static final DoubleDouble LOG_2 = new DoubleDouble(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);
  static final DoubleDouble LOG_10 = new DoubleDouble(0x1.26bb1bbb55516p1, -0x1.f48ad494ea3e9p-53);

  static {
    for (int k = 0; k < ATANH_SERIES.length; k++) {
      ATANH_SERIES[k] = of(1).divide(of(2 * k + 1));
    }
  }

  static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  /** The logarithm of a positive finite number, with a relative error below 2^-75. */
  static DoubleDouble log(double x) {
    // x = 2^k * m with m in [0.707, 1.415], and log m = 2 atanh((m - 1) / (m + 1)).
    int k = x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
    if (Math.scalb(x, -k) > 1.414) {
      k++;
    }
    double m = Math.scalb(x, -k);
    DoubleDouble z = of(m - 1).divide(exactSum(m, 1));
    DoubleDouble square = z.multiply(z);
    DoubleDouble series = of(0);
    for (int term = ATANH_SERIES.length - 1; term >= 0; term--) {
      series = series.multiply(square).add(ATANH_SERIES[term]);
    }
    return series.multiply(z).multiply(of(2)).add(LOG_2.multiply(of(k)));
  }

  /** Knuth's error-free sum. */
  private static DoubleDouble exactSum(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return new DoubleDouble(sum, (a - (sum - part)) + (b - part));
  }

  DoubleDouble add(DoubleDouble other) {
    DoubleDouble heads = exactSum(head, other.head);
    return exactSum(heads.head, heads.tail + (tail + other.tail));
  }

  DoubleDouble multiply(DoubleDouble other) {
    double product = head * other.head;
    double cross = head * other.tail + tail * other.head;
    return exactSum(product, Math.fma(head, other.head, -product) + cross);
  }

  DoubleDouble divide(DoubleDouble other) {
    double quotient = head / other.head;
    double remainder = Math.fma(-quotient, other.head, head) + (tail - quotient * other.tail);
    return exactSum(quotient, remainder / other.head);
  }
}
