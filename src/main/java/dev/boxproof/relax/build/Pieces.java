package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** The pointwise best of several estimators, which keeps their curvature. */
final class Pieces {
  private Pieces() {}

  static Expr better(Curvature side, Expr a, Expr b) {
    return side == Curvature.CONVEX ? a.max(b) : a.min(b);
  }

  static Optional<Expr> best(Curvature side, Collection<Expr> pieces) {
    List<Expr> distinct = List.copyOf(new LinkedHashSet<>(pieces));
    return distinct.isEmpty() ? Optional.empty() : Optional.of(balanced(side, distinct));
  }

  private static Expr balanced(Curvature side, List<Expr> pieces) {
    int half = (pieces.size() + 1) / 2;
    return pieces.size() == 1
        ? pieces.get(0)
        : better(
            side,
            balanced(side, pieces.subList(0, half)),
            balanced(side, pieces.subList(half, pieces.size())));
  }
}
