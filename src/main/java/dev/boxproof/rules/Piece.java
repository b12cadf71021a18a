package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;

/**
 * One of the two forms of an {@code abs}, {@code min} or {@code max}: it holds where condition >=
 * 0.
 */
public record Piece(Expr condition, Expr value) {
  public static Piece of(Expr kink, boolean second) {
    require(kink.op().isPiecewise(), "the hint is not abs, min or max");
    if (kink.op() == Op.ABS) {
      Expr value = second ? kink.arg(0).negate() : kink.arg(0);
      return new Piece(value, value);
    }
    Expr value = kink.arg(second ? 1 : 0);
    Expr other = kink.arg(second ? 0 : 1);
    return new Piece(kink.op() == Op.MAX ? value.subtract(other) : other.subtract(value), value);
  }

  /** The piece of a kink that occurs in the goal, and so has a value on its domain. */
  static Piece within(Goal goal, Expr kink, boolean second) {
    require(Graph.contains(goal.expr(), kink::equals), "the hint does not occur in the goal");
    return of(kink, second);
  }
}
