package dev.boxproof.report;

import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as decimal text, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** The largest decimal of so many significant digits that is at most x. */
  public static String down(Rational x, int digits) {
    return format(x.toDecimal(digits, RoundingMode.FLOOR).stripTrailingZeros());
  }

  /** The smallest decimal of so many significant digits that is at least x. */
  public static String up(Rational x, int digits) {
    return format(x.toDecimal(digits, RoundingMode.CEILING).stripTrailingZeros());
  }

  /** For a double, the fewest digits that read back as it; any other number in full. */
  public static String shortest(Rational x) {
    double value = x.doubleDown();
    if (value != x.doubleUp()) {
      String exact = x.toString();
      return exact.contains("/") ? exact : format(new BigDecimal(exact));
    }
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = x.toDecimal(digits, RoundingMode.HALF_EVEN);
      if (Double.parseDouble(rounded.toString()) == value) {
        return format(rounded.stripTrailingZeros());
      }
    }
  }

  /** Every digit of a decimal, with an exponent only if it is very large or very small. */
  static String format(BigDecimal x) {
    int exponent = x.precision() - x.scale() - 1;
    if (x.signum() == 0 || (exponent >= -4 && (exponent < 16 || x.scale() > 0))) {
      return x.toPlainString();
    }
    return x.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A time such as {@code 0.04 s} or {@code 12.5 s}. */
  public static String seconds(double seconds) {
    int places = seconds < 10 ? 2 : 1;
    return BigDecimal.valueOf(Math.round(seconds * (places == 2 ? 100 : 10)), places) + " s";
  }

  /** A count with its noun, such as {@code 1 box} or {@code 12,500 boxes}. */
  public static String count(long n, String singular, String plural) {
    StringBuilder digits = new StringBuilder(Long.toString(n));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits + " " + (n == 1 ? singular : plural);
  }
}
