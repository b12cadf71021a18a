package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A goal read as {@code estimator + function >= 0}. Both carry their signs: for an overestimator O
 * of f they are O and -f, and for an underestimator U they are -U and f.
 */
record Estimate(Goal goal, Session session, Expr estimator, Expr function) {
  /** A constant plus varying terms. */
  record Terms(Expr constant, List<Expr> varying) {
    /** The terms of a sum or of a multiple of one, opened by one level only. */
    static Terms of(Expr e) {
      Scaled scaled = Scaled.of(e);
      List<Expr> constants = new ArrayList<>();
      List<Expr> varying = new ArrayList<>();
      for (Expr term :
          scaled.core().op() == Op.SUM ? scaled.core().args() : List.of(scaled.core())) {
        (term.isConstant() ? constants : varying).add(scaled.factor().multiply(term));
      }
      return new Terms(Expr.sum(constants), varying);
    }
  }

  /** The estimator as one term, and then opened for as long as it is one term and a constant. */
  List<Terms> readings() {
    List<Terms> readings = new ArrayList<>();
    Terms terms = new Terms(Expr.ZERO, List.of(estimator));
    readings.add(terms);
    while (terms.varying.size() == 1 && Scaled.of(terms.varying.get(0)).core().op() == Op.SUM) {
      Terms opened = Terms.of(terms.varying.get(0));
      terms = new Terms(terms.constant.add(opened.constant), opened.varying);
      readings.add(terms);
    }
    return readings;
  }

  Estimate swapped() {
    return new Estimate(goal, session, function, estimator);
  }

  Landscape landscape() {
    return session.landscape(goal.domain());
  }

  static int sign(Expr constant) {
    return Constants.sign(constant).orElse(1) < 0 ? -1 : 1;
  }

  /** A quotient of constants, without the factors that they share. */
  static Expr ratio(Expr a, Expr b) {
    List<Expr> powers = new ArrayList<>();
    ProductForm.of(a.divide(b)).factors().forEach((base, power) -> powers.add(base.pow(power)));
    return Expr.product(powers);
  }

  static boolean cancels(Expr e) {
    return LinearForm.of(e).toExpr().isZero();
  }

  /** The mean of an expression at the samples, or infinity if it is negative at one. */
  double meanSlack(Expr e) {
    if (landscape().survey(e).hasNegativeSample()) {
      return Double.POSITIVE_INFINITY;
    }
    ToDoubleFunction<double[]> value = landscape().estimator(e);
    return landscape().points().stream()
        .mapToDouble(value)
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** Proves the goal as a sum of parts that are each nonnegative. */
  @Nullable Proof asSumOf(List<Expr> parts) {
    return asSumOf(parts, (last, s) -> s.prove(last));
  }

  /** The same, with a tactic of its own for the last part. */
  @Nullable Proof asSumOf(List<Expr> parts, Tactic forLast) {
    List<Expr> kept = new ArrayList<>(parts);
    kept.removeIf(Estimate::cancels);
    for (Expr part : kept) {
      if (!session.isPlausible(goal.about(part), false)) {
        return null;
      }
    }
    return regroup(
        Expr.sum(kept),
        (sum, s) ->
            kept.size() > 1 && sum.expr().op() == Op.SUM
                ? s.apply(sum, new Sum(0), forLast)
                : s.prove(sum));
  }

  /** Rewrites the goal, and hands it to a tactic. */
  @Nullable Proof regroup(Expr replacement, Tactic then) {
    return Identities.rewrite(goal, replacement, session, then);
  }
}
