package dev.boxproof.claim;

import dev.boxproof.expr.Expr;

/** Which way a function bends. */
public enum Curvature {
  CONVEX,
  CONCAVE;

  /** The expression that is convex exactly when f has this curvature. */
  public Expr orient(Expr f) {
    return this == CONVEX ? f : f.negate();
  }

  public Curvature opposite() {
    return this == CONVEX ? CONCAVE : CONVEX;
  }

  /** The word {@code convex} or {@code concave}. */
  public String label() {
    return this == CONVEX ? "convex" : "concave";
  }
}
