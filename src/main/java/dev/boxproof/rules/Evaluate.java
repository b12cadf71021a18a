package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Constraint;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.List;

/** A constant has the sign that exact arithmetic, or enough digits, give it. */
public record Evaluate() implements Rule {
  @Override
  public String keyword() {
    return "evaluate";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Constraint wanted = Constraint.sign(goal.expr(), Premises.isStrict(goal));
    require(goal.expr().isConstant(), "the expression is not constant");
    require(Constants.holds(wanted), "the constant is not shown to have that sign");
    return List.of();
  }
}
