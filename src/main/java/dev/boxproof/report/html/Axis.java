package dev.boxproof.report.html;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.interval.Interval;
import java.util.Map;

/** A named range of doubles, for drawing. */
record Axis(String name, double lower, double upper) {
  /** How much of an unbounded range is shown, in multiples of the numbers at hand. */
  private static final double REACH = 10;

  /** The variable's range, whose ends may be infinite. */
  static Axis of(Variable variable) {
    return new Axis(variable.name(), end(variable.lower()).lo(), end(variable.upper()).hi());
  }

  private static Interval end(Bound bound) {
    return bound.isFinite() ? new Enclosures(Map.of()).of(bound.finiteValue()) : Interval.ENTIRE;
  }

  Axis below(double cut) {
    return new Axis(name, lower, Math.max(lower, Math.min(upper, cut)));
  }

  Axis above(double cut) {
    return new Axis(name, below(cut).upper, upper);
  }

  boolean isFinite() {
    return Double.isFinite(lower) && Double.isFinite(upper);
  }

  /** This range with each infinite end replaced by one that leaves numbers of a size in view. */
  Axis finite(double size) {
    double scale = Math.max(1, size / 4);
    for (double end : new double[] {lower, upper}) {
      scale = Double.isFinite(end) ? Math.max(scale, Math.abs(end)) : scale;
    }
    double reach = Math.min(REACH * scale, Double.MAX_VALUE);
    return new Axis(
        name, Double.isFinite(lower) ? lower : -reach, Double.isFinite(upper) ? upper : reach);
  }
}
