package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Pairing;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Survey;
import dev.boxproof.rules.EitherPiece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a McCormick estimator bounds its function, one operation at a time. Each step leaves
 * the same kind of goal for the operands, whose estimators are told by their values at samples.
 */
final class Estimates {
  /** A margin with more slack than this share of its size is first left to subdivision. */
  private static final double CLOSE = 1e-3;

  private static final List<Function<Estimate, @Nullable Proof>> STEPS =
      List.of(
          Estimates::withoutFactor,
          OperandEstimates::ofTerms,
          MonotoneEstimates::ofFunction,
          MonotoneEstimates::ofFraction,
          OperandEstimates::ofOperands,
          Estimates::ofTransformed);

  private Estimates() {}

  static @Nullable Proof match(Goal goal, Session session) {
    List<Estimate> readings = readings(goal, session);
    for (Function<Estimate, @Nullable Proof> step : STEPS) {
      for (Estimate estimate : readings) {
        Proof proof = step.apply(estimate);
        if (proof != null) {
          return proof;
        }
      }
    }
    for (Estimate estimate : readings) {
      Proof proof = ofPieces(estimate);
      proof = proof != null ? proof : ofRewritten(estimate);
      if (proof != null) {
        return proof;
      }
    }
    return null;
  }

  /** The ways to read a margin with two varying terms as a concave one plus a function. */
  private static List<Estimate> readings(Goal goal, Session session) {
    List<Expr> terms = new ArrayList<>(goal.expr().args());
    boolean weak = goal.statement() instanceof Statement.Sign sign && !sign.strict();
    terms.removeIf(Expr::isConstant);
    if (!weak || goal.expr().op() != Op.SUM || terms.size() != 2) {
      return List.of();
    }
    Landscape landscape = session.landscape(goal.domain());
    Survey survey = landscape.survey(goal.expr());
    List<Estimate> readings = new ArrayList<>();
    if (survey.lowest() <= CLOSE * survey.scale() || session.deservesAlgebra(goal)) {
      for (Expr function : terms) {
        List<Expr> rest = new ArrayList<>(goal.expr().args());
        rest.remove(function);
        Expr estimator = Expr.sum(rest);
        if (!AffineForm.isAffine(function) && landscape.looksConvex(estimator.negate())) {
          readings.add(new Estimate(goal, session, estimator, function));
        }
      }
    }
    return readings;
  }

  /** Divides out a factor such as pi, after which the coefficients are numbers again. */
  private static @Nullable Proof withoutFactor(Estimate estimate) {
    Scaled function = Scaled.of(estimate.function());
    Scaled estimator = Scaled.of(estimate.estimator());
    Expr sign = Expr.of(Estimate.sign(function.factor()));
    Expr size = function.factor().multiply(sign);
    Expr ratio = Estimate.ratio(estimator.factor(), size);
    if (size.isNumber() || ratio.depth() >= estimator.factor().depth()) {
      return null;
    }
    Expr margin = ratio.multiply(estimator.core()).add(sign.multiply(function.core()));
    return estimate.asSumOf(List.of(size.multiply(margin)));
  }

  /** The least of two estimators bounds a function if each does. */
  static @Nullable Proof ofPieces(Estimate estimate) {
    Scaled estimator = Scaled.of(estimate.estimator());
    Op op = estimator.core().op();
    if (Estimate.sign(estimator.factor()) > 0 ? op != Op.MIN : op != Op.MAX && op != Op.ABS) {
      return null;
    }
    EitherPiece rule = new EitherPiece(estimator.factor(), estimator.core(), estimate.function());
    return estimate.regroup(rule.margin(), (g, s) -> s.apply(g, rule));
  }

  /** An estimator {@code c0 + c1*T(phi)} leaves a question about one variable. */
  private static @Nullable Proof ofTransformed(Estimate estimate) {
    Expr phi = Scaled.of(estimate.function()).core();
    Expr rest = estimate.estimator().substitute(phi, Expr.PI);
    return rest.isConstant() ? Naming.name(estimate.goal(), phi, estimate.session()) : null;
  }

  /** A general power is estimated as an exponential, and a product in the groups of equation 40. */
  private static @Nullable Proof ofRewritten(Estimate estimate) {
    Scaled function = Scaled.of(estimate.function());
    Expr f = function.core();
    Optional<Expr> rewritten =
        f.op() == Op.POWER && !f.arg(0).isConstant() && !f.arg(1).isConstant()
            ? Optional.of(f.arg(1).multiply(f.arg(0).apply(Op.LOG)).apply(Op.EXP))
            : Pairing.of(f, base -> estimate.landscape().looksConvex(base.negate()))
                .map(Pairing::toExpr);
    if (rewritten.isEmpty() || rewritten.get().equals(f)) {
      return null;
    }
    Expr margin = estimate.estimator().add(function.factor().multiply(rewritten.get()));
    return estimate.regroup(margin, Estimates::match);
  }
}
