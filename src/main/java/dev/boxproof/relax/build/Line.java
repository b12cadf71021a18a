package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.Optional;

/** The line {@code slope*t + intercept}, in short decimals. */
record Line(Rational slope, Rational intercept) {
  /**
   * A line through or just beside two points given by constants: under them for the convex side.
   * Where one point has short coordinates, the rounded line still goes through it.
   */
  static Optional<Line> through(Expr x0, Expr y0, Expr x1, Expr y1, Curvature side) {
    if (side == Curvature.CONCAVE) {
      return through(x0, y0.negate(), x1, y1.negate(), Curvature.CONVEX).map(Line::negate);
    }
    Expr run = x1.subtract(x0);
    Expr rise = y1.subtract(y0);
    Expr exactSlope = rise.divide(run);
    double steepness = ShortDecimals.enclose(exactSlope).magnitude();
    double variation = ShortDecimals.enclose(rise).magnitude();
    // Turning down about the pivot lowers the line at the other point.
    boolean pivotsOnSecond = unfitness(x1, y1) < unfitness(x0, y0);
    Optional<Rational> slope =
        pivotsOnSecond == ShortDecimals.enclose(run).lo() > 0
            ? ShortDecimals.atLeast(exactSlope, steepness)
            : ShortDecimals.atMost(exactSlope, steepness);
    if (slope.isEmpty()) {
      return Optional.empty();
    }
    Expr pivot =
        (pivotsOnSecond ? y1 : y0).subtract((pivotsOnSecond ? x1 : x0).multiply(slope.get()));
    Interval values = ShortDecimals.enclose(y0).hull(ShortDecimals.enclose(y1));
    double scale = Math.min(variation, values.magnitude());
    return ShortDecimals.atMost(pivot, scale).map(intercept -> new Line(slope.get(), intercept));
  }

  /** The best pivot has a short intercept, or else is nearest to the axis. */
  private static double unfitness(Expr x, Expr y) {
    double distance = ShortDecimals.enclose(x).magnitude();
    return x.isNumber() && ShortDecimals.isShort(y) ? -1 / (1 + distance) : distance;
  }

  Line negate() {
    return new Line(slope.negate(), intercept.negate());
  }

  /** An estimator of this line's value at an operand. */
  Optional<Expr> at(Operand operand, Curvature side) {
    return operand.times(slope, side).map(term -> term.add(Expr.of(intercept)));
  }
}
