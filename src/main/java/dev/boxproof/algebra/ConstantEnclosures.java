package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Signs of constants at one precision. The precise tier loads at the first question. */
final class ConstantEnclosures {
  private final int bits;
  private @Nullable PreciseEvaluator evaluator;

  ConstantEnclosures(int bits) {
    this.bits = bits;
  }

  /** The sign of a constant that has a value, or 0 if its enclosure does not show one. */
  int strictSign(Expr constant) {
    if (evaluator == null) {
      evaluator = new PreciseEvaluator(Map.of(), bits);
    }
    PreciseInterval value = evaluator.enclose(constant);
    if (value.isEmpty()) {
      return 0;
    }
    return value.isPositive() ? 1 : value.isNegative() ? -1 : 0;
  }
}
