package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/**
 * Gives a subexpression a variable of its own, over a proved range. For convexity the subexpression
 * must be affine, so that it maps segments to segments (the paper's Proposition 3).
 */
public record Name(Expr part, Variable range) implements Rule {
  @Override
  public String keyword() {
    return "name";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(part).variable(range);
  }

  /** The goal about the new variable. */
  public Goal named(Goal goal) {
    Domain extended = goal.domain().with(range);
    List<Constraint> assumptions = Domains.substitute(extended.assumptions(), part, range.symbol());
    return goal.about(goal.expr().substitute(part, range.symbol()))
        .on(new Domain(extended.variables(), assumptions));
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireSignOrConvexity(goal);
    require(goal.domain().variable(range.name()).isEmpty(), "the name is taken");
    require(!part.isConstant(), "a constant is not named");
    require(
        goal.statement() instanceof Statement.Sign || AffineForm.isAffine(part),
        "only an affine part keeps convexity");
    Goal named = named(goal);
    return new Premises(goal)
        .defined(part)
        .within(part, range)
        .definedAfresh(named.domain(), named.expr())
        .add(named)
        .list();
  }
}
