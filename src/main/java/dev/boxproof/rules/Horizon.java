package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Covers an unbounded domain by bounded ones: the part within a radius r, and for each unbounded
 * direction the part where that coordinate is the largest. There it is written as ±r/s with s in
 * (0, 1], and each other unbounded one as r u/s with u in [-1, 1]; s and u keep the old names.
 */
public record Horizon(Expr radius) implements Rule {
  @Override
  public String keyword() {
    return "horizon";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(radius);
  }

  /** The variables that have an infinite bound. */
  public static List<Variable> unbounded(Domain domain) {
    return domain.variables().stream()
        .filter(v -> !v.lower().isFinite() || !v.upper().isFinite())
        .toList();
  }

  @Override
  public List<Goal> premises(Goal goal) {
    require(goal.statement() instanceof Statement.Sign, "the rule is about signs");
    require(
        radius.isNumber() && radius.value().signum() > 0, "the radius is not a positive number");
    List<Variable> unbounded = unbounded(goal.domain());
    require(unbounded.size() <= 16, "more than 16 variables are unbounded");
    Domain near = goal.domain();
    for (Variable v : unbounded) {
      Domains.free(goal.domain(), v.symbol());
      for (Bound bound : List.of(v.lower(), v.upper())) {
        require(
            !bound.isFinite() || Constants.isLess(bound.finiteValue().apply(Op.ABS), radius),
            "a bound is not within the radius");
      }
      near =
          near.with(
              v.withBounds(
                  v.lower().isFinite() ? v.lower() : Bound.closed(radius.negate()),
                  v.upper().isFinite() ? v.upper() : Bound.closed(radius)));
    }
    Premises premises = new Premises(goal).add(goal.on(near));
    for (Variable largest : unbounded) {
      if (!largest.lower().isFinite()) {
        addTail(premises, goal, largest, radius.negate());
      }
      if (!largest.upper().isFinite()) {
        addTail(premises, goal, largest, radius);
      }
    }
    return premises.list();
  }

  private void addTail(Premises premises, Goal goal, Variable largest, Expr start) {
    Expr s = largest.symbol();
    Domain tail =
        goal.domain().with(largest.withBounds(new Bound(Expr.ZERO, true), Bound.closed(Expr.ONE)));
    Map<Expr, Expr> chart = new HashMap<>(Map.of(s, start.divide(s)));
    for (Variable v : unbounded(tail)) {
      Expr scaled = radius.multiply(v.symbol());
      chart.put(v.symbol(), scaled.divide(s));
      tail = tail.with(Variable.between(v.name(), Expr.of(-1), Expr.ONE));
      // Its finite bound, multiplied by s.
      if (v.lower().isFinite() || v.upper().isFinite()) {
        Expr excess =
            scaled.subtract(
                (v.lower().isFinite() ? v.lower() : v.upper()).finiteValue().multiply(s));
        tail =
            tail.assuming(Constraint.sign(v.lower().isFinite() ? excess : excess.negate(), false));
      }
    }
    Expr charted = goal.expr().substitute(chart);
    premises.definedAfresh(tail, charted).add(goal.about(charted).on(tail));
  }
}
