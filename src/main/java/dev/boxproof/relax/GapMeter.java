package dev.boxproof.relax;

import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Extrema;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Support;
import dev.boxproof.relax.gap.GapEstimates;
import dev.boxproof.relax.gap.Integral;
import java.util.Map;
import java.util.Optional;

/** Measures a proved estimator's gaps, beside those of the factorable one. */
final class GapMeter {
  /** The room left on each side of a maximum, so as not to show the coefficients' last digits. */
  private static final double SLACK = 2e-4;

  private GapMeter() {}

  static Gaps measure(Proposal proposal, Optional<Expr> factorable, Options options) {
    Domain box = proposal.box();
    for (Variable variable : box.variables()) {
      if (!Support.range(variable).isBounded()) {
        throw new IllegalArgumentException("gaps need a bounded box, not " + variable);
      }
    }
    Expr estimator = proposal.estimator();
    Expr gap = proposal.gapOf(estimator);
    GapEstimates own = GapEstimates.of(gap, box);
    GapEstimates baseline = new GapEstimates(Double.NaN, Double.NaN);
    GapEstimates combined = own;
    if (factorable.isPresent()) {
      Expr plain = factorable.get();
      Expr better =
          proposal.side() == Curvature.CONVEX ? plain.max(estimator) : plain.min(estimator);
      baseline = plain.equals(estimator) ? own : GapEstimates.of(proposal.gapOf(plain), box);
      combined = plain.equals(estimator) ? own : GapEstimates.of(proposal.gapOf(better), box);
    }
    Budget budget = new Budget(options);
    Interval total = Integral.enclose(gap, box, budget::isSpent);
    return new Gaps(
        maximum(gap, box, options),
        total,
        Math.max(total.lo(), Math.min(total.hi(), own.total())),
        GapEstimates.reduction(own.maximum(), baseline.maximum()),
        GapEstimates.reduction(own.total(), baseline.total()),
        GapEstimates.reduction(combined.total(), baseline.total()));
  }

  /** Beyond two variables a ridge of kinks can take any time, so less is asked. */
  private static Interval maximum(Expr gap, Domain box, Options options) {
    Minimum minimum =
        gap.variables().size() <= 2
            ? Extrema.minimum(box, gap.negate(), SLACK, options)
            : Extrema.minimum(box, gap.negate(), 5e-3, Attempts.brief(options));
    double attained = -minimum.upper().map(Rational::doubleUp).orElse(0.0);
    double bound = -minimum.lower().map(Rational::doubleDown).orElse(Double.NEGATIVE_INFINITY);
    return Interval.of(Math.max(0, attained * (1 - SLACK)), bound);
  }

  static double reductionAt(Proposal proposal, Optional<Expr> factorable, Point point) {
    return factorable.isEmpty()
        ? Double.NaN
        : GapEstimates.reduction(
            gapAt(proposal, proposal.estimator(), point), gapAt(proposal, factorable.get(), point));
  }

  /** A gap that rounding cannot tell from 0 is 0. */
  private static double gapAt(Proposal proposal, Expr estimator, Point point) {
    Expr constant = proposal.gapOf(estimator).substitute(point.substitution());
    Interval gap = new Enclosures(Map.of()).of(constant);
    return gap.contains(0) ? 0 : gap.midpoint();
  }
}
