package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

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
    return Domains.cut(goal.domain(), variable, at).stream().map(goal::on).toList();
  }
}
