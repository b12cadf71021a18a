package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Compare;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares the two sides of a margin after raising both to a power or taking logarithms. */
final class Sides {
  private Sides() {}

  static @Nullable Proof compareTransformed(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    List<Expr> positive = new ArrayList<>();
    List<Expr> negative = new ArrayList<>();
    for (Expr term : LinearForm.of(goal.expr()).summands()) {
      boolean subtracted =
          term.op() == Op.NEGATE
              || LinearForm.of(term).parts().containsValue(Rational.MINUS_ONE)
              || Structure.signOf(term, landscape) < 0;
      (subtracted ? negative : positive).add(subtracted ? term.negate() : term);
    }
    Proof proof = compare(goal, Expr.sum(positive), Expr.sum(negative), session);
    // A lone radical or exponential against all the rest.
    for (Expr term : LinearForm.of(goal.expr()).summands()) {
      if (proof == null && !term.isConstant() && transformOf(term, Expr.PI) != null) {
        Expr rest = LinearForm.of(goal.expr().subtract(term)).toExpr();
        proof =
            landscape.sign(term) > 0
                ? compare(goal, term, rest.negate(), session)
                : compare(goal, rest, term.negate(), session);
      }
    }
    return proof;
  }

  private static @Nullable Proof compare(Goal goal, Expr larger, Expr smaller, Session session) {
    Expr t = Expr.variable(Ranges.freshName(goal.domain()));
    Expr transform = transformOf(larger, t);
    transform = transform == null ? transformOf(smaller, t) : transform;
    if (transform == null || larger.isZero() || smaller.isZero()) {
      return null;
    }
    Bound floor =
        transform.op() == Op.EXP ? Bound.INFINITE : new Bound(Expr.ZERO, transform.op() == Op.LOG);
    Rule rule =
        new Compare(
            larger, smaller, new Variable(t.name(), floor, Bound.INFINITE, false), transform);
    Tactic simplified =
        (compared, s) -> {
          Expr opened = Logarithms.expanded(compared.expr(), s.landscape(goal.domain()));
          return opened.equals(compared.expr())
              ? s.provePremise(compared, goal)
              : Identities.rewrite(compared, opened, s);
        };
    return Identities.rewrite(
        goal,
        larger.subtract(smaller),
        session,
        (difference, s) -> s.apply(difference, rule, simplified));
  }

  /** The function of t that undoes a side's radical, variable exponent or logarithm. */
  private static @Nullable Expr transformOf(Expr side, Expr t) {
    BigInteger degree = BigInteger.ONE;
    Map<Expr, Rational> factors = ProductForm.ofMagnitude(side).factors();
    for (Map.Entry<Expr, Rational> power : factors.entrySet()) {
      Expr base = power.getKey();
      if (!base.isConstant() && (base.op() == Op.EXP || base.op() == Op.POWER)) {
        return t.apply(Op.LOG);
      }
      if (!base.isConstant() && base.op() == Op.LOG && power.getValue().equals(Rational.ONE)) {
        return t.apply(Op.EXP);
      }
      BigInteger denominator = power.getValue().denominator();
      degree = degree.multiply(denominator).divide(degree.gcd(denominator));
    }
    if (degree.equals(BigInteger.ONE)) {
      return Kinks.occurIn(side) ? t.pow(2) : null;
    }
    return degree.bitLength() <= 2 ? t.pow(Rational.of(degree)) : t.apply(Op.LOG);
  }
}
