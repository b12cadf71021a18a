package dev.boxproof.relax.factor;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A base to a rational power. */
public record Factor(Expr base, Rational exponent) {
  private static final int MAX_PARTS = 256;

  /**
   * The powers whose product has the magnitude of the expression up to a constant, in the order
   * written. A product of very many parts is left whole.
   */
  public static List<Factor> of(Expr product) {
    Map<Expr, Rational> exponents = new LinkedHashMap<>();
    List<Factor> pending = new ArrayList<>(List.of(new Factor(product, Rational.ONE)));
    for (int parts = 0; !pending.isEmpty(); parts++) {
      if (parts > MAX_PARTS) {
        return List.of(new Factor(product, Rational.ONE));
      }
      Factor next = pending.remove(pending.size() - 1);
      Expr core = Scaled.of(next.base).core();
      Rational power = next.exponent;
      if (core.op() == Op.MULTIPLY || core.op() == Op.DIVIDE) {
        pending.add(new Factor(core.arg(1), core.op() == Op.DIVIDE ? power.negate() : power));
        pending.add(new Factor(core.arg(0), power));
      } else if (core.op() == Op.SQRT) {
        pending.add(new Factor(core.arg(0), power.multiply(Rational.HALF)));
      } else if (core.op() == Op.POWER && core.arg(1).isNumber()) {
        pending.add(new Factor(core.arg(0), power.multiply(core.arg(1).value())));
      } else if (!core.isConstant()) {
        exponents.merge(core, power, Rational::add);
      }
    }
    List<Factor> factors = new ArrayList<>();
    for (Map.Entry<Expr, Rational> entry : exponents.entrySet()) {
      if (!entry.getValue().isZero()) {
        factors.add(new Factor(entry.getKey(), entry.getValue()));
      }
    }
    return factors;
  }

  public static Rational exponentSum(List<Factor> factors) {
    Rational sum = Rational.ZERO;
    for (Factor factor : factors) {
      sum = sum.add(factor.exponent);
    }
    return sum;
  }
}
