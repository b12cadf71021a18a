package dev.boxproof.claim;

import dev.boxproof.annotation.Internal;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The inequalities that hold at a point exactly when an expression has a value there. */
@Internal
public final class Guards {
  private Guards() {}

  /**
   * The guards of all the roots, innermost first, so that each guard's expression has a value
   * wherever those before it hold. "Not zero" is written {@code abs(u) > 0}. Guards that are true
   * comparisons of rational numbers are left out.
   */
  public static List<Constraint> of(List<Expr> roots) {
    Set<Constraint> guards = new LinkedHashSet<>();
    for (Expr node : Graph.nodes(roots, Expr::isTotal)) {
      for (Constraint guard : ofNode(node)) {
        if (!guard.expr().isNumber() || !guard.relation().admits(guard.expr().value().signum())) {
          guards.add(guard);
        }
      }
    }
    return new ArrayList<>(guards);
  }

  /** The guards of the outermost operation alone. */
  public static List<Constraint> ofNode(Expr node) {
    return switch (node.op()) {
      case DIVIDE -> List.of(nonzero(node.arg(1)));
      case POWER -> ofPower(node.arg(0), node.arg(1));
      case SQRT -> List.of(Constraint.sign(node.arg(0), false));
      case LOG -> List.of(Constraint.sign(node.arg(0), true));
      case TAN -> List.of(nonzero(node.arg(0).apply(Op.COS)));
      case ASIN, ACOS ->
          List.of(
              Constraint.sign(Expr.ONE.add(node.arg(0)), false),
              Constraint.sign(Expr.ONE.subtract(node.arg(0)), false));
      case NUMBER, PI, VARIABLE, SUM, NEGATE, MULTIPLY, EXP, SIN, COS, ATAN -> List.of();
      case SINH, COSH, TANH, ABS, MIN, MAX, SELECT -> List.of();
    };
  }

  private static List<Constraint> ofPower(Expr base, Expr exponent) {
    if (!exponent.isNumber()) {
      return List.of(Constraint.sign(base, false), Constraint.sign(base.max(exponent), true));
    }
    Rational power = exponent.value();
    if (power.isInteger()) {
      return power.signum() < 0 ? List.of(nonzero(base)) : List.of();
    }
    return List.of(Constraint.sign(base, power.signum() < 0));
  }

  private static Constraint nonzero(Expr e) {
    return Constraint.sign(e.apply(Op.ABS), true);
  }
}
