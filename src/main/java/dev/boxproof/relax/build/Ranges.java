package dev.boxproof.relax.build;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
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

  /**
   * A proved lower bound, and about the least value.
   *
   * @param isEasy whether that value is the natural enclosure's, or is taken at a vertex
   */
  private record Infimum(double bound, double attained, boolean isEasy) {}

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
    Infimum lowest = infimum(e);
    Infimum highest = infimum(e.negate());
    double width = -highest.bound() - lowest.bound();
    return new Range(
        lowerEnd(e, lowest, width), lowerEnd(e.negate(), highest, width).map(Rational::negate));
  }

  private Infimum infimum(Expr e) {
    double lo = natural.of(e).lo();
    if (!repeatsAVariable(e)) {
      return new Infimum(lo, lo, true);
    }
    Minimum minimum = Extrema.minimum(box, e, RELATIVE_GAP, oracle.quickOptions());
    double bound = Math.max(lo, minimum.lower().map(Rational::doubleDown).orElse(lo));
    double attained = minimum.upper().map(Rational::estimate).orElse(bound);
    return new Infimum(
        bound, attained, minimum.best().filter(best -> isVertex(best.lower(), e)).isPresent());
  }

  private boolean isVertex(Point point, Expr e) {
    List<Expr> used = e.variables();
    return box.variables().stream()
        .filter(variable -> used.contains(variable.symbol()))
        .allMatch(
            variable -> {
              Expr x = Expr.of(point.get(variable.name()));
              return x.equals(variable.lower().value()) || x.equals(variable.upper().value());
            });
  }

  private Optional<Rational> lowerEnd(Expr e, Infimum infimum, double width) {
    double lo = infimum.bound();
    if (!Double.isFinite(lo)) {
      return Optional.empty();
    }
    double size = Math.abs(lo);
    double span = Double.isFinite(width) && width > 0 ? width : Math.max(size, 1);
    // A small positive end keeps its digits, for the sake of logarithms and reciprocals.
    boolean nearZero = lo <= 0 && lo + width > 0;
    double scale = Math.min(nearZero ? Math.max(size, span / 1000) : size, span);
    double value = Double.isFinite(infimum.attained()) ? infimum.attained() : lo;
    Rational exact = ShortDecimals.nearest(value, scale / 100);
    // A contact inside the box is worth an exact proof only where a sign or a domain needs it.
    boolean wanted = infimum.isEasy() || exact.isZero() || exact.abs().equals(Rational.ONE);
    if (wanted
        && Math.abs(exact.estimate() - value) <= 1e-14 * (nearZero ? span : size)
        && ShortDecimals.isShort(Expr.of(exact))
        && (lo >= exact.doubleUp() || oracle.provesAtMost(Expr.of(exact), e))) {
      return Optional.of(exact);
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
