package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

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
 * h(u) is convex if h is convex on a range of u, and u is affine, or convex with h nondecreasing,
 * or concave with h nonincreasing (the paper's Propositions 1 to 3).
 *
 * @param falling whether h is nonincreasing; it plays no part if u is affine
 */
public record Compose(Expr inner, Variable range, boolean falling) implements Rule {
  @Override
  public String keyword() {
    return "compose";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(inner).variable(range).flag(falling);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    require(goal.domain().variable(range.name()).isEmpty(), "the name is taken");
    Expr outer = goal.expr().substitute(inner, range.symbol());
    Domain line = Domain.of(range);
    Premises premises =
        new Premises(goal)
            .defined(inner)
            .within(inner, range)
            .definedAfresh(line, outer)
            .add(Goal.convex(line, outer));
    if (!AffineForm.isAffine(inner)) {
      premises
          .add(new Goal(line, new Statement.Increasing(falling ? outer.negate() : outer, false)))
          .convex(falling ? inner.negate() : inner);
    }
    return premises.list();
  }
}
