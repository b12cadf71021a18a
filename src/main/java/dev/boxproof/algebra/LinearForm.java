package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An expression as a rational constant plus rational multiples of its parts, found by opening sums
 * and rational factors. It has no side conditions and takes linear time. A node that is itself
 * weighted by too long a number stays a part, since nested factors could grow without limit.
 *
 * @param parts the nonzero coefficient of each part, in order of first occurrence
 */
public record LinearForm(Rational constant, Map<Expr, Rational> parts) {
  public static LinearForm of(Expr e) {
    // Weights flow from the root to the parts, so a shared sum is opened once.
    List<Expr> opened = Graph.nodes(List.of(e), node -> !isLinear(node));
    Map<Expr, Rational> weights = new HashMap<>(Map.of(e, Rational.ONE));
    for (int i = opened.size() - 1; i >= 0; i--) {
      Expr node = opened.get(i);
      Rational weight = weights.getOrDefault(node, Rational.ZERO);
      if (Work.isTooLong(weight.bitLength())) {
        continue;
      }
      weights.remove(node);
      if (node.op() != Op.SUM) {
        weight = node.op() == Op.NEGATE ? weight.negate() : weight.multiply(node.arg(0).value());
      }
      for (Expr operand : operands(node)) {
        weights.put(operand, weight.add(weights.getOrDefault(operand, Rational.ZERO)));
      }
    }
    List<Expr> leaves = new ArrayList<>(List.of(e));
    for (Expr node : opened) {
      leaves.addAll(operands(node));
    }
    Rational constant = Rational.ZERO;
    Map<Expr, Rational> parts = new LinkedHashMap<>();
    for (Expr leaf : leaves) {
      Rational weight = weights.remove(leaf);
      if (weight != null && leaf.isNumber()) {
        constant = constant.add(weight.multiply(leaf.value()));
      } else if (weight != null && !weight.isZero()) {
        parts.put(leaf, weight);
      }
    }
    return new LinearForm(constant, parts);
  }

  /** Whether a node is a sum, a negation or a rational multiple. */
  public static boolean isLinear(Expr node) {
    Op op = node.op();
    return op == Op.SUM || op == Op.NEGATE || (op == Op.MULTIPLY && node.arg(0).isNumber());
  }

  private static List<Expr> operands(Expr node) {
    return node.op() == Op.MULTIPLY ? List.of(node.arg(1)) : node.args();
  }

  /** The parts with their coefficients, and then the constant unless it is 0. */
  public List<Expr> summands() {
    List<Expr> summands = new ArrayList<>();
    for (Map.Entry<Expr, Rational> part : parts.entrySet()) {
      summands.add(part.getKey().multiply(part.getValue()));
    }
    if (!constant.isZero()) {
      summands.add(Expr.of(constant));
    }
    return summands;
  }

  public Expr toExpr() {
    return Expr.sum(summands());
  }
}
