package dev.boxproof.model;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.Locale;

/** Reads numbers as a solver does: to the nearest double. */
final class Doubles {
  private static final int MAX_LENGTH = 2_000;

  private Doubles() {}

  /** The value of a decimal or of a word for infinity; NaN for any other text. */
  static double parseOrNaN(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    char last = text.charAt(text.length() - 1);
    if (Character.isLetter(last)) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
        case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
        default -> Double.NaN;
      };
    }
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.+-eEdD".indexOf(text.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      // Fortran writes D for E.
      return Double.parseDouble(text.replace('D', 'e').replace('d', 'e'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The value of a number that may be infinite. */
  static double parse(String text, Cursor at) {
    double value = parseOrNaN(text);
    if (Double.isNaN(value)) {
      throw at.error("expected a number, found " + Cursor.quote(text));
    }
    return value;
  }

  static double parseFinite(String text, Cursor at) {
    return finite(parse(text, at), at);
  }

  static double finite(double value, Cursor at) {
    if (!Double.isFinite(value)) {
      throw at.error("expected a finite number, found " + value);
    }
    return value;
  }

  static int parseInteger(String text, Cursor at) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw at.error("expected a 32-bit integer, found " + Cursor.quote(text));
    }
  }

  static Expr exact(double value) {
    return Expr.of(Rational.ofDouble(value));
  }
}
