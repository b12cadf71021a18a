package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.AffineForm;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.List;

/** An affine function is convex. */
public record Affine() implements Rule {
  @Override
  public String keyword() {
    return "affine";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    require(AffineForm.isAffine(goal.expr()), "the expression is not affine as written");
    return List.of();
  }
}
