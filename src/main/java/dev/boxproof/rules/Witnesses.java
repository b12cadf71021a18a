package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Transform;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Confirms counterexamples, in exact arithmetic and the precise tier. */
public final class Witnesses {
  private static final int BOX_BITS = 256;

  private Witnesses() {}

  /**
   * Returns only if the witness certainly refutes the claim.
   *
   * @throws InvalidStepException with the condition that is not shown
   */
  public static void confirm(Claim claim, Witness witness) {
    Domain domain = claim.domain();
    List<Point> points = witness.points();
    Set<String> names = new HashSet<>();
    for (Variable variable : domain.variables()) {
      names.add(variable.name());
    }
    for (Point point : points) {
      require(point.coordinates().keySet().equals(names), "a point must give every variable");
      require(
          witness.kind() == Witness.Kind.FEASIBLE_BOX || contains(domain, point),
          "a point is not shown to be in the domain");
    }
    Assertion assertion = claim.assertion();
    Point a = points.get(0);
    Point b = points.get(points.size() - 1);
    boolean refutes =
        switch (witness.kind()) {
          case VIOLATION -> violates(bound(assertion), a);
          case UNDEFINED -> isUndefinedAt(assertion, a.substitution());
          case CHORD -> contains(domain, a.midpoint(b)) && breaksChord(shape(assertion), a, b);
          case NOT_INCREASING ->
              breaksOrder(shape(assertion), a, b) || breaksOrder(shape(assertion), b, a);
          case POLE -> containsSegment(domain, a, b) && hasPole(assertion, a, b);
          case FEASIBLE_BOX -> violatesThroughout(domain, bound(assertion), a, b);
        };
    require(refutes, "the witness is not shown to break the claim");
  }

  /** Whether a point that gives every variable is certainly in the domain. */
  public static boolean contains(Domain domain, Point point) {
    for (Variable variable : domain.variables()) {
      Rational value = point.get(variable.name());
      if ((variable.integer() && !value.isInteger())
          || !allHold(variable.boundsOn(Expr.of(value)), Map.of())) {
        return false;
      }
    }
    Map<Expr, Expr> values = domain.assumptions().isEmpty() ? Map.of() : point.substitution();
    return isDefinedAt(domain.assumedExpressions(), values)
        && allHold(domain.assumptions(), values);
  }

  /** The guards are those of the expressions as written: x^y does not take a base -1 at y = 2. */
  static boolean isDefinedAt(List<Expr> exprs, Map<Expr, Expr> point) {
    return allHold(Guards.of(exprs), point);
  }

  private static boolean allHold(List<Constraint> constraints, Map<Expr, Expr> point) {
    List<Expr> values = Graph.substitute(exprs(constraints), point);
    for (int i = 0; i < values.size(); i++) {
      if (!Constants.holds(new Constraint(values.get(i), constraints.get(i).relation()))) {
        return false;
      }
    }
    return true;
  }

  private static List<Expr> exprs(List<Constraint> constraints) {
    List<Expr> exprs = new ArrayList<>();
    for (Constraint constraint : constraints) {
      exprs.add(constraint.expr());
    }
    return exprs;
  }

  /** The inequality that an assertion makes, if it makes one. */
  public static Optional<Assertion.Inequality> boundOf(Assertion assertion) {
    if (assertion instanceof Assertion.Relaxation relaxation) {
      return Optional.of(relaxation.bound());
    }
    return assertion instanceof Assertion.Inequality bound ? Optional.of(bound) : Optional.empty();
  }

  /** The curvature that an assertion claims, if any, with the identity as G where none is meant. */
  public static Optional<Assertion.TransformedShape> shapeOf(Assertion assertion) {
    Transform identity = new Transform(Expr.variable("t"), Expr.variable("t"));
    if (assertion instanceof Assertion.Shape s) {
      return Optional.of(new Assertion.TransformedShape(s.curvature(), s.function(), identity));
    }
    if (assertion instanceof Assertion.Relaxation r) {
      return Optional.of(new Assertion.TransformedShape(r.curvature(), r.estimator(), identity));
    }
    return assertion instanceof Assertion.TransformedShape g ? Optional.of(g) : Optional.empty();
  }

  private static Assertion.Inequality bound(Assertion assertion) {
    return boundOf(assertion).orElseThrow(() -> new InvalidStepException("the claim has no bound"));
  }

  private static Assertion.TransformedShape shape(Assertion assertion) {
    return shapeOf(assertion).orElseThrow(() -> new InvalidStepException("the claim has no shape"));
  }

  private static boolean violates(Assertion.Inequality bound, Point point) {
    Constraint broken = Constraint.sign(bound.margin().negate(), !bound.comparison().isStrict());
    Map<Expr, Expr> values = point.substitution();
    return isDefinedAt(bound.expressions(), values) && allHold(List.of(broken), values);
  }

  private static boolean violatesThroughout(
      Domain domain, Assertion.Inequality bound, Point lower, Point upper) {
    FeasibleBox.confirm(domain, lower, upper);
    return holdsThroughout(
        Constraint.sign(bound.margin().negate(), !bound.comparison().isStrict()),
        hull(lower, upper));
  }

  /** A guard that fails, or itself has no value, leaves its expression without one. */
  private static boolean isUndefinedAt(Assertion assertion, Map<Expr, Expr> point) {
    for (Constraint guard : guardsOf(assertion)) {
      if (Constants.fails(new Constraint(guard.expr().substitute(point), guard.relation()))) {
        return true;
      }
    }
    return false;
  }

  /** The guards of an assertion's expressions, and of G at f if it gives a G. */
  public static List<Constraint> guardsOf(Assertion assertion) {
    List<Constraint> guards = Guards.of(assertion.expressions());
    if (assertion instanceof Assertion.TransformedShape g && g.transform() != null) {
      Transform transform = g.transform();
      guards.addAll(
          Domains.substitute(
              Guards.of(List.of(transform.body())), transform.parameter(), g.function()));
    }
    return guards;
  }

  private static boolean breaksChord(Assertion.TransformedShape shape, Point a, Point b) {
    Expr atA = height(shape, a);
    Expr atB = height(shape, b);
    Expr atMiddle = height(shape, a.midpoint(b));
    return shape.transform() == null
        ? Constants.isLess(atA, atMiddle) && Constants.isLess(atB, atMiddle)
        : Constants.isLess(atA.add(atB), atMiddle.multiply(Rational.TWO));
  }

  /** The value at a point of the function that is claimed convex, or with no G quasiconvex. */
  private static Expr height(Assertion.TransformedShape shape, Point point) {
    Map<Expr, Expr> values = point.substitution();
    require(allHold(guardsOf(shape), values), "the function is not shown to have a value");
    Expr value = shape.function().substitute(values);
    Transform transform = shape.transform();
    return shape.curvature().orient(transform == null ? value : transform.apply(value));
  }

  private static boolean breaksOrder(Assertion.TransformedShape shape, Point low, Point high) {
    require(shape.transform() != null, "the claim gives no transformation");
    Expr rise = shape.curvature().orient(height(shape, high).subtract(height(shape, low)));
    Expr f = shape.function();
    return Constants.isLess(f.substitute(low.substitution()), f.substitute(high.substitution()))
        && Constants.fails(Constraint.sign(rise, true));
  }

  private static boolean containsSegment(Domain domain, Point a, Point b) {
    for (Variable variable : domain.variables()) {
      if (variable.integer() && !a.get(variable.name()).equals(b.get(variable.name()))) {
        return false;
      }
    }
    for (Constraint assumption : domain.assumptions()) {
      if (!AffineForm.isAffine(assumption.expr()) && !holdsThroughout(assumption, hull(a, b))) {
        return false;
      }
    }
    return true;
  }

  /** A divisor that changes sign on a segment is zero somewhere on it, or has no value there. */
  private static boolean hasPole(Assertion assertion, Point a, Point b) {
    for (Expr divisor : divisorsOf(assertion)) {
      int atA = Constants.sign(divisor.substitute(a.substitution())).orElse(0);
      if (atA != 0 && atA == -Constants.sign(divisor.substitute(b.substitution())).orElse(0)) {
        return true;
      }
    }
    return false;
  }

  /** The factors of an assertion's denominators, and the cosines of its tangents. */
  public static Set<Expr> divisorsOf(Assertion assertion) {
    Set<Expr> divisors = new LinkedHashSet<>();
    for (Constraint guard : guardsOf(assertion)) {
      if (guard.isStrict() && guard.expr().op() == Op.ABS) {
        divisors.addAll(ProductForm.of(guard.expr().arg(0)).factors().keySet());
      }
    }
    return divisors;
  }

  private static PreciseEvaluator hull(Point a, Point b) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    for (String name : a.coordinates().keySet()) {
      Rational x = a.get(name);
      Rational y = b.get(name);
      box.put(Expr.variable(name), PreciseInterval.of(x.min(y), x.max(y), BOX_BITS));
    }
    return new PreciseEvaluator(box, BOX_BITS);
  }

  private static boolean holdsThroughout(Constraint constraint, PreciseEvaluator box) {
    PreciseInterval value = box.enclose(constraint.expr());
    return !constraint.isEquation()
        && box.isDefined(constraint.expr())
        && (constraint.isStrict() ? value.isPositive() : value.isNonnegative());
  }
}
