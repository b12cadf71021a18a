package dev.boxproof.rules;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/** Proves an inequality, and then assumes it. */
public record Assume(Expr nonnegative) implements Rule {
  @Override
  public String keyword() {
    return "assume";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(nonnegative);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Domain informed = goal.domain().assuming(Constraint.sign(nonnegative, false));
    return new Premises(goal)
        .defined(nonnegative)
        .sign(nonnegative, false)
        .add(Goal.sign(informed, goal.expr(), Premises.isStrict(goal)))
        .list();
  }
}
