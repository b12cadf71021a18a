package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/**
 * h(a) - h(b) is nonnegative if a is at least b, and h is nondecreasing on a range that holds both.
 *
 * @param outer h, as an expression in the range's variable
 */
public record Monotone(Expr larger, Expr smaller, Variable range, Expr outer) implements Rule {
  @Override
  public String keyword() {
    return "monotone";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(larger).expr(smaller).variable(range).expr(outer);
  }

  /** The difference, as this rule expects to find it. */
  public Expr difference() {
    Expr t = range.symbol();
    return outer.substitute(t, larger).subtract(outer.substitute(t, smaller));
  }

  @Override
  public List<Goal> premises(Goal goal) {
    require(!Premises.isStrict(goal), "the rule shows no strict sign");
    require(goal.expr().equals(difference()), "the goal is not that difference");
    Domain line = Domain.of(range);
    return new Premises(goal)
        .defined(larger, smaller)
        .definedAfresh(line, outer)
        .add(new Goal(line, new Statement.Increasing(outer, false)))
        .within(smaller, range.withBounds(range.lower(), Bound.INFINITE))
        .within(larger, range.withBounds(Bound.INFINITE, range.upper()))
        .sign(larger.subtract(smaller), false)
        .list();
  }
}
