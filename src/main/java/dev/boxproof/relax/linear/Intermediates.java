package dev.boxproof.relax.linear;

import dev.boxproof.claim.Curvature;
import dev.boxproof.interval.Interval;
import dev.boxproof.relax.factor.Curve;
import dev.boxproof.relax.factor.Envelope;
import dev.boxproof.relax.linear.Intermediate.Polyhedral;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The factorable relaxation of each operation. */
final class Intermediates {
  private Intermediates() {}

  static Intermediate linear(Form form) {
    return ranges -> new Polyhedral(form.range(ranges), List.of(form), List.of(form));
  }

  static Intermediate product(Form u, Form v) {
    return ranges -> mcCormick(u, u.range(ranges), v, v.range(ranges));
  }

  /** McCormick's planes, from the sign of {@code (u - a)*(v - b)} at each corner (a, b). */
  private static Polyhedral mcCormick(Form u, Interval us, Form v, Interval vs) {
    List<Form> under = new ArrayList<>();
    List<Form> over = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double a = corner < 2 ? us.lo() : us.hi();
      double b = corner % 2 == 0 ? vs.lo() : vs.hi();
      if (Double.isFinite(a) && Double.isFinite(b)) {
        (corner % 3 == 0 ? under : over).add(u.plus(-a).times(b).plus(v.times(a)));
      }
    }
    return new Polyhedral(us.multiply(vs), under, over);
  }

  /**
   * Both readings in Lemma 1 of {@code z = u/v}: as u times the reciprocal, and as {@code u = z*v}.
   */
  static Intermediate quotient(Form u, Form v, Form reciprocal) {
    return ranges -> {
      Interval vs = v.range(ranges);
      Interval zs = u.range(ranges).divide(vs);
      Polyhedral planes = mcCormick(u, u.range(ranges), reciprocal, reciprocal.range(ranges));
      List<Form> under = new ArrayList<>(planes.under());
      List<Form> over = new ArrayList<>(planes.over());
      for (int corner = 0; corner < 4 && !vs.contains(0); corner++) {
        double a = corner < 2 ? zs.lo() : zs.hi();
        double b = corner % 2 == 0 ? vs.lo() : vs.hi();
        if (Double.isFinite(a) && Double.isFinite(b)) {
          // (z - a)*(v - b) = u - a*v + a*b - b*z has a known sign, so solve for z.
          Form plane = u.minus(v.times(a)).times(Interval.point(b).reciprocal()).plus(a);
          ((corner % 3 == 0) == (b > 0) ? over : under).add(plane);
        }
      }
      return new Polyhedral(zs, under, over);
    };
  }

  static Intermediate maximum(Form u, Form v) {
    return ranges -> {
      // max(u, v) = v + max(d, 0), which lies under its secant over the range of d = u - v.
      Form difference = u.minus(v);
      Interval ds = difference.range(ranges);
      List<Form> over = new ArrayList<>();
      if (ds.lo() >= 0 || ds.hi() <= 0) {
        over.add(ds.lo() >= 0 ? u : v);
      } else if (ds.isBounded()) {
        Interval hi = Interval.point(ds.hi());
        Interval slope = hi.divide(hi.subtract(Interval.point(ds.lo())));
        over.add(v.plus(difference.plus(-ds.lo()).times(slope)));
      }
      return new Polyhedral(u.range(ranges).max(v.range(ranges)), List.of(u, v), over);
    };
  }

  static Intermediate absolute(Form u) {
    return ranges -> {
      Polyhedral planes = (Polyhedral) maximum(u, u.times(-1)).on(ranges);
      return new Polyhedral(u.range(ranges).abs(), planes.under(), planes.over());
    };
  }

  /** A power whose base may be 0, which has no logarithm, is bounded by its range alone. */
  static Intermediate power(Form base, Form exponent) {
    return ranges ->
        new Polyhedral(base.range(ranges).pow(exponent.range(ranges)), List.of(), List.of());
  }

  static Intermediate function(Curve curve, Form operand) {
    Curve negated = curve.oriented(Curvature.CONCAVE);
    return ranges -> {
      Interval us = operand.range(ranges);
      return us.isEmpty() || !us.isBounded()
          ? new Polyhedral(curve.value(us), List.of(), List.of())
          : new Univariate(
              curve.value(us), operand, new Envelope(curve, us), new Envelope(negated, us));
    };
  }

  private record Univariate(Interval range, Form operand, Envelope under, Envelope negatedOver)
      implements Intermediate.Bounded {
    @Override
    public List<Form> estimators(Curvature side, ToDoubleFunction<Form> place) {
      boolean convex = side == Curvature.CONVEX;
      Optional<Envelope.Line> line =
          (convex ? under : negatedOver).support(place.applyAsDouble(operand));
      return line.isEmpty()
          ? List.of()
          : List.of(
              operand
                  .times(line.get().slope())
                  .plus(line.get().intercept())
                  .times(convex ? 1 : -1));
    }
  }
}
