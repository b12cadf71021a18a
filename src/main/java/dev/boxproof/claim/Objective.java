package dev.boxproof.claim;

import dev.boxproof.expr.Expr;

/** A function to minimise or maximise. */
public record Objective(Sense sense, Expr function) {
  /** The direction of optimisation. */
  public enum Sense {
    MINIMIZE,
    MAXIMIZE
  }

  /** The function whose minimum is sought: the objective, negated if it is maximised. */
  public Expr cost() {
    return sense == Sense.MINIMIZE ? function : function.negate();
  }
}
