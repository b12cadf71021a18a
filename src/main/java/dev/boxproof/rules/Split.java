package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/** Cuts a variable's range at an exact inner point. Signs and monotony carry over the cut. */
public record Split(Expr variable, Expr at) implements Rule {
  @Override
  public String keyword() {
    return "cut";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(variable).expr(at);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Statement statement = goal.statement();
    require(
        statement instanceof Statement.Sign || statement instanceof Statement.Increasing,
        "convexity does not carry over a cut");
    Variable v = Domains.continuous(goal.domain(), variable);
    require(at.isConstant() && Constants.isDefined(at), "the cut is not a constant");
    for (Constraint inside : Domains.open(v).boundsOn(at)) {
      require(Constants.holds(inside), "the cut is not strictly between the bounds");
    }
    return List.of(
        goal.on(goal.domain().with(v.withBounds(v.lower(), Bound.closed(at)))),
        goal.on(goal.domain().with(v.withBounds(Bound.closed(at), v.upper()))));
  }
}
