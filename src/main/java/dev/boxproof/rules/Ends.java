package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.List;

/**
 * A function that is concave in a variable is least at one of its two bounds.
 *
 * @param jointly whether to show concavity in all the variables, rather than by this one's second
 *     derivative
 */
public record Ends(Expr variable, boolean jointly) implements Rule {
  @Override
  public String keyword() {
    return "ends";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(variable).flag(jointly);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    require(goal.statement() instanceof Statement.Sign, "the rule is about signs");
    Variable v = Domains.free(goal.domain(), variable);
    require(!v.lower().open() && !v.upper().open(), "the variable lacks an end");
    require(Domains.hasInterior(v), "the ends are not apart");
    Premises premises =
        new Premises(goal)
            .add(Domains.fix(goal, v, v.lower().finiteValue()))
            .add(Domains.fix(goal, v, v.upper().finiteValue()));
    if (jointly) {
      return premises.convex(goal.expr().negate()).list();
    }
    Derivatives derivatives = new Derivatives();
    Expr slope = derivatives.partial(goal.expr(), variable);
    Expr bend = derivatives.partial(slope, variable);
    Domain inside = Domains.interior(goal.domain());
    return premises
        .defined(inside, List.of(slope, bend))
        .add(Goal.sign(inside, bend.negate(), false))
        .list();
  }
}
