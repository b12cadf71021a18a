package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;

/** The pointwise best of several estimators, which keeps their curvature. */
final class Pieces {
  private Pieces() {}

  static Expr better(Curvature side, Expr a, Expr b) {
    return side == Curvature.CONVEX ? a.max(b) : a.min(b);
  }

  static Optional<Expr> best(Curvature side, Collection<Expr> pieces) {
    return new LinkedHashSet<>(pieces).stream().reduce((a, b) -> better(side, a, b));
  }
}
