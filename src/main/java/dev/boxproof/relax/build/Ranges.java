package dev.boxproof.relax.build;

import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Extrema;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Support;
import dev.boxproof.relax.factor.Oracle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Sharp ranges (Remark 5) with short ends. An end is exact where it is a short decimal and proved,
 * and otherwise lies outside by a hair, so that the prover can find it again with slack.
 */
final class Ranges {
  private static final double RELATIVE_GAP = 2e-8;

  private final Domain box;
  private final Oracle oracle;
  private final Enclosures natural;
  private final Map<Expr, Range> known = new HashMap<>();

  Ranges(Domain box, Oracle oracle) {
    this.box = box;
    this.oracle = oracle;
    this.natural = Support.enclosures(box);
  }

  Interval natural(Expr e) {
    return natural.of(e);
  }

  Range of(Expr e) {
    return known.computeIfAbsent(e, this::compute);
  }

  private Range compute(Expr e) {
    if (e.op() == Op.NEGATE) {
      return compute(e.arg(0)).negate();
    }
    double lo = infimum(e);
    double hi = -infimum(e.negate());
    return new Range(
        lowerEnd(e, lo, hi - lo), lowerEnd(e.negate(), -hi, hi - lo).map(Rational::negate));
  }

  private double infimum(Expr e) {
    double lo = natural.of(e).lo();
    if (!repeatsAVariable(e)) {
      return lo;
    }
    Minimum minimum = Extrema.minimum(box, e, RELATIVE_GAP, oracle.quickOptions());
    return Math.max(lo, minimum.lower().map(Rational::doubleDown).orElse(lo));
  }

  private Optional<Rational> lowerEnd(Expr e, double lo, double width) {
    if (!Double.isFinite(lo)) {
      return Optional.empty();
    }
    double size = Math.abs(lo);
    double span = Double.isFinite(width) && width > 0 ? width : Math.max(size, 1);
    // A small positive end keeps its digits, for the sake of logarithms and reciprocals.
    boolean nearZero = lo <= 0 && lo + width > 0;
    double scale = Math.min(nearZero ? Math.max(size, span / 1000) : size, span);
    Rational exact = ShortDecimals.nearest(lo, scale / 100);
    Rational plausible = ShortDecimals.nearest(lo, 10 * scale);
    for (Rational candidate : List.of(plausible, exact)) {
      double error = candidate.estimate() - lo;
      double tolerance = repeatsAVariable(e) ? 2 * RELATIVE_GAP : 1e-14;
      if (Math.abs(error) <= tolerance * (nearZero ? span : size)
          && ShortDecimals.isShort(Expr.of(candidate))
          && (lo >= candidate.doubleUp() || oracle.provesAtMost(Expr.of(candidate), e))) {
        return Optional.of(candidate);
      }
    }
    return ShortDecimals.below(lo, scale);
  }

  /** Otherwise the natural enclosure is the range, up to rounding. */
  private static boolean repeatsAVariable(Expr e) {
    Set<Expr> used = new HashSet<>();
    for (Expr node : Graph.nodes(List.of(e), Expr::isConstant)) {
      for (Expr arg : node.args()) {
        if (!arg.isConstant() && !used.add(arg)) {
          return true;
        }
      }
    }
    return false;
  }
}
