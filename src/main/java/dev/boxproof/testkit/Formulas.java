package dev.boxproof.testkit;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/**
 * Puts computed numbers into formulas exactly. Joining a double to a string would not: the text
 * {@code 0.1} means one tenth, which no double is, so rounding faults would be hidden or invented.
 */
public final class Formulas {
  /** A double whose exact decimal has more digits than this is written with a power of two. */
  private static final int LONGEST_DECIMAL = 20;

  private Formulas() {}

  /**
   * The template with each {@code {}} replaced by the next value, as in {@code exact("{} + {}*x",
   * c, slope)}. A value is a number, a {@link Rational}, an {@link Expr}, a {@link Signomial} or
   * the text of a formula, and gets parentheses where it may need them.
   *
   * @throws IllegalArgumentException if a double is not finite, or the counts differ
   */
  public static String exact(String template, Object... values) {
    String[] pieces = template.split("\\{}", -1);
    if (pieces.length != values.length + 1) {
      throw new IllegalArgumentException(
          "'" + template + "' takes " + (pieces.length - 1) + " values, not " + values.length);
    }
    StringBuilder formula = new StringBuilder(pieces[0]);
    for (int i = 0; i < values.length; i++) {
      String text = text(values[i]);
      formula.append(text.matches("[\\w.]+") ? text : "(" + text + ")").append(pieces[i + 1]);
    }
    return formula.toString();
  }

  private static String text(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return number(((Number) value).doubleValue());
    }
    if (value instanceof Expr e) {
      return Printer.print(e, Map.of(), Integer.MAX_VALUE);
    }
    if (value instanceof Number
        || value instanceof Rational
        || value instanceof Signomial
        || value instanceof CharSequence) {
      return value.toString();
    }
    throw new IllegalArgumentException("a " + value.getClass().getSimpleName() + " is no formula");
  }

  /** The exact value of a finite double, as {@code 0.25} or {@code 3602879701896397/2^55}. */
  static String number(double x) {
    if (!Double.isFinite(x)) {
      throw new IllegalArgumentException("a formula cannot hold " + x);
    }
    Rational value = Rational.ofDouble(x);
    if (new BigDecimal(x).stripTrailingZeros().precision() <= LONGEST_DECIMAL) {
      return value.toString();
    }
    BigInteger top = value.numerator();
    return value.isInteger()
        ? top.shiftRight(top.getLowestSetBit()) + "*2^" + top.getLowestSetBit()
        : top + "/2^" + value.denominator().getLowestSetBit();
  }
}
