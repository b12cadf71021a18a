package dev.boxproof.relax.factor;

import dev.boxproof.claim.Curvature;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Scaled;
import dev.boxproof.interval.Interval;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** One smooth operation as a function of one variable, and the lines that lie under it. */
public final class Curve {
  /** The variable of every curve. */
  public static final Expr T = Expr.variable("t");

  private static final int MAX_PIECES = 400;

  private final Expr body;
  private final Expr slope;
  private final Expr bend;

  /** The body must be twice differentiable inside every interval on which it has a value. */
  public Curve(Expr body) {
    Derivatives derivatives = new Derivatives();
    this.body = body;
    this.slope = derivatives.partial(body, T);
    this.bend = derivatives.partial(slope, T);
  }

  /** What varies in a node that has one varying argument: that argument, less constant factors. */
  public static Expr operand(Expr node) {
    return Scaled.of(node.arg(node.arg(0).isConstant() ? 1 : 0)).core();
  }

  /** The node as a function of its {@link #operand}. */
  public static Curve of(Expr node) {
    return new Curve(node.substitute(operand(node), T));
  }

  /** The curve whose underestimators give this one's estimators of the given curvature. */
  public Curve oriented(Curvature curvature) {
    return curvature == Curvature.CONVEX ? this : new Curve(body.negate());
  }

  public Expr apply(Expr argument) {
    return body.substitute(T, argument);
  }

  public Interval value(Interval x) {
    return at(x).of(body);
  }

  public Interval slope(Interval x) {
    return at(x).of(slope);
  }

  public boolean isDefined(Interval x) {
    return at(x).isDefined(body);
  }

  /** Whether the curve certainly has a value and the given curvature on the whole interval. */
  public boolean has(Curvature curvature, Interval x) {
    Enclosures enclosures = at(x);
    Interval second = enclosures.of(bend);
    return enclosures.isDefined(body)
        && !second.isEmpty()
        && (curvature == Curvature.CONVEX ? second.lo() >= 0 : second.hi() <= 0);
  }

  /**
   * A proved lower bound of {@code f(t) - s*t} where f has a value in the bounded range: the
   * intercept of a line of slope s under the curve. It is negative infinity if none is found.
   *
   * @param contact where the line is expected to touch; any value is safe
   */
  public double intercept(double s, Interval range, double contact) {
    double lowest = Double.POSITIVE_INFINITY;
    double attained = Math.min(attained(s, range.lo()), attained(s, range.hi()));
    Deque<Interval> pieces = new ArrayDeque<>();
    pieces.add(range);
    for (int count = 0; !pieces.isEmpty(); count++) {
      Interval piece = pieces.remove();
      Interval natural = excess(s, piece);
      double middle = piece.lo() < 0 && piece.hi() > 0 ? 0 : piece.midpoint();
      if (natural.isEmpty()) {
        continue;
      }
      if (has(Curvature.CONCAVE, piece)) {
        double atEnds = excess(s, point(piece.lo())).hull(excess(s, point(piece.hi()))).lo();
        lowest = Math.min(lowest, atEnds);
      } else if (has(Curvature.CONVEX, piece)) {
        double touch = touchPoint(s, piece, contact);
        lowest = Math.min(lowest, Math.max(natural.lo(), tangentBound(s, piece, touch)));
        attained = Math.min(attained, attained(s, touch));
      } else if (natural.lo() >= attained || count > MAX_PIECES) {
        lowest = Math.min(lowest, natural.lo());
      } else {
        pieces.add(Interval.of(piece.lo(), middle));
        pieces.add(Interval.of(middle, piece.hi()));
      }
    }
    return lowest == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : lowest;
  }

  /** About where the slope is s on an interval of convexity, or the end nearest to that. */
  public double touchPoint(double s, Interval piece, double guess) {
    double lower = piece.lo();
    double upper = piece.hi();
    if (lower <= guess && guess <= upper && Math.abs(estimateSlope(guess) - s) <= 4 * Math.ulp(s)) {
      return guess;
    }
    if (estimateSlope(lower) >= s || estimateSlope(upper) <= s) {
      return estimateSlope(lower) >= s ? lower : upper;
    }
    for (int i = 0; i < 48; i++) {
      double middle = Interval.of(lower, upper).midpoint();
      if (estimateSlope(middle) < s) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    return Interval.of(lower, upper).midpoint();
  }

  /** The value in plain doubles, or NaN if there is none. */
  public double estimate(double t) {
    return Double.isFinite(t) ? centre(value(point(t))) : Double.NaN;
  }

  /** The slope in plain doubles, or NaN if there is none. */
  public double estimateSlope(double t) {
    return Double.isFinite(t) ? centre(slope(point(t))) : Double.NaN;
  }

  private double tangentBound(double s, Interval piece, double touch) {
    Enclosures there = at(point(touch));
    if (!there.isDefined(slope)) {
      return Double.NEGATIVE_INFINITY;
    }
    Interval rise = there.of(slope).subtract(point(s)).multiply(piece.subtract(point(touch)));
    return excess(s, point(touch)).add(rise).lo();
  }

  private double attained(double s, double t) {
    Interval excess = excess(s, point(t));
    return excess.isEmpty() ? Double.POSITIVE_INFINITY : excess.hi();
  }

  private Interval excess(double s, Interval x) {
    return value(x).subtract(point(s).multiply(x));
  }

  private static double centre(Interval x) {
    return x.isEmpty() ? Double.NaN : x.lo() / 2 + x.hi() / 2;
  }

  private static Interval point(double x) {
    return Interval.point(x);
  }

  private static Enclosures at(Interval x) {
    return new Enclosures(Map.of(T, x));
  }
}
