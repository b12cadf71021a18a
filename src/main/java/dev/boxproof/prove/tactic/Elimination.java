package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.NormalForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Facts;
import dev.boxproof.rules.Hessian;
import dev.boxproof.rules.Minors;
import dev.boxproof.rules.Squares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proves a symbolic Hessian semidefinite, by exact elimination or else by its minors. */
final class Elimination {
  private static final int MAX_SIZE = 12;

  private Elimination() {}

  static @Nullable Proof onHessian(Goal goal, Session session) {
    int size = goal.expr().variables().size();
    if (size > MAX_SIZE || Kinks.occurIn(goal.expr())) {
      return null;
    }
    Proof proof = size > 1 ? bySquares(goal, session) : null;
    return proof != null ? proof : session.apply(goal, new Minors());
  }

  private static @Nullable Proof bySquares(Goal goal, Session session) {
    Hessian hessian = Hessian.of(goal);
    Identities.Conditional<Optional<Squares>> found =
        Identities.compute(
            session,
            hessian.inside(),
            hessian.derivatives(),
            form -> eliminate(hessian, form, session.landscape(hessian.inside())),
            squares -> false);
    return found
        .value()
        .map(
            squares ->
                session.apply(
                    goal, new Squares(squares.weights(), squares.vectors(), found.facts())))
        .orElse(null);
  }

  /** The LDL^T factorisation in normal forms. A zero pivot must have a zero row. */
  private static Optional<Squares> eliminate(
      Hessian hessian, NormalForm form, Landscape landscape) {
    int n = hessian.size();
    Expr[][] rest = new Expr[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rest[i][j] = form.of(hessian.entry(i, j)).toExpr();
      }
    }
    List<Expr> weights = new ArrayList<>();
    List<Expr> vectors = new ArrayList<>();
    for (int k = pivot(rest, landscape); k >= 0; k = pivot(rest, landscape)) {
      Expr[] row = rest[k].clone();
      weights.add(row[k]);
      for (int i = 0; i < n; i++) {
        Expr multiple = form.of(row[i].divide(row[k])).toExpr();
        vectors.add(multiple);
        for (int j = 0; j <= i; j++) {
          rest[i][j] =
              rest[j][i] = form.of(rest[i][j].subtract(multiple.multiply(row[j]))).toExpr();
        }
      }
      if (!rest[k][k].isZero()) {
        return Optional.empty();
      }
    }
    boolean exhausted = Arrays.stream(rest).flatMap(Arrays::stream).allMatch(Expr::isZero);
    return exhausted ? Optional.of(new Squares(weights, vectors, Facts.NONE)) : Optional.empty();
  }

  /** The shortest nonzero diagonal entry, preferring those that look positive; -1 if none. */
  private static int pivot(Expr[][] rest, Landscape landscape) {
    Comparator<Integer> order =
        Comparator.<Integer, Boolean>comparing(k -> landscape.survey(rest[k][k]).hasZeroSample())
            .thenComparingInt(k -> Graph.size(rest[k][k]));
    return IntStream.range(0, rest.length)
        .boxed()
        .filter(k -> !rest[k][k].isZero())
        .min(order)
        .orElse(-1);
  }
}
