package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * A sum of nonnegative terms is nonnegative, and positive if one of them is. A sum of convex terms
 * is convex.
 *
 * @param strictTerm the index of the positive term, if the goal is strict
 */
public record Sum(int strictTerm) implements Rule {
  @Override
  public String keyword() {
    return "sum";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.count(strictTerm);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireSignOrConvexity(goal);
    List<Expr> terms = goal.expr().args();
    require(goal.expr().op() == Op.SUM, "the expression is not a sum");
    require(0 <= strictTerm && strictTerm < terms.size(), "the sum has no such term");
    List<Goal> premises = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      boolean weak = goal.statement() instanceof Statement.Sign && i != strictTerm;
      premises.add(weak ? Goal.sign(goal.domain(), terms.get(i), false) : goal.about(terms.get(i)));
    }
    return premises;
  }
}
