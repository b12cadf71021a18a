package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/**
 * A function of one variable that is convex on each side of a point is convex across it, if some
 * line through its graph there stays below it.
 */
public record Glue(Expr at, Expr slope) implements Rule {
  @Override
  public String keyword() {
    return "glue";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(at).expr(slope);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    Expr x = Domains.line(goal.domain()).symbol();
    require(slope.isConstant(), "the slope is not constant");
    Premises premises = new Premises(goal).defined(slope);
    for (Domain side : Domains.cut(goal.domain(), x, at)) {
      premises.add(goal.on(side));
    }
    Expr line = goal.expr().substitute(x, at).add(slope.multiply(x.subtract(at)));
    return premises.sign(goal.expr().subtract(line), false).list();
  }
}
