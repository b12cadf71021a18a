package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Domains;
import dev.boxproof.rules.Split;
import dev.boxproof.rules.Substitute;
import dev.boxproof.rules.Widen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tactics that rid a goal's domain of what the goal does not need. */
final class Narrowing {
  private Narrowing() {}

  static @Nullable Proof dropUnused(Goal goal, Session session) {
    return widen(goal, new Widen(assumed(goal), false), session);
  }

  /** Drops assumptions, integrality and open ends, where the goal looks true without them. */
  static @Nullable Proof dropConditions(Goal goal, Session session) {
    List<Expr> kept = assumed(goal);
    if (!kept.isEmpty() && looksTrue(goal, new Widen(List.of(), false), session)) {
      kept.clear();
    }
    for (Expr assumption :
        kept.size() > 1 && kept.size() <= 8 ? List.copyOf(kept) : List.<Expr>of()) {
      List<Expr> fewer = new ArrayList<>(kept);
      fewer.remove(assumption);
      kept = looksTrue(goal, new Widen(fewer, false), session) ? fewer : kept;
    }
    Widen relaxed = new Widen(kept, true);
    boolean relaxes = !relaxed.domainFor(goal).equals(new Widen(kept, false).domainFor(goal));
    return widen(
        goal,
        relaxes && looksTrue(goal, relaxed, session) ? relaxed : new Widen(kept, false),
        session);
  }

  private static boolean looksTrue(Goal goal, Widen rule, Session session) {
    Goal wider = goal.on(rule.domainFor(goal));
    Landscape landscape = session.landscape(wider.domain());
    boolean strict = goal.statement() instanceof Statement.Sign sign && sign.strict();
    return session.isPlausible(wider, true)
        && landscape.looksDefined(goal.expr())
        && !(strict && landscape.survey(goal.expr()).touchesZero());
  }

  private static @Nullable Proof widen(Goal goal, Widen rule, Session session) {
    return rule.domainFor(goal).equals(goal.domain())
        ? null
        : session.apply(goal, rule, (wider, s) -> s.prove(wider));
  }

  private static List<Expr> assumed(Goal goal) {
    List<Expr> assumed = new ArrayList<>();
    for (Constraint assumption : goal.domain().assumptions()) {
      assumed.add(assumption.expr());
    }
    return assumed;
  }

  /**
   * Substitutes for a variable that its bounds or an equation fix, and cuts where one is bounded.
   */
  static @Nullable Proof eliminateFixed(Goal goal, Session session) {
    for (Variable v : goal.domain().variables()) {
      if (!v.integer() && !Domains.hasInterior(v)) {
        return session.apply(goal, new Substitute(v.symbol(), v.lower().finiteValue()));
      }
    }
    for (Constraint assumption : goal.domain().assumptions()) {
      List<Expr> variables = assumption.expr().variables();
      for (Expr variable :
          assumption.isEquation() || variables.size() == 1 ? variables : List.<Expr>of()) {
        Expr root = Roots.ofAffine(assumption.expr(), variable).orElse(null);
        Proof proof =
            root == null
                ? null
                : session.apply(
                    goal, new Substitute(variable, root), (reduced, s) -> s.prove(reduced));
        if (proof == null && root != null && root.isConstant()) {
          proof = session.apply(goal, new Split(variable, root));
        }
        if (proof != null) {
          return proof;
        }
      }
    }
    return null;
  }
}
