package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.List;

/** The larger of two convex functions is convex: so max(a, b), -min(a, b) and abs(u). */
public record Maximum() implements Rule {
  @Override
  public String keyword() {
    return "maximum";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    Expr e = goal.expr();
    Curvature curvature = e.op() == Op.NEGATE ? Curvature.CONCAVE : Curvature.CONVEX;
    Expr kink = curvature.orient(e);
    require(
        curvature == Curvature.CONCAVE
            ? kink.op() == Op.MIN
            : kink.op() == Op.MAX || kink.op() == Op.ABS,
        "the expression is not a maximum");
    return new Premises(goal)
        .convex(curvature.orient(Piece.of(kink, false).value()))
        .convex(curvature.orient(Piece.of(kink, true).value()))
        .list();
  }
}
