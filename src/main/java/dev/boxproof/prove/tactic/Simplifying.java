package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Factoring;
import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.NormalForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.algebra.Term;
import dev.boxproof.claim.Constraint;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Domains;
import dev.boxproof.rules.Evaluate;
import dev.boxproof.rules.Facts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tactics that rewrite a goal by its normal form. */
final class Simplifying {
  private Simplifying() {}

  /** A margin that is zero throughout would mislead every other tactic, so it is seen to first. */
  static @Nullable Proof cancelIdentity(Goal goal, Session session) {
    return !goal.expr().isConstant() && session.landscape(goal.domain()).looksZero(goal.expr())
        ? Identities.rewrite(goal, Expr.ZERO, session, new Evaluate())
        : null;
  }

  /** Cancels exactly, and splits what is left into factors or into nonnegative terms. */
  static @Nullable Proof factor(Goal goal, Session session) {
    Expr factored = factored(goal, session).toExpr();
    Map<Expr, Rational> factors = new HashMap<>(ProductForm.of(factored).factors());
    factors.keySet().removeIf(Expr::isNumber);
    if (factors.size() != 1 || !factors.containsValue(Rational.ONE)) {
      return factored.equals(goal.expr())
          ? null
          : Identities.rewrite(
              goal,
              factored,
              session,
              factors.isEmpty() ? (g, s) -> s.evident(g) : Structure::byFactors);
    }
    Expr sum = LinearForm.of(factored).toExpr();
    Proof proof =
        sum.op() == Op.SUM ? Identities.rewrite(goal, sum, session, Structure::byTerms) : null;
    return proof != null || Graph.size(sum) >= Graph.size(goal.expr())
        ? proof
        : Identities.rewrite(goal, sum, session);
  }

  /** The goal's expression in normal form, factored with the domain's bounds as suggestions. */
  static Term factored(Goal goal, Session session) {
    List<Expr> suggestions = new ArrayList<>();
    for (Constraint given : Domains.givens(goal.domain())) {
      if (given.expr().isTotal()) {
        suggestions.add(given.expr());
      }
    }
    List<Expr> variables = goal.expr().variables();
    for (int i = 0; i < variables.size() && variables.size() <= 4; i++) {
      for (Expr other : variables.subList(0, i)) {
        suggestions.add(variables.get(i).subtract(other));
      }
    }
    return Identities.compute(
            session,
            goal.domain(),
            List.of(goal.expr()),
            form -> Factoring.factor(form, form.of(goal.expr()), suggestions),
            Term::isZero)
        .value();
  }

  /** Rewrites a goal to its normal form, if that is shorter. */
  static @Nullable Proof shorten(Goal goal, Session session) {
    Expr simplified = factored(goal, session).toExpr();
    return Graph.size(simplified) < Graph.size(goal.expr())
        ? Identities.rewrite(goal, simplified, session)
        : null;
  }

  /** Writes a margin that is quadratic in some atom as a square plus a rest without that atom. */
  static @Nullable Proof completeSquare(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    NormalForm form = Facts.NONE.normalForm(goal.domain(), List.of(goal.expr()), 20_000);
    for (List<Expr> way : Factoring.completedSquares(form, form.of(goal.expr()))) {
      Expr sum = Expr.sum(way);
      if (sum.op() == Op.SUM
          && way.stream().allMatch(landscape::looksNonnegative)
          && landscape.looksDefined(sum)) {
        return Identities.rewrite(goal, sum, session, Structure::byTerms);
      }
    }
    return null;
  }
}
