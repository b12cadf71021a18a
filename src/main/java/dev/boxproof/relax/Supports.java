package dev.boxproof.relax;

import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Support;
import dev.boxproof.relax.linear.Tangents;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The supporting planes of a proved estimator. */
final class Supports {
  /** The share of its size by which a plane that is not exact keeps clear, to be proved again. */
  private static final double CLEARANCE = 0x1p-36;

  private Supports() {}

  static Optional<Plane> plane(Proposal proposal, Point point) {
    List<Variable> variables = proposal.box().variables();
    Interval[] outer = variables.stream().map(Support::range).toArray(Interval[]::new);
    Interval[] inner = variables.stream().map(Supports::inner).toArray(Interval[]::new);
    double[] near = variables.stream().mapToDouble(v -> point.get(v.name()).estimate()).toArray();
    Expr convex = proposal.side().orient(proposal.estimator());
    for (Variable variable : variables) {
      // The one value of a fixed variable may be no double.
      if (variable.lower().isFinite() && variable.lower().equals(variable.upper())) {
        convex = convex.substitute(variable.symbol(), variable.lower().finiteValue());
      }
    }
    return new Tangents(convex, proposal.box().symbols())
        .cut(near, inner, outer)
        .map(cut -> Plane.of(cut, near.length, proposal.side()))
        .map(plane -> cleared(plane, outer, proposal.side()));
  }

  /** The doubles that are certainly in a variable's range, which may be none. */
  private static Interval inner(Variable variable) {
    Enclosures constants = new Enclosures(Map.of());
    Expr lower = variable.lower().value();
    Expr upper = variable.upper().value();
    double lo = lower == null ? Double.NEGATIVE_INFINITY : constants.of(lower).hi();
    double hi = upper == null ? Double.POSITIVE_INFINITY : constants.of(upper).lo();
    return lo <= hi ? Interval.of(lo, hi) : Interval.EMPTY;
  }

  private static Plane cleared(Plane plane, Interval[] box, Curvature side) {
    double size = Math.abs(plane.constant());
    boolean simple = (float) plane.constant() == plane.constant();
    for (int i = 0; i < box.length; i++) {
      double coefficient = plane.coefficients().get(i);
      size += Math.abs(coefficient) * (box[i].isBounded() ? box[i].magnitude() : 1);
      simple &= (float) coefficient == coefficient;
    }
    double shifted = plane.constant() + (side == Curvature.CONVEX ? -size : size) * CLEARANCE;
    return simple || !Double.isFinite(shifted) ? plane : new Plane(plane.coefficients(), shifted);
  }
}
