package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/** A nonnegative constant times a convex function is convex. */
public record Scale(Expr factor, Expr function) implements Rule {
  @Override
  public String keyword() {
    return "scale";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(factor).expr(function);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    require(factor.isConstant(), "the factor is not constant");
    require(goal.expr().equals(factor.multiply(function)), "the goal is not that product");
    return new Premises(goal).defined(factor, function).sign(factor, false).convex(function).list();
  }
}
