package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/**
 * Of a difference a - b, compares T(a) with T(b) instead, for a T that increases strictly on a
 * range that holds both: so squares both sides, or takes their logarithms.
 *
 * @param transform T, as an expression in the range's variable
 */
public record Compare(Expr larger, Expr smaller, Variable range, Expr transform) implements Rule {
  @Override
  public String keyword() {
    return "compare";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(larger).expr(smaller).variable(range).expr(transform);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    require(goal.expr().equals(larger.subtract(smaller)), "the goal is not that difference");
    Domain line = Domain.of(range);
    Expr t = range.symbol();
    return new Premises(goal)
        .defined(larger, smaller)
        .within(larger, range)
        .within(smaller, range)
        .definedAfresh(line, transform)
        .add(new Goal(line, new Statement.Increasing(transform, true)))
        .sign(transform.substitute(t, larger).subtract(transform.substitute(t, smaller)), strict)
        .list();
  }
}
