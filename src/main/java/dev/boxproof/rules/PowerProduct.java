package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The curvature of a product of powers of nonnegative functions. It is concave if the exponents are
 * positive with a sum of at most 1 and the bases are concave. It is convex if the bases with
 * negative exponents are concave, and the only other base, if any, is convex and brings the sum to
 * at least 1. After a power transformation this is the paper's Propositions 10, 11 and 16 to 18.
 */
public record PowerProduct(List<Expr> bases, List<Expr> exponents) implements Rule {
  @Override
  public String keyword() {
    return "power-product";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.exprs(bases).exprs(exponents);
  }

  /** The product of the powers, as this rule expects to find it. */
  public Expr product() {
    require(bases.size() == exponents.size(), "each base needs an exponent");
    List<Expr> powers = new ArrayList<>();
    for (int i = 0; i < bases.size(); i++) {
      powers.add(bases.get(i).pow(exponents.get(i)));
    }
    return Expr.product(powers);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    boolean convex = goal.expr().equals(product());
    require(convex || goal.expr().equals(product().negate()), "the goal is not that product");
    Premises premises = new Premises(goal).defined(goal.domain(), bases);
    Rational sum = Rational.ZERO;
    int positive = 0;
    for (int i = 0; i < bases.size(); i++) {
      Expr base = bases.get(i);
      require(
          exponents.get(i).isNumber() && !exponents.get(i).isZero(), "an exponent is not allowed");
      boolean rising = exponents.get(i).value().signum() > 0;
      sum = sum.add(exponents.get(i).value());
      positive += rising ? 1 : 0;
      premises.sign(base, !rising).convex(convex && rising ? base : base.negate());
    }
    int excess = sum.compareTo(Rational.ONE);
    require(
        convex
            ? positive == 0 || (positive == 1 && excess >= 0)
            : positive == bases.size() && excess <= 0,
        "the exponents do not give that curvature");
    return premises.list();
  }
}
