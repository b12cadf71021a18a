package dev.boxproof.rules;

import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.List;

/** Anything holds on an empty domain. */
public record Vacuous() implements Rule {
  @Override
  public String keyword() {
    return "vacuous";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    return List.of(Goal.sign(goal.domain(), Expr.of(-1), false));
  }
}
