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
import java.util.function.Predicate;

/**
 * An expression as a product of powers of its factors, in linear time. Numbers are factors like any
 * other, and a negation is a factor -1. A node whose own exponent is too long a number is not
 * opened.
 *
 * @param factors the nonzero exponent of each factor, in order of first occurrence
 */
public record ProductForm(Map<Expr, Rational> factors) {
  private static final Expr MINUS_ONE = Expr.of(-1);

  /**
   * Opens products, quotients and integer powers. It equals the expression wherever that exists.
   */
  public static ProductForm of(Expr e) {
    return of(e, node -> isProduct(node) && (!isPower(node) || exponent(node).isInteger()));
  }

  /** Opens roots, rational powers and {@code abs} too, so it holds for absolute values only. */
  public static ProductForm ofMagnitude(Expr e) {
    return of(e, node -> !node.isConstant() && (isProduct(node) || node.op() == Op.ABS));
  }

  private static ProductForm of(Expr e, Predicate<Expr> opens) {
    List<Expr> opened = Graph.nodes(List.of(e), opens.negate());
    Map<Expr, Rational> exponents = new HashMap<>(Map.of(e, Rational.ONE));
    for (int i = opened.size() - 1; i >= 0; i--) {
      Expr node = opened.get(i);
      Rational outer = exponents.getOrDefault(node, Rational.ZERO);
      if (Work.isTooLong(outer.bitLength())) {
        continue;
      }
      exponents.remove(node);
      List<Expr> operands = operands(node);
      for (int k = 0; k < operands.size(); k++) {
        Rational inner = k == 1 && node.op() == Op.DIVIDE ? Rational.MINUS_ONE : exponent(node);
        exponents.merge(operands.get(k), outer.multiply(inner), Rational::add);
      }
    }
    List<Expr> leaves = new ArrayList<>(List.of(e));
    for (Expr node : opened) {
      leaves.addAll(operands(node));
    }
    Map<Expr, Rational> factors = new LinkedHashMap<>();
    for (Expr leaf : leaves) {
      Rational exponent = exponents.getOrDefault(leaf, Rational.ZERO);
      if (!exponent.isZero()) {
        factors.put(leaf, exponent);
      }
    }
    return new ProductForm(factors);
  }

  private static boolean isProduct(Expr node) {
    Op op = node.op();
    return op == Op.MULTIPLY || op == Op.DIVIDE || op == Op.NEGATE || isPower(node);
  }

  /** Whether a node is a square root or a power with a rational exponent. */
  public static boolean isPower(Expr node) {
    return node.op() == Op.SQRT || (node.op() == Op.POWER && node.arg(1).isNumber());
  }

  /** The exponent of such a power, and 1 for any other node. */
  public static Rational exponent(Expr node) {
    if (!isPower(node)) {
      return Rational.ONE;
    }
    return node.op() == Op.SQRT ? Rational.HALF : node.arg(1).value();
  }

  private static List<Expr> operands(Expr node) {
    if (node.op() == Op.NEGATE) {
      return List.of(MINUS_ONE, node.arg(0));
    }
    return isPower(node) ? List.of(node.arg(0)) : node.args();
  }
}
