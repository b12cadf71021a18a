package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.relax.factor.Curve;
import dev.boxproof.relax.factor.Envelope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * McCormick's composition of a smooth function's envelope with the estimators of its operand. The
 * concave side is the convex side of the negated function.
 */
final class Univariate {
  private static final int MAX_TANGENTS = 16;
  private static final int GRID = 64;

  /** Tangents are added until they are this share of the function's variation from its envelope. */
  private static final double TANGENT_GAP = 1e-3;

  private final Expr node;
  private final Curvature side;
  private final Operand operand;
  private final Workbench bench;
  private final Curve function;
  private final Curve oriented;
  private final Interval range;

  Univariate(Expr node, Curvature side, Operand operand, Workbench bench) {
    this.node = node;
    this.side = side;
    this.operand = operand;
    this.bench = bench;
    this.function = Curve.of(node);
    this.oriented = function.oriented(side);
    this.range = operand.range().hull();
  }

  /** The estimator, or none if a constant is as good as anything that is found. */
  Optional<Expr> estimator() {
    boolean affine = AffineForm.isAffine(operand.expr());
    boolean curved = oriented.has(Curvature.CONVEX, range);
    // The rounded range may reach past an inflection or out of the domain, as that of pi does.
    if (affine && (curved || bench.provesShape(side, node))) {
      return Optional.of(node);
    }
    Optional<Expr> composed = curved ? composed() : Optional.empty();
    if (composed.isPresent() || !range.isBounded()) {
      return composed;
    }
    Envelope envelope = new Envelope(oriented, range);
    if (oriented.has(Curvature.CONCAVE, range)) {
      return secant();
    }
    Optional<Expr> bent =
        affine && !envelope.isSecant() ? lineThenCurve(envelope) : Optional.empty();
    return bent.isPresent() ? bent : tangents(envelope);
  }

  /** The function itself, at the estimator of its operand that moves it the safe way. */
  private Optional<Expr> composed() {
    Interval slopes = oriented.slope(range);
    if (slopes.lo() < 0 && slopes.hi() > 0) {
      return node.op() == Op.POWER || node.op() == Op.COSH
          ? ofDistanceFromZero()
          : Optional.empty();
    }
    Curvature inner = slopes.lo() >= 0 ? Curvature.CONVEX : Curvature.CONCAVE;
    Optional<Expr> argument = operand.estimators().apply(inner);
    if (argument.isEmpty() || argument.get().isConstant()) {
      return Optional.empty();
    }
    if (argument.get().equals(operand.expr())) {
      return Optional.of(node);
    }
    Expr estimator = operand.estimator(inner).orElseThrow();
    Expr safe = staysInRange(estimator, inner) ? estimator : operand.cutOff(estimator, inner);
    boolean periodic = node.op() == Op.SIN || node.op() == Op.COS || node.op() == Op.TAN;
    Interval reach = bench.natural(safe).hull(bench.natural(operand.expr()));
    return periodic && !keepsShape(reach, inner)
        ? Optional.empty()
        : Optional.of(function.apply(safe));
  }

  /** Whether the estimator needs no cutting off, to be tight or to keep the function's shape. */
  private boolean staysInRange(Expr estimator, Curvature inner) {
    Optional<Rational> end = operand.range().end(inner);
    if (end.isEmpty()) {
      return true;
    }
    Interval reach = bench.natural(estimator);
    boolean under = inner == Curvature.CONVEX;
    Interval zone =
        under
            ? Interval.of(Math.min(reach.lo(), range.lo()), range.hi())
            : Interval.of(range.lo(), Math.max(reach.hi(), range.hi()));
    double allowance = range.isBounded() ? 1e-4 * range.width() : 0;
    Expr room = inner.orient(estimator.subtract(Expr.of(end.get())));
    return keepsShape(zone, inner)
        && bench.seemsNonnegative(room.add(Expr.of(Rational.ofDouble(allowance))));
  }

  private boolean keepsShape(Interval zone, Curvature inner) {
    Interval slopes = oriented.slope(zone);
    return oriented.has(Curvature.CONVEX, zone)
        && (inner == Curvature.CONVEX ? slopes.lo() >= 0 : slopes.hi() <= 0);
  }

  /** An even function grows with |u|, which is at least U, -O and 0. */
  private Optional<Expr> ofDistanceFromZero() {
    List<Expr> distances = new ArrayList<>();
    operand.estimator(Curvature.CONVEX).ifPresent(distances::add);
    operand.estimator(Curvature.CONCAVE).map(Expr::negate).ifPresent(distances::add);
    distances.removeIf(Expr::isConstant);
    distances.add(Expr.ZERO);
    return Pieces.best(Curvature.CONVEX, distances).map(function::apply);
  }

  private Optional<Expr> secant() {
    Expr lo = Expr.of(operand.range().lower().orElseThrow());
    Expr hi = Expr.of(operand.range().upper().orElseThrow());
    double rise =
        ShortDecimals.enclose(function.apply(hi).subtract(function.apply(lo))).mignitude();
    if (!(rise > 1e-6 * function.value(range).width())) {
      return Optional.empty();
    }
    return Line.through(lo, function.apply(lo), hi, function.apply(hi), side)
        .flatMap(line -> line.at(operand, side));
  }

  /**
   * The envelope across one inflection: a line from one end to where it touches at p, and then the
   * curve, written {@code s*u + (f(w) - s*w) + c} with w the larger (or smaller) of u and p.
   */
  private Optional<Expr> lineThenCurve(Envelope envelope) {
    for (int direction : new int[] {1, -1}) {
      double start = direction > 0 ? range.lo() : range.hi();
      double end = direction > 0 ? range.hi() : range.lo();
      double guess = envelope.estimateSlope(start);
      double touch = envelope.touchFrom(start);
      double slope = oriented.estimateSlope(touch);
      if (!Double.isFinite(slope) || !(Math.abs(slope - guess) < slopeScale() / 10)) {
        continue;
      }
      Rational p = ShortDecimals.nearest(touch, range.width());
      Interval arc =
          Interval.point(touch).hull(ShortDecimals.enclose(Expr.of(p))).hull(Interval.point(end));
      if (touch == start || !oriented.has(Curvature.CONVEX, arc)) {
        continue;
      }
      // A slope just short of the curve's keeps f(w) - s*w monotone.
      Optional<Rational> s =
          ShortDecimals.below(direction * oriented.estimateSlope(p.estimate()), slopeScale())
              .map(size -> size.multiply(Rational.of(direction)));
      if (s.isPresent()) {
        double intercept = oriented.intercept(s.get().estimate(), range, touch);
        double atTouch = oriented.estimate(p.estimate()) - s.get().estimate() * p.estimate();
        Expr w = direction > 0 ? operand.expr().max(Expr.of(p)) : operand.expr().min(Expr.of(p));
        Rational signed = side == Curvature.CONVEX ? s.get() : s.get().negate();
        Expr bend = function.apply(w).subtract(w.multiply(signed));
        return ShortDecimals.below(intercept - atTouch, variation())
            .map(
                c ->
                    Expr.sum(
                        List.of(operand.expr().multiply(signed), bend, side.orient(Expr.of(c)))));
      }
    }
    return Optional.empty();
  }

  /** The largest of some lines that support the envelope, each added where it gains most. */
  private Optional<Expr> tangents(Envelope envelope) {
    List<Envelope.Line> supports = new ArrayList<>();
    for (int i = 0; i <= GRID; i++) {
      envelope.support(gridPoint(i)).ifPresent(supports::add);
    }
    double floor = oriented.value(range).lo();
    List<Envelope.Line> chosen = new ArrayList<>();
    while (chosen.size() < MAX_TANGENTS) {
      double largest = TANGENT_GAP * variation();
      Optional<Envelope.Line> next = Optional.empty();
      for (int i = 0; i <= GRID; i++) {
        double t = gridPoint(i);
        double height = chosen.stream().mapToDouble(line -> line.at(t)).reduce(floor, Math::max);
        for (Envelope.Line support : supports) {
          if (support.at(t) - height > largest) {
            largest = support.at(t) - height;
            next = Optional.of(support);
          }
        }
      }
      if (next.isEmpty()) {
        break;
      }
      chosen.add(next.get());
    }
    chosen.sort(Comparator.comparingDouble(Envelope.Line::slope));
    List<Expr> pieces = new ArrayList<>();
    for (Envelope.Line support : chosen) {
      rounded(support.slope()).flatMap(line -> line.at(operand, side)).ifPresent(pieces::add);
    }
    if (!envelope.isSecant()) {
      bench.range(node).end(side).map(Expr::of).ifPresent(pieces::add);
    }
    return Pieces.best(side, pieces);
  }

  private Optional<Line> rounded(double slope) {
    Rational s = ShortDecimals.nearest(slope, slopeScale());
    return ShortDecimals.below(oriented.intercept(s.estimate(), range, Double.NaN), variation())
        .map(intercept -> new Line(s, intercept))
        .map(line -> side == Curvature.CONVEX ? line : line.negate());
  }

  private double gridPoint(int i) {
    return range.lo() + range.width() * i / GRID;
  }

  private double variation() {
    return function.value(range).width();
  }

  private double slopeScale() {
    return variation() / range.width();
  }
}
