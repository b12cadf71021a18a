package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Factor;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a McCormick estimator bounds its function, one operation at a time. Each step leaves
 * the same kind of goal for the operands, whose estimators are told by their values at samples.
 */
public final class Estimates {
  /** A smooth margin with more slack than this share of its size is first left to subdivision. */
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

  /**
   * Whether a goal looks like a true bound by a piecewise estimator. Its slack is a hair along
   * whole faces, so subdivision is not worth trying first.
   */
  public static boolean looksLikeOne(Goal goal, Session session) {
    if (!isWeakSum(goal) || goal.expr().args().size() != 2 || !Kinks.occurIn(goal.expr())) {
      return false;
    }
    return Session.isHuge(goal)
        ? isDifferenceOfSums(goal)
        : session.isPlausible(goal, true)
            && readings(goal, session).stream()
                .anyMatch(reading -> Kinks.occurIn(reading.estimator()));
  }

  /** The one step that is cheap for a very large goal: the difference of two sums, term by term. */
  static @Nullable Proof matchTerms(Goal goal, Session session) {
    List<Expr> sides = goal.expr().args();

    return isWeakSum(goal) && isDifferenceOfSums(goal)
        ? OperandEstimates.ofTerms(new Estimate(goal, session, sides.get(0), sides.get(1)))
        : null;
  }

  private static boolean isDifferenceOfSums(Goal goal) {
    List<Expr> sides = goal.expr().args();
    return sides.size() == 2
        && sides.stream().allMatch(side -> Scaled.of(side).core().op() == Op.SUM);
  }

  private static boolean isWeakSum(Goal goal) {
    return goal.statement() instanceof Statement.Sign sign
        && !sign.strict()
        && goal.expr().op() == Op.SUM;
  }

  /** The ways to read a margin with two varying terms as a concave one plus a function. */
  private static List<Estimate> readings(Goal goal, Session session) {
    List<Expr> terms = new ArrayList<>(goal.expr().args());

    terms.removeIf(Expr::isConstant);
    if (!isWeakSum(goal) || terms.size() != 2) {
      return List.of();
    }
    Landscape landscape = session.landscape(goal.domain());
    Survey survey = landscape.survey(goal.expr());
    List<Estimate> readings = new ArrayList<>();
    if (Kinks.occurIn(goal.expr())
        || survey.lowest() <= CLOSE * survey.scale()
        || session.deservesAlgebra(goal)) {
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

  /**
   * A general power is estimated as an exponential, a signomial factor by factor, and a product in
   * the groups of equation 40.
   */
  private static @Nullable Proof ofRewritten(Estimate estimate) {
    Scaled function = Scaled.of(estimate.function());
    Expr f = function.core();
    Set<Expr> forms = new LinkedHashSet<>();
    if (f.op() == Op.POWER && !f.arg(0).isConstant() && !f.arg(1).isConstant()) {
      forms.add(f.arg(1).multiply(f.arg(0).apply(Op.LOG)).apply(Op.EXP));
    }
    Factor.distributed(f).ifPresent(forms::add);
    Pairing.of(f, base -> estimate.landscape().looksConvex(base.negate()))
        .ifPresent(pairing -> forms.add(pairing.toExpr()));
    forms.remove(f);
    Proof proof = null;
    for (Expr form : forms) {
      Expr margin = estimate.estimator().add(function.factor().multiply(form));
      proof = proof != null ? proof : estimate.regroup(margin, Estimates::match);
    }
    return proof;
  }
}
