package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Domains;
import dev.boxproof.rules.Ends;
import dev.boxproof.rules.Face;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tactics that move a sign goal to the boundary of its box. */
final class Faces {
  /** Once a few variables have failed, the trouble is on the face and not in the choice. */
  private static final int MAX_ATTEMPTS = 2;

  private Faces() {}

  /** The moves that come before any algebra: those in one variable, and those of evident slope. */
  static @Nullable Proof moveCheaply(Goal goal, Session session) {
    if (goal.expr().variables().size() != 1) {
      Derivatives calculus = new Derivatives();
      Enclosures box = session.subdivisions().over(goal.domain());
      boolean evident =
          free(goal).stream()
              .allMatch(v -> !box.of(calculus.partial(goal.expr(), v.symbol())).contains(0));
      return evident ? moveToFace(goal, session) : null;
    }
    Proof proof = moveToEnds(goal, session);
    return proof != null ? proof : moveToFace(goal, session);
  }

  static @Nullable Proof moveToFace(Goal goal, Session session) {
    return first(goal, session, monotone(goal, session));
  }

  /** The moves to a face along which the margin looks never to rise. */
  static List<Rule> monotone(Goal goal, Session session) {
    Derivatives calculus = new Derivatives();
    List<Rule> moves = new ArrayList<>();
    for (Variable v : Kinks.occurIn(goal.expr()) ? List.<Variable>of() : free(goal)) {
      if (moves.size() < MAX_ATTEMPTS) {
        int sign = session.landscape(goal.domain()).sign(calculus.partial(goal.expr(), v.symbol()));
        if (sign != 0 && (sign > 0 ? v.lower() : v.upper()).isFinite()) {
          moves.add(new Face(v.symbol(), sign < 0));
        }
      }
    }
    return moves;
  }

  /** A concave function with nested kinks has fewer vertices than cases. */
  static @Nullable Proof moveKinksToEnds(Goal goal, Session session) {
    int kinks = Kinks.count(goal.expr());
    return kinks >= Math.max(2, goal.expr().variables().size() / 2)
        ? moveToEnds(goal, session)
        : null;
  }

  static @Nullable Proof moveToEnds(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    boolean kinked = Kinks.occurIn(goal.expr());
    Derivatives calculus = new Derivatives();
    List<Rule> moves = new ArrayList<>();
    for (Variable v : free(goal)) {
      Expr x = v.symbol();
      if (moves.size() < MAX_ATTEMPTS
          && !v.lower().open()
          && !v.upper().open()
          && (kinked
              ? landscape.looksConvex(goal.expr().negate())
              : landscape.looksNonnegative(
                  calculus.partial(calculus.partial(goal.expr(), x), x).negate()))) {
        moves.add(new Ends(x, kinked));
      }
    }
    return first(goal, session, moves);
  }

  /** The goal's continuous variables that no assumption involves. */
  static List<Variable> free(Goal goal) {
    Set<Expr> candidates = new HashSet<>(goal.expr().variables());
    candidates.removeAll(Domains.constrained(goal.domain()));
    return goal.domain().variables().stream()
        .filter(v -> !v.integer() && candidates.contains(v.symbol()))
        .toList();
  }

  private static @Nullable Proof first(Goal goal, Session session, List<Rule> moves) {
    Proof proof = null;
    for (int i = 0; proof == null && i < moves.size(); i++) {
      proof = session.apply(goal, moves.get(i));
    }
    return proof;
  }
}
