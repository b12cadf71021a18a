package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Slope;
import org.jspecify.annotations.Nullable;

/** Tactics for showing that a function of one variable increases. */
final class Slopes {
  private Slopes() {}

  static @Nullable Proof byDerivative(Goal goal, Session session) {
    return session.apply(goal, new Slope());
  }

  /** A slope may vanish, or blow up, at single points: as that of t^3 does at 0. */
  static @Nullable Proof cutAtLevelPoint(Goal goal, Session session) {
    Expr slope = slope(goal.expr(), goal.domain());
    return Kinks.occurIn(goal.expr()) ? null : Kinks.cutAtZero(goal, slope, session);
  }

  /** Whether a function looks defined and nondecreasing on a range of its variable. */
  static boolean looksIncreasing(Expr h, Variable range, Session session) {
    Landscape line = session.landscape(Domain.of(range));
    return line.looksDefined(h) && line.looksNonnegative(slope(h, line.domain()));
  }

  private static Expr slope(Expr h, Domain line) {
    return new Derivatives().partial(h, line.symbols().get(0));
  }
}
