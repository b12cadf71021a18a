package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.List;

/**
 * The curvature of T(u1 + ... + un), for nonnegative terms, from that of each T(ui). It is convex
 * for the logarithm (log-sum-exp) and for a power in (0, 1] (a norm); it is concave for a power
 * above 1 or below 0 (a power mean). All of these are nondecreasing in each T(ui).
 */
public record MeanOfTerms() implements Rule {
  @Override
  public String keyword() {
    return "mean";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireConvexity(goal);
    Curvature curvature = goal.expr().op() == Op.NEGATE ? Curvature.CONCAVE : Curvature.CONVEX;
    Expr mean = curvature.orient(goal.expr());
    boolean logarithm = mean.op() == Op.LOG;
    require(logarithm || ProductForm.isPower(mean), "the expression is no power or logarithm");
    require(mean.arg(0).op() == Op.SUM, "the argument is not a sum");
    Rational power = logarithm ? Rational.ZERO : ProductForm.exponent(mean);
    boolean norm = power.signum() >= 0 && power.compareTo(Rational.ONE) <= 0;
    require(norm == (curvature == Curvature.CONVEX), "the power does not give that curvature");
    Premises premises = new Premises(goal);
    for (Expr term : mean.arg(0).args()) {
      premises
          .sign(term, power.signum() <= 0)
          .convex(curvature.orient(logarithm ? term.apply(Op.LOG) : term.pow(power)));
    }
    return premises.list();
  }
}
