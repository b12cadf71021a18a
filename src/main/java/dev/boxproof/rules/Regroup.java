package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces the goal's expression by one that is equal to it whatever values some parts have. Those
 * parts are not multiplied out, so they may be of any size.
 */
public record Regroup(Expr replacement, List<Expr> opaque) implements Rule {
  @Override
  public String keyword() {
    return "regroup";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(replacement).exprs(opaque);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises premises = new Premises(goal).defined(replacement).add(goal.about(replacement));
    Map<Expr, Expr> letters = new HashMap<>();
    for (int i = 0; i < opaque.size(); i++) {
      String name = "#" + i;
      require(goal.domain().variable(name).isEmpty(), "the name is taken");
      require(!opaque.get(i).isConstant(), "a constant is not opaque");
      letters.put(opaque.get(i), Expr.variable(name));
    }
    List<Expr> sides = Graph.substitute(List.of(goal.expr(), replacement), letters);
    Facts.NONE.requireEqual(Domain.of(), sides.subList(0, 1), sides.subList(1, 2));
    return premises.list();
  }
}
