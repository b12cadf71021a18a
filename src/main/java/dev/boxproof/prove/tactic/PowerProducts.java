package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.ProductForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.PowerProduct;
import dev.boxproof.rules.Scale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises products of powers of convex and concave functions, however they are written. */
final class PowerProducts {
  private final Goal goal;
  private final Session session;
  private final Landscape landscape;
  private final boolean convex;
  private final List<Expr> constants = new ArrayList<>();
  private final Map<Expr, Rational> powers = new LinkedHashMap<>();

  private PowerProducts(Goal goal, Expr product, int sign, Session session) {
    this.goal = goal;
    this.session = session;
    landscape = session.landscape(goal.domain());
    convex = sign > 0;
    ProductForm.ofMagnitude(product)
        .factors()
        .forEach(
            (factor, exponent) -> {
              Expr base = magnitude(factor, landscape);
              if (base.isConstant()) {
                constants.add(base.pow(exponent));
              } else {
                powers.merge(base, exponent, Rational::add);
              }
            });
    powers.values().removeIf(Rational::isZero);
  }

  static @Nullable Proof byFactors(Goal goal, Session session) {
    return attempt(goal, goal.expr(), session);
  }

  /** The same after factoring, for products that were multiplied out. */
  static @Nullable Proof byNormalForm(Goal goal, Session session) {
    Expr factored = Simplifying.factored(goal, session).toExpr();
    return factored.equals(goal.expr()) ? null : attempt(goal, factored, session);
  }

  /** The absolute value of an expression, without {@code abs} if it looks to keep its sign. */
  static Expr magnitude(Expr e, Landscape landscape) {
    int sign = Structure.signOf(e, landscape);
    return sign == 0 ? e.apply(Op.ABS) : e.multiply(Rational.of(sign));
  }

  private static @Nullable Proof attempt(Goal goal, Expr product, Session session) {
    Expr unsigned = product.op() == Op.NEGATE ? product.arg(0) : product;
    if (ProductForm.ofMagnitude(unsigned).factors().containsKey(unsigned)
        || unsigned.op() == Op.ABS) {
      return null;
    }
    int sign = session.landscape(goal.domain()).sign(product);
    return sign == 0 ? null : new PowerProducts(goal, product, sign, session).prove();
  }

  private @Nullable Proof prove() {
    if (powers.size() == 1 && powers.containsValue(Rational.ONE)) {
      Expr base = powers.keySet().iterator().next();
      return Identities.rewrite(
          goal,
          Expr.product(constants).multiply(convex ? base : base.negate()),
          session,
          (plain, s) -> s.prove(plain));
    }
    List<Expr> misfits = powers.keySet().stream().filter(base -> !fits(base)).toList();
    Proof proof = misfits.isEmpty() ? apply(powers) : null;
    Set<List<Expr>> groups = new LinkedHashSet<>();
    if (!misfits.isEmpty()) {
      groups.add(misfits);
    }
    powers.keySet().forEach(base -> groups.add(List.of(base)));
    groups.addAll(Combinations.components(List.copyOf(powers.keySet())));
    for (List<Expr> group : groups) {
      if (proof == null && group.containsAll(misfits) && group.size() < powers.size()) {
        proof = applyMerging(group);
      }
    }
    return proof;
  }

  private boolean fits(Expr base) {
    boolean rising = exponent(base).signum() > 0;
    return (convex || rising) && landscape.looksConvex(convex && rising ? base : base.negate());
  }

  private Rational exponent(Expr base) {
    return powers.getOrDefault(base, Rational.ZERO);
  }

  /** Makes a group of factors one base, with the exponent that brings the sum to exactly 1. */
  private @Nullable Proof applyMerging(List<Expr> group) {
    Map<Expr, Rational> merged = new LinkedHashMap<>(powers);
    group.forEach(merged::remove);
    Rational exponent =
        Rational.ONE.subtract(merged.values().stream().reduce(Rational.ZERO, Rational::add));
    if (exponent.signum() <= 0) {
      return null;
    }
    Expr base = Expr.product(group.stream().map(b -> b.pow(exponent(b).divide(exponent))).toList());
    merged.put(base, exponent);
    return landscape.looksConvex(convex ? base : base.negate()) ? apply(merged) : null;
  }

  private @Nullable Proof apply(Map<Expr, Rational> chosen) {
    PowerProduct rule =
        new PowerProduct(
            List.copyOf(chosen.keySet()), chosen.values().stream().map(Expr::of).toList());
    Expr product = convex ? rule.product() : rule.product().negate();
    if (!Identities.applies(rule, goal.about(product))) {
      return null;
    }
    Expr factor = Expr.product(constants);
    if (factor.equals(Expr.ONE)) {
      return Identities.rewrite(goal, product, session, rule);
    }
    Scale scale = new Scale(factor, product);
    return Identities.rewrite(
        goal, factor.multiply(product), session, (scaled, s) -> s.apply(scaled, scale, rule));
  }
}
