package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Transform;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/**
 * The definition of G-convexity: G is continuous and strictly increasing on a range that holds
 * every value of f, and G(f) is convex (concave).
 *
 * @param body G, as an expression in the range's variable
 */
public record Transformed(Variable range, Expr body) implements Rule {
  @Override
  public String keyword() {
    return "transformed";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.variable(range).expr(body);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    if (!(goal.statement() instanceof Statement.Transformable wanted)) {
      throw new InvalidStepException("the rule is about G-convexity");
    }
    Transform given = wanted.transform();
    require(
        given == null || (given.parameter().equals(range.symbol()) && given.body().equals(body)),
        "this is not the claim's transformation");
    Domain line = Domain.of(range);
    return new Premises(goal)
        .within(goal.expr(), range)
        .definedAfresh(line, body)
        .add(new Goal(line, new Statement.Increasing(body, true)))
        .convex(wanted.curvature().orient(body.substitute(range.symbol(), goal.expr())))
        .list();
  }
}
