package dev.boxproof.prove.local;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows a kink to its lowest point, where Newton's method alone stalls on reaching it. Each
 * {@code abs(u)} becomes {@code sqrt(u^2 + e^2)}, and e is driven toward zero.
 */
final class SmoothedSolver {
  /** No claim can declare this name. */
  private static final Expr ROUNDING = Expr.variable("");

  private final LocalSolver solver;

  SmoothedSolver(Domain domain, Expr cost) {
    Map<Expr, Expr> smooth = new HashMap<>();
    for (Expr node : Graph.nodes(functions(domain, cost), Expr::isConstant)) {
      List<Expr> args = node.args().stream().map(arg -> smooth.getOrDefault(arg, arg)).toList();
      if (!args.isEmpty()) {
        smooth.put(node, smoothed(node.op(), args));
      }
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint c : domain.assumptions()) {
      constraints.add(new Constraint(smooth.getOrDefault(c.expr(), c.expr()), c.relation()));
    }
    List<Expr> variables = domain.symbols();
    variables.add(ROUNDING);
    solver = new LocalSolver(variables, smooth.getOrDefault(cost, cost), constraints);
  }

  static boolean hasKinks(Domain domain, Expr cost) {
    return Graph.nodes(functions(domain, cost), Expr::isConstant).stream()
        .anyMatch(node -> node.op().isPiecewise());
  }

  /** A start for the true problem. */
  double[] approach(double[] lower, double[] upper, double[] start) {
    int n = start.length;
    double[] from = Arrays.copyOf(lower, n + 1);
    double[] to = Arrays.copyOf(upper, n + 1);
    double[] x = Arrays.copyOf(start, n + 1);
    for (double rounding = 1e-2; rounding > 1e-15; rounding /= 100) {
      from[n] = rounding;
      to[n] = rounding;
      x = solver.minimize(from, to, x).point();
    }
    return Arrays.copyOf(x, n);
  }

  private static List<Expr> functions(Domain domain, Expr cost) {
    List<Expr> functions = new ArrayList<>(List.of(cost));
    domain.assumptions().forEach(assumption -> functions.add(assumption.expr()));
    return functions;
  }

  private static Expr smoothed(Op op, List<Expr> args) {
    if (!op.isPiecewise()) {
      return Expr.build(op, args);
    }
    Expr difference = op == Op.ABS ? args.get(0) : args.get(0).subtract(args.get(1));
    Expr distance = difference.pow(2).add(ROUNDING.pow(2)).apply(Op.SQRT);
    if (op == Op.ABS) {
      return distance;
    }
    return Expr.sum(args).add(op == Op.MAX ? distance : distance.negate()).multiply(Rational.HALF);
  }
}
