package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/**
 * An inequality holds if it holds on the whole domain with either piece in the place of an {@code
 * abs}, {@code min} or {@code max}. Unlike {@link Cases} it adds no assumption, so that its
 * premises can share their proofs.
 *
 * @param rest the term of the goal that is left as it is
 */
public record EitherPiece(Expr factor, Expr kink, Expr rest) implements Rule {
  @Override
  public String keyword() {
    return "either";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(factor).expr(kink).expr(rest);
  }

  /** The margin, as this rule expects to find it. */
  public Expr margin() {
    return with(kink);
  }

  private Expr with(Expr piece) {
    return factor.multiply(piece).add(rest);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    require(goal.expr().equals(margin()), "the goal is not that sum");
    return new Premises(goal)
        .defined(kink)
        .sign(with(Piece.of(kink, false).value()), strict)
        .sign(with(Piece.of(kink, true).value()), strict)
        .list();
  }
}
