package dev.boxproof.report;

import dev.boxproof.precise.Rational;

/** Enclosures of extreme values in words. */
final class ExtremumText {
  private static final int FEWEST_DIGITS = 6;

  private static final int LONGEST_EXACT = 24;

  private ExtremumText() {}

  /** {@code = 1/3}, or {@code in [a, b]} with no more digits than show how wide it is. */
  static String value(Enclosure value, int mostDigits) {
    Rational lower = value.lower();
    Rational upper = value.upper();
    int digits = FEWEST_DIGITS;
    if (lower != null && lower.equals(upper)) {
      return lower.toString().length() <= LONGEST_EXACT
          ? "= " + lower
          : "in " + value.toString(mostDigits);
    }
    if (lower != null && upper != null) {
      Rational sharpness = lower.abs().max(upper.abs()).divide(upper.subtract(lower));
      digits = Math.max(digits, sharpness.ceiling().toString().length() + 3);
    }
    return "in " + value.toString(Math.min(digits, mostDigits));
  }
}
