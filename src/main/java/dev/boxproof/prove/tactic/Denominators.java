package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Constraint;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.rules.Assume;
import dev.boxproof.rules.Product;
import dev.boxproof.rules.Widen;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies inequality assumptions through by the positive variables that they divide by. On a
 * wide box a polynomial is far closer to its linearisation than a quotient is.
 */
final class Denominators {
  private Denominators() {}

  /** An assumption times its denominators, as that product and multiplied out. */
  private record Cleared(Expr product, Expr expanded) {}

  static @Nullable Proof clearFromAssumptions(Goal goal, Session session) {
    Enclosures box = session.subdivisions().over(goal.domain());
    List<Cleared> cleared = new ArrayList<>();
    List<Expr> kept = new ArrayList<>();
    for (Constraint assumption : goal.domain().assumptions()) {
      Map<Expr, Rational> denominator = denominator(assumption.expr(), box);
      if (assumption.isEquation() || denominator.isEmpty()) {
        kept.add(assumption.expr());
      } else {
        Expr expanded = expand(assumption.expr(), denominator);
        cleared.add(new Cleared(product(denominator).multiply(assumption.expr()), expanded));
        kept.add(expanded);
      }
    }
    return cleared.isEmpty() ? null : assumeEach(goal, cleared, kept, session);
  }

  private static @Nullable Proof assumeEach(
      Goal goal, List<Cleared> cleared, List<Expr> kept, Session session) {
    if (cleared.isEmpty()) {
      return session.apply(goal, new Widen(kept, false), (g, s) -> s.subdivisions().attempt(g));
    }
    Cleared first = cleared.get(0);
    Goal lemma = Goal.sign(goal.domain(), first.expanded(), false);
    Proof proof = Identities.rewrite(lemma, first.product(), session, new Product(List.of()));
    if (proof == null) {
      return null;
    }
    session.learn(proof);
    List<Cleared> rest = cleared.subList(1, cleared.size());
    return session.apply(
        goal, new Assume(first.expanded()), (g, s) -> assumeEach(g, rest, kept, s));
  }

  /** The highest power of each positive variable by which a term divides. */
  private static Map<Expr, Rational> denominator(Expr e, Enclosures box) {
    Map<Expr, Rational> powers = new LinkedHashMap<>();
    for (Expr term : LinearForm.of(e).parts().keySet()) {
      for (Map.Entry<Expr, Rational> power : ProductForm.of(term).factors().entrySet()) {
        Expr factor = power.getKey();
        if (power.getValue().signum() < 0
            && factor.op() == Op.VARIABLE
            && box.of(factor).lo() > 0) {
          powers.merge(factor, power.getValue().negate(), Rational::max);
        }
      }
    }
    return powers;
  }

  private static Expr expand(Expr e, Map<Expr, Rational> denominator) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : LinearForm.of(e).summands()) {
      Map<Expr, Rational> powers = new LinkedHashMap<>(ProductForm.of(term).factors());
      denominator.forEach((variable, power) -> powers.merge(variable, power, Rational::add));
      terms.add(product(powers));
    }
    return Expr.sum(terms);
  }

  private static Expr product(Map<Expr, Rational> powers) {
    List<Expr> factors = new ArrayList<>();
    powers.forEach((factor, power) -> factors.add(factor.pow(power)));
    return Expr.product(factors);
  }
}
