package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.ProductForm;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Distributes roots and logarithms over products. The chain rule repeats the whole product in each
 * partial derivative, whose enclosure then hides its sign; afterwards each factor occurs once.
 */
final class Distribution {
  private Distribution() {}

  /** An equal expression, which is the same one unless a product of several factors was opened. */
  static Expr overPositiveFactors(Expr e, Enclosures box) {
    Map<Expr, Expr> opened = new HashMap<>();
    for (Expr node : Graph.nodes(List.of(e), Expr::isConstant)) {
      boolean root = ProductForm.isPower(node) && !ProductForm.exponent(node).isInteger();
      if (root || node.op() == Op.LOG) {
        Map<Expr, Rational> factors = ProductForm.of(node.arg(0)).factors();
        if (factors.keySet().stream().filter(factor -> !factor.isConstant()).count() > 1
            && factors.keySet().stream().allMatch(factor -> box.of(factor).lo() > 0)) {
          opened.put(node, open(node, factors));
        }
      }
    }
    return e.substitute(opened);
  }

  private static Expr open(Expr node, Map<Expr, Rational> factors) {
    boolean logarithm = node.op() == Op.LOG;
    List<Expr> pieces = new ArrayList<>();
    factors.forEach(
        (factor, power) ->
            pieces.add(
                logarithm
                    ? factor.apply(Op.LOG).multiply(power)
                    : factor.pow(power.multiply(ProductForm.exponent(node)))));
    return logarithm ? Expr.sum(pieces) : Expr.product(pieces);
  }
}
