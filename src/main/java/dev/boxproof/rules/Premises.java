package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the premises of one step, with the side conditions that several rules share. */
final class Premises {
  private final Goal goal;
  private final List<Goal> goals = new ArrayList<>();

  Premises(Goal goal) {
    this.goal = goal;
  }

  Premises add(Goal premise) {
    goals.add(premise);
    return this;
  }

  /** A sign premise on the goal's own domain. */
  Premises sign(Expr e, boolean strict) {
    return add(Goal.sign(goal.domain(), e, strict));
  }

  /** A convexity premise on the goal's own domain. */
  Premises convex(Expr e) {
    return add(Goal.convex(goal.domain(), e));
  }

  /** That hints or derivatives have values on a part of the goal's domain. */
  Premises defined(Domain part, List<Expr> fresh) {
    requireDeclared(part, fresh);
    goals.addAll(Goal.defined(part, fresh, List.of(goal.expr())));
    return this;
  }

  Premises defined(Expr... fresh) {
    return defined(goal.domain(), List.of(fresh));
  }

  /** That an expression has a value on a new domain, where nothing is presupposed. */
  Premises definedAfresh(Domain domain, Expr e) {
    requireDeclared(domain, List.of(e));
    goals.addAll(Goal.defined(domain, List.of(e), List.of()));
    return this;
  }

  /** That an expression, which has a value, stays in the range of a new continuous variable. */
  Premises within(Expr value, Variable range) {
    require(!range.integer(), "a range must be continuous");
    for (Bound bound : List.of(range.lower(), range.upper())) {
      require(
          !bound.isFinite() || Constants.isDefined(bound.finiteValue()), "a bound has no value");
    }
    for (Constraint bound : range.boundsOn(value)) {
      add(Goal.holds(goal.domain(), bound));
    }
    return this;
  }

  List<Goal> list() {
    return goals;
  }

  private static void requireDeclared(Domain domain, List<Expr> exprs) {
    Set<Expr> declared = new HashSet<>(domain.symbols());
    for (Expr node : Graph.nodes(exprs)) {
      require(node.op() != Op.SELECT, "a kink has no derivative");
      require(node.op() != Op.VARIABLE || declared.contains(node), "a variable is not declared");
    }
  }

  /** Whether a goal, which must be about a sign, is strict. */
  static boolean isStrict(Goal goal) {
    if (goal.statement() instanceof Statement.Sign sign) {
      return sign.strict();
    }
    throw new InvalidStepException("the rule is about signs");
  }

  static void requireConvexity(Goal goal) {
    require(goal.statement() instanceof Statement.Convex, "the rule is about convexity");
  }

  static void requireSignOrConvexity(Goal goal) {
    require(
        goal.statement() instanceof Statement.Sign || goal.statement() instanceof Statement.Convex,
        "the rule is about signs or convexity");
  }
}
