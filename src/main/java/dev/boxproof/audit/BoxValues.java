package dev.boxproof.audit;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Encloses a model's expressions at a point, or over a tiny box, far more tightly than doubles. */
final class BoxValues {
  private static final int BITS = 256;
  private static final PreciseInterval ZERO = PreciseInterval.of(Rational.ZERO, BITS);
  private static final PreciseInterval UNLIMITED = PreciseInterval.of(Rational.ZERO, null, BITS);

  private final Map<Expr, Expr> fixed = new HashMap<>();
  private final PreciseEvaluator evaluator;

  BoxValues(Point lower, Point upper) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    for (Map.Entry<String, Rational> coordinate : lower.coordinates().entrySet()) {
      Expr variable = Expr.variable(coordinate.getKey());
      Rational from = coordinate.getValue();
      Rational to = upper.get(coordinate.getKey());
      box.put(variable, PreciseInterval.of(from, to, BITS));
      if (from.equals(to)) {
        fixed.put(variable, Expr.of(from));
      }
    }
    evaluator = new PreciseEvaluator(box, BITS);
  }

  /** Empty unless the expression certainly has a value throughout. */
  Optional<PreciseInterval> of(Expr expr) {
    return evaluator.isDefined(expr) || hasExactGuards(expr)
        ? Optional.of(evaluator.enclose(expr))
        : Optional.empty();
  }

  /** Rounding hides that, say, the argument of a square root is exactly zero. */
  private boolean hasExactGuards(Expr expr) {
    for (Constraint guard : Guards.of(List.of(expr))) {
      if (!evaluator.enclose(guard.expr()).isPositive()) {
        Expr value = guard.expr().substitute(fixed);
        if (!value.isConstant() || !Constants.holds(new Constraint(value, guard.relation()))) {
          return false;
        }
      }
    }
    return true;
  }

  Evaluation evaluate(Optional<Objective> objective, List<Condition> conditions) {
    List<Violation> violations = new ArrayList<>();
    PreciseInterval largest = ZERO;
    for (Condition condition : conditions) {
      Optional<PreciseInterval> excess = of(condition.excess());
      if (excess.isEmpty() || !condition.isMetBy(excess.get())) {
        Optional<PreciseInterval> amount = excess.map(ZERO::max);
        violations.add(new Violation(condition.kind(), condition.name(), amount));
        largest = largest.max(amount.orElse(UNLIMITED));
      }
    }
    IdentityHashMap<Violation, Double> sizes = new IdentityHashMap<>();
    violations.forEach(violation -> sizes.put(violation, size(violation)));
    violations.sort(Comparator.comparingDouble(violation -> -sizes.getOrDefault(violation, 0.0)));
    return new Evaluation(objective.flatMap(o -> of(o.function())), largest, violations);
  }

  private static double size(Violation violation) {
    return violation
        .amount()
        .flatMap(PreciseInterval::upperRational)
        .map(Rational::estimate)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
