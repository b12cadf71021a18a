package dev.boxproof.optimize.range;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.Verdict;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A small box around a local minimum, with the least value on it enclosed to any precision.
 *
 * <p>Integers are fixed. A variable at one of its bounds is fixed there, once f is shown to rise
 * from it. What is left of f is proved convex, so that it lies above a {@link TangentPlane}.
 *
 * @param distance at most 1 on the box, and above 1 at the other points of the domain
 * @param lower a lower bound of f on the box
 * @param place about where f is least: a constant for each of its variables
 */
record Basin(Expr distance, Rational lower, Map<Expr, Expr> place) {
  private static final double TIME_SHARE = 0.2;

  /** Tries a box that reaches so much of each variable's scale from the centre. */
  static Optional<Basin> around(
      Domain domain, Expr f, Point centre, double share, int bits, Budget budget) {
    Expr distance = Expr.ZERO;
    Map<Expr, Expr> fixed = new HashMap<>();
    List<Variable> box = new ArrayList<>();
    List<Variable> free = new ArrayList<>();
    List<Expr> inwardSlopes = new ArrayList<>();
    Derivatives calculus = new Derivatives();
    for (Expr symbol : f.variables()) {
      Variable variable = domain.variable(symbol.name()).orElseThrow();
      Expr x = Expr.of(centre.get(symbol.name()));
      Expr radius = Expr.of(radius(variable, x.value(), share));
      distance = distance.max(symbol.subtract(x).apply(Op.ABS).divide(radius));
      Optional<Expr> end = endAt(variable, x.value());
      if (variable.integer() || variable.lower().equals(variable.upper())) {
        fixed.put(symbol, end.orElse(x));
        box.add(Variable.between(symbol.name(), end.orElse(x), end.orElse(x)));
      } else if (end.isEmpty()) {
        free.add(Variable.between(symbol.name(), x.subtract(radius), x.add(radius)));
      } else if (end.get().equals(variable.lower().value())) {
        fixed.put(symbol, end.get());
        box.add(variable.withBounds(variable.lower(), Bound.closed(x.add(radius))));
        inwardSlopes.add(calculus.partial(f, symbol));
      } else {
        fixed.put(symbol, end.get());
        box.add(variable.withBounds(Bound.closed(x.subtract(radius)), variable.upper()));
        inwardSlopes.add(calculus.partial(f, symbol).negate());
      }
    }
    box.addAll(free);
    Expr face = f.substitute(fixed);
    Domain inner = new Domain(free, List.of());
    if (!isLeastOnFace(new Domain(box, List.of()), f, face, inwardSlopes, budget)
        || !isConvex(inner, face, budget)) {
      return Optional.empty();
    }
    TangentPlane plane = TangentPlane.flattest(inner, face, bits, budget);
    fixed.putAll(plane.contact());
    Expr reach = distance;
    return plane.least().map(lower -> new Basin(reach, lower, fixed));
  }

  /** The bound of a continuous variable that a value stands for, if any. */
  static Optional<Expr> endAt(Variable variable, Rational value) {
    double x = value.estimate();
    double close = 1e-12 * scale(variable, x);
    Interval range = Support.range(variable);
    if (variable.integer()) {
      return Optional.empty();
    }
    if (x - range.lo() <= close + 8 * Math.ulp(x)) {
      return Optional.ofNullable(variable.lower().value());
    }
    return range.hi() - x <= close + 8 * Math.ulp(x)
        ? Optional.ofNullable(variable.upper().value())
        : Optional.empty();
  }

  private static double scale(Variable variable, double x) {
    return Math.min(Support.range(variable).width(), Math.max(1, Math.abs(x)));
  }

  private static Rational radius(Variable variable, Rational value, double share) {
    double x = value.estimate();
    Interval range = Support.range(variable);
    double radius = share * scale(variable, x);
    if (endAt(variable, value).isEmpty()) {
      radius = Math.min(radius, Math.min(x - range.lo(), range.hi() - x) / 2);
    }
    return variable.integer() || !(radius > 0 && Double.isFinite(radius))
        ? Rational.HALF
        : Rational.of(Rational.ofDouble(radius).toDecimal(1, RoundingMode.DOWN));
  }

  private static boolean isLeastOnFace(
      Domain box, Expr f, Expr face, List<Expr> inwardSlopes, Budget budget) {
    Enclosures onBox = Support.enclosures(box);
    // The mean value theorem needs f and its slopes toward the face to be defined.
    boolean rises =
        onBox.isDefined(f)
            && inwardSlopes.stream().allMatch(e -> onBox.isDefined(e) && onBox.of(e).lo() >= 0);
    return rises
        || budget.decide(Budget.atLeast(box, f, face), TIME_SHARE) instanceof Verdict.Proved;
  }

  private static boolean isConvex(Domain box, Expr f, Budget budget) {
    Claim claim = new Claim("basin", box, new Assertion.Shape(Curvature.CONVEX, f));
    return f.isConstant() || budget.decide(claim, TIME_SHARE) instanceof Verdict.Proved;
  }
}
