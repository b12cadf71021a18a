package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Transform;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Transformed;
import dev.boxproof.rules.Vacuous;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Proves G-convexity by its definition, for the given G or for the mildest that can be found. */
final class Transforming {
  /** How many transformations that look sufficient are tried in one round, past the sure ones. */
  private static final int MAX_GUESSES = 3;

  private Transforming() {}

  static @Nullable Proof byDefinition(Goal goal, Session session) {
    Statement.Transformable wanted = (Statement.Transformable) goal.statement();
    Landscape landscape = session.landscape(goal.domain());
    if (landscape.points().isEmpty()) {
      Proof proof = session.apply(goal, new Vacuous());
      if (proof != null) {
        return proof;
      }
    }
    if (wanted.transform() != null) {
      return with(goal, wanted.transform(), session);
    }
    Transformations family = new Transformations(wanted, landscape);
    int guesses = 0;
    for (Transform candidate : family.mildestFirst()) {
      Expr transformed = wanted.curvature().orient(candidate.apply(goal.expr()));
      if ((family.isSuggested(candidate) || guesses < MAX_GUESSES)
          && landscape.looksConvex(transformed)) {
        Goal convex = Goal.convex(goal.domain(), transformed);
        Proof proof = with(goal, candidate, session);
        if (proof != null) {
          return proof;
        }
        guesses += session.subdivisions().looksFalse(convex) ? 0 : 1;
      }
    }
    return null;
  }

  private static @Nullable Proof with(Goal goal, Transform transform, Session session) {
    Predicate<Variable> increasing =
        range -> Slopes.looksIncreasing(transform.body(), range, session);
    return new Ranges(session, goal.domain(), goal.expr(), transform.parameter().name(), increasing)
        .prove(goal, range -> new Transformed(range, transform.body()));
  }
}
