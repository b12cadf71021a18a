package dev.boxproof.rules;

import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/**
 * Replaces an {@code abs}, {@code min} or {@code max} by the piece that holds on the whole domain.
 */
public record Branch(Expr kink, boolean second) implements Rule {
  @Override
  public String keyword() {
    return "branch";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(kink).flag(second);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Piece piece = Piece.within(goal, kink, second);
    return List.of(
        Goal.sign(goal.domain(), piece.condition(), false),
        goal.about(goal.expr().substitute(kink, piece.value())));
  }
}
