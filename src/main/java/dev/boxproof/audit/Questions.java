package dev.boxproof.audit;

import dev.boxproof.algebra.Constants;
import dev.boxproof.audit.Finding.Kind;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Assertion.Comparison;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Extremum;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Support;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** States what a solver says as claims. */
final class Questions {
  /** A claim that this holds everywhere says that there is no point at all. */
  private static final Assertion FALSE = inequality(Expr.ONE, Comparison.AT_MOST, Expr.ZERO);

  /**
   * A solver computes its objective from its point, so the two should agree better than to the
   * tolerance.
   */
  private static final Rational OBJECTIVE_SHARE_OF_TOLERANCE = Rational.of(1, 10);

  private static final int LIMIT_DIGITS = 17;

  /** How much of the gap the shortening of a limit may add or take away. */
  private static final Rational NEGLIGIBLE_SHARE = Rational.of(1, 1_000_000);

  private final Domain feasibleSet;
  private final AuditOptions options;

  Questions(Domain feasibleSet, AuditOptions options) {
    this.feasibleSet = feasibleSet;
    this.options = options;
  }

  Question feasible(Point point, List<Condition> conditions) {
    List<Expr> excesses = new ArrayList<>(List.of(Expr.ZERO));
    for (Condition condition : conditions) {
      excesses.add(condition.excess());
    }
    Assertion small =
        inequality(Extremum.max(excesses), Comparison.AT_MOST, Expr.of(options.tolerance()));
    return question(Kind.FEASIBLE, only(point), small, options.tolerance());
  }

  /** Stands in for a question that cannot be asked. */
  Question feasibleWithoutPoint() {
    return Question.of(Kind.FEASIBLE, new Claim(Kind.FEASIBLE.label(), Domain.of(), FALSE));
  }

  Question objective(Point point, Objective objective, Rational claimed) {
    Rational allowed =
        shortened(scaled(options.tolerance().multiply(OBJECTIVE_SHARE_OF_TOLERANCE), claimed));
    Expr error = objective.function().subtract(Expr.of(claimed)).apply(Op.ABS);
    return question(
        Kind.OBJECTIVE,
        only(point),
        inequality(error, Comparison.AT_MOST, Expr.of(allowed)),
        allowed);
  }

  /** Every claim says that its expressions have values; this one says nothing else. */
  Question objectiveHasValue(Point point, Objective objective) {
    Assertion trivial =
        inequality(objective.function().apply(Op.ABS), Comparison.AT_LEAST, Expr.ZERO);
    return Question.of(Kind.OBJECTIVE, new Claim(Kind.OBJECTIVE.label(), only(point), trivial));
  }

  Question nearby(Point point) {
    List<Variable> variables = new ArrayList<>();
    List<Constraint> assumptions = new ArrayList<>(feasibleSet.assumptions());
    for (Variable variable : feasibleSet.variables()) {
      Rational x = point.get(variable.name());
      Rational reach = variable.integer() ? options.radius() : scaled(options.radius(), x);
      Expr from = Expr.of(x.subtract(reach));
      Expr to = Expr.of(x.add(reach));
      Expr lower = variable.lower().isFinite() ? from.max(variable.lower().finiteValue()) : from;
      Expr upper = variable.upper().isFinite() ? to.min(variable.upper().finiteValue()) : to;
      if (Constants.isLess(upper, lower)) {
        // The claim language refuses crossed bounds, so the model's own become assumptions.
        variables.add(variable.withBounds(Bound.closed(from), Bound.closed(to)));
        assumptions.addAll(variable.boundsOn(variable.symbol()));
      } else {
        variables.add(variable.withBounds(Bound.closed(lower), Bound.closed(upper)));
        variable.boundsOn(variable.symbol()).stream()
            .filter(Constraint::isStrict)
            .forEach(assumptions::add);
      }
    }
    return question(
        Kind.FEASIBLE_POINT_NEARBY, new Domain(variables, assumptions), FALSE, options.radius());
  }

  Question attainable(Objective objective, Rational value) {
    Rational limit = shortened(value.add(worse(objective, scaled(options.tolerance(), value))));
    Comparison worse = minimises(objective) ? Comparison.GREATER : Comparison.LESS;
    return question(
        Kind.ATTAINABLE,
        pricedSet(objective),
        inequality(objective.function(), worse, Expr.of(limit)),
        limit);
  }

  /** Near zero a relative gap vanishes, so there the tolerance takes its place. */
  Question optimal(Objective objective, Rational value) {
    Rational allowed =
        options.gap().multiply(value.abs()).max(options.gap().min(options.tolerance()));
    Rational limit = value.subtract(worse(objective, allowed));
    Rational rounding = shortened(limit).subtract(limit).abs();
    boolean negligible = rounding.compareTo(allowed.multiply(NEGLIGIBLE_SHARE)) <= 0;
    return notBeaten(Kind.OPTIMAL, objective, negligible ? shortened(limit) : limit);
  }

  Question bound(Objective objective, Rational bound) {
    return notBeaten(Kind.BOUND, objective, bound);
  }

  Question infeasible() {
    return Question.of(Kind.INFEASIBLE, new Claim(Kind.INFEASIBLE.label(), feasibleSet, FALSE));
  }

  private Question notBeaten(Kind kind, Objective objective, Rational limit) {
    Comparison noBetter = minimises(objective) ? Comparison.AT_LEAST : Comparison.AT_MOST;
    return question(
        kind,
        pricedSet(objective),
        inequality(objective.function(), noBetter, Expr.of(limit)),
        limit);
  }

  /** The feasible points at which the objective has a value: no other point is better or worse. */
  private Domain pricedSet(Objective objective) {
    return Support.guarded(feasibleSet, objective.function());
  }

  /** The domain that holds this one point. */
  private Domain only(Point point) {
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : feasibleSet.variables()) {
      Expr value = Expr.of(point.get(variable.name()));
      variables.add(Variable.between(variable.name(), value, value));
    }
    return new Domain(variables, List.of());
  }

  private static Question question(Kind kind, Domain domain, Assertion assertion, Rational limit) {
    String denial = kind == Kind.ATTAINABLE ? "not_" : kind.saysThatAPointExists() ? "no_" : "";
    return Question.of(kind, new Claim(denial + kind.label(), domain, assertion), limit);
  }

  private static Assertion inequality(Expr left, Comparison comparison, Expr right) {
    return new Assertion.Inequality(left, comparison, right, Expr.ZERO);
  }

  private static boolean minimises(Objective objective) {
    return objective.sense() == Objective.Sense.MINIMIZE;
  }

  /** The change that makes an objective worse by so much. */
  private static Rational worse(Objective objective, Rational amount) {
    return minimises(objective) ? amount : amount.negate();
  }

  private static Rational scaled(Rational share, Rational value) {
    return share.multiply(value.abs().max(Rational.ONE));
  }

  /** A limit that can be printed in full. */
  private static Rational shortened(Rational limit) {
    return Rational.of(limit.toDecimal(LIMIT_DIGITS, RoundingMode.HALF_EVEN));
  }
}
