package dev.boxproof.rules;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.List;

/** Splits the domain by which piece of an {@code abs}, {@code min} or {@code max} holds. */
public record Cases(Expr kink) implements Rule {
  @Override
  public String keyword() {
    return "cases";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(kink);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    List<Goal> premises = new ArrayList<>();
    for (boolean second : List.of(false, true)) {
      Piece piece = Piece.within(goal, kink, second);
      Domain part = goal.domain().assuming(Constraint.sign(piece.condition(), false));
      premises.add(Goal.sign(part, goal.expr().substitute(kink, piece.value()), strict));
    }
    return premises;
  }
}
