package dev.boxproof.report;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Values of constant expressions, to as many certain digits as a reader needs. */
final class PointValues {
  static final int USUAL_DIGITS = 6;
  private static final int MOST_DIGITS = 120;
  private static final int MOST_BITS = 2048;

  private PointValues() {}

  static String text(Expr constant, int digits) {
    return enclose(constant, digits).toValueString(digits);
  }

  /** An enclosure that fixes so many digits, if that can be had at a moderate precision. */
  static Enclosure enclose(Expr constant, int digits) {
    if (constant.isNumber()) {
      return Enclosure.exactly(constant.value());
    }
    Enclosure enclosure = Enclosure.of(new Enclosures(Map.of()).of(constant));
    for (int bits = 128; bits <= MOST_BITS && !enclosure.fixes(digits); bits *= 4) {
      enclosure = Enclosure.of(new PreciseEvaluator(Map.of(), bits).enclose(constant));
    }
    return enclosure;
  }

  /** How many digits of two values show the first few of their difference. */
  static int digitsToTellApart(Expr a, Expr b) {
    Rational size = enclose(a, 1).upper();
    Enclosure difference = enclose(a.subtract(b), 1);
    Rational gap = difference.upper();
    if (size == null || size.isZero() || gap == null || gap.isZero() || !difference.fixes(1)) {
      return USUAL_DIGITS;
    }
    return Math.max(USUAL_DIGITS, Math.min(exponent(size) - exponent(gap) + 3, MOST_DIGITS));
  }

  private static int exponent(Rational x) {
    BigDecimal leading = x.toDecimal(1, RoundingMode.DOWN);
    return leading.precision() - leading.scale();
  }
}
