package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Symbolic derivatives, shared between calls on one instance. Not thread-safe.
 *
 * <p>Smoothness is definedness. On a convex set where f and its gradient expressions are all
 * defined, f is locally Lipschitz and they hold its generalised gradient ({@link Op#SELECT} spans
 * the slopes at a kink), so the mean value theorem applies. Where the Hessian expressions are
 * defined too, f is twice continuously differentiable along every segment of the set.
 *
 * <p>The prover and the checker enclose these same expressions, so their shapes are part of the
 * certificate format.
 */
@Internal
public final class Derivatives {
  private final Map<Expr, Map<Expr, Expr>> gradients = new HashMap<>();

  /** The partial derivative of f by a variable. */
  public Expr partial(Expr f, Expr variable) {
    return sparseGradient(f).getOrDefault(variable, Expr.ZERO);
  }

  public List<Expr> gradient(Expr f, List<Expr> variables) {
    Map<Expr, Expr> sparse = sparseGradient(f);
    List<Expr> gradient = new ArrayList<>(variables.size());
    for (Expr variable : variables) {
      gradient.add(sparse.getOrDefault(variable, Expr.ZERO));
    }
    return gradient;
  }

  /** The Hessian's lower triangle by rows: entry (i, j) with j at most i is at i(i+1)/2 + j. */
  public List<Expr> hessian(Expr f, List<Expr> variables) {
    List<Expr> gradient = gradient(f, variables);
    List<Expr> triangle = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      triangle.addAll(gradient(gradient.get(i), variables.subList(0, i + 1)));
    }
    return triangle;
  }

  /** The partial derivatives that are not the number 0, by variable. Do not modify the map. */
  public Map<Expr, Expr> sparseGradient(Expr f) {
    for (Expr node : Graph.nodes(List.of(f), e -> e.isConstant() || gradients.containsKey(e))) {
      gradients.put(node, node.op() == Op.VARIABLE ? Map.of(node, Expr.ONE) : differentiate(node));
    }
    return known(f);
  }

  private Map<Expr, Expr> known(Expr e) {
    return gradients.getOrDefault(e, Map.of());
  }

  private Map<Expr, Expr> differentiate(Expr node) {
    // A sum needs only its nonzero terms; other nodes need one entry for each argument.
    Map<Expr, List<Expr>> slopes = new LinkedHashMap<>();
    for (Expr arg : node.args()) {
      for (Map.Entry<Expr, Expr> partial : known(arg).entrySet()) {
        slopes.computeIfAbsent(partial.getKey(), v -> new ArrayList<>()).add(partial.getValue());
      }
    }
    Map<Expr, Expr> gradient = new LinkedHashMap<>();
    for (Map.Entry<Expr, List<Expr>> entry : slopes.entrySet()) {
      List<Expr> inner = entry.getValue();
      if (node.op() != Op.SUM) {
        inner.clear();
        for (Expr arg : node.args()) {
          inner.add(known(arg).getOrDefault(entry.getKey(), Expr.ZERO));
        }
      }
      Expr partial = chain(node, inner);
      if (!partial.isZero()) {
        gradient.put(entry.getKey(), partial);
      }
    }
    return gradient;
  }

  /** The chain rule for one node, given the derivatives of its arguments. */
  private static Expr chain(Expr node, List<Expr> d) {
    Expr u = node.arg(0);
    Expr du = d.get(0);
    return switch (node.op()) {
      case NUMBER, PI, VARIABLE -> throw new IllegalArgumentException("a leaf has no arguments");
      case SUM -> Expr.sum(d);
      case NEGATE -> du.negate();
      case MULTIPLY -> times(du, node.arg(1)).add(times(u, d.get(1)));
      case DIVIDE -> over(du.subtract(times(node, d.get(1))), node.arg(1));
      case POWER -> power(node, du, d.get(1));
      case SQRT -> over(du.multiply(Rational.HALF), node);
      case EXP -> times(node, du);
      case LOG -> over(du, u);
      case SIN -> times(u.apply(Op.COS), du);
      case COS -> times(u.apply(Op.SIN).negate(), du);
      case TAN -> times(Expr.ONE.add(node.pow(2)), du);
      case ASIN -> over(du, Expr.ONE.subtract(u.pow(2)).apply(Op.SQRT));
      case ACOS -> over(du.negate(), Expr.ONE.subtract(u.pow(2)).apply(Op.SQRT));
      case ATAN -> over(du, Expr.ONE.add(u.pow(2)));
      case SINH -> times(u.apply(Op.COSH), du);
      case COSH -> times(u.apply(Op.SINH), du);
      case TANH -> times(u.apply(Op.COSH).pow(-2), du);
      case ABS -> times(select(u, Expr.ONE, Expr.of(-1)), du);
      case MIN -> select(node.arg(1).subtract(u), du, d.get(1));
      case MAX -> select(u.subtract(node.arg(1)), du, d.get(1));
      // The term 0/u has no value at the kink, where no second derivative exists.
      case SELECT -> select(u, d.get(1), d.get(2)).add(Expr.ZERO.divide(u));
    };
  }

  private static Expr power(Expr node, Expr dBase, Expr dExponent) {
    Expr base = node.arg(0);
    Expr exponent = node.arg(1);
    if (exponent.isZero()) {
      return Expr.ZERO;
    }
    Expr byBase = times(times(exponent, base.pow(exponent.subtract(Expr.ONE))), dBase);
    return dExponent.isZero()
        ? byBase
        : byBase.add(times(times(node, base.apply(Op.LOG)), dExponent));
  }

  private static Expr select(Expr condition, Expr ifPositive, Expr ifNegative) {
    return Expr.build(Op.SELECT, List.of(condition, ifPositive, ifNegative));
  }

  /** A product with its rational factors pulled to the front, where they fold. */
  private static Expr times(Expr a, Expr b) {
    if (a.isZero() || b.isZero()) {
      return Expr.ZERO;
    }
    Expr factor = Expr.of(scale(a)).multiply(Expr.of(scale(b)));
    return unscaled(a).multiply(unscaled(b)).multiply(factor);
  }

  private static Expr over(Expr a, Expr b) {
    return a.isZero() ? a : unscaled(a).divide(b).multiply(scale(a));
  }

  private static Rational scale(Expr e) {
    Expr lead = e.op() == Op.MULTIPLY ? e.arg(0) : e;
    return lead.isNumber() ? lead.value() : e.op() == Op.NEGATE ? Rational.MINUS_ONE : Rational.ONE;
  }

  private static Expr unscaled(Expr e) {
    if (e.op() == Op.MULTIPLY && e.arg(0).isNumber()) {
      return e.arg(1);
    }
    return e.isNumber() ? Expr.ONE : e.op() == Op.NEGATE ? e.arg(0) : e;
  }
}
