package dev.boxproof.rules;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/** A continuous function with a positive (nonnegative) derivative inside an interval increases. */
public record Slope() implements Rule {
  @Override
  public String keyword() {
    return "slope";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    if (!(goal.statement() instanceof Statement.Increasing increasing)) {
      throw new InvalidStepException("the rule is about increasing functions");
    }
    Variable line = Domains.line(goal.domain());
    Domain inside = Domain.of(Domains.open(line));
    Expr slope = new Derivatives().partial(goal.expr(), line.symbol());
    return new Premises(goal)
        .defined(inside, List.of(slope))
        .add(Goal.sign(inside, slope, increasing.strict()))
        .list();
  }
}
