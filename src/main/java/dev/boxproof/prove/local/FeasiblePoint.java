package dev.boxproof.prove.local;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A point that is confirmed to be in a domain: known exactly if the corners are equal, and
 * otherwise known to lie between them.
 *
 * @param cost a proved upper bound of the cost there
 */
public record FeasiblePoint(Point lower, Point upper, Rational cost) {
  /** The corners with a bound of the cost between them; empty unless it certainly has a value. */
  public static Optional<FeasiblePoint> priced(Point lower, Point upper, Expr cost, int bits) {
    Map<Expr, Expr> fixed = new HashMap<>();
    Map<Expr, PreciseInterval> free = new HashMap<>();
    for (Expr variable : cost.variables()) {
      Rational from = lower.get(variable.name());
      Rational to = upper.get(variable.name());
      if (from.equals(to)) {
        fixed.put(variable, Expr.of(from));
      } else {
        free.put(variable, PreciseInterval.of(from, to, bits));
      }
    }
    PreciseEvaluator box = new PreciseEvaluator(free, bits);
    for (Constraint guard : Guards.of(List.of(cost))) {
      Expr reduced = guard.expr().substitute(fixed);
      if (reduced.isConstant()
          ? !Constants.holds(new Constraint(reduced, guard.relation()))
          : !box.enclose(reduced).isPositive()) {
        return Optional.empty();
      }
    }
    Expr value = cost.substitute(fixed);
    Optional<Rational> top =
        value.isNumber() ? Optional.of(value.value()) : box.enclose(value).upperRational();
    return top.map(bound -> new FeasiblePoint(lower, upper, bound));
  }

  public boolean isExact() {
    return lower.equals(upper);
  }

  /** The point itself, or the centre of its box. */
  public Point centre() {
    return lower.midpoint(upper);
  }
}
