package dev.boxproof.relax.linear;

import dev.boxproof.claim.Curvature;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.local.LocalSolver;
import dev.boxproof.relax.factor.Curve;
import dev.boxproof.relax.factor.Envelope;
import dev.boxproof.relax.factor.Transformation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** An intermediate phi with G(phi) convex or concave, which gains a sharp range and more cuts. */
final class Transformed implements Intermediate {
  private final Intermediate plain;
  private final Transformation transformation;
  private final boolean convex;
  private final List<Expr> variables;
  private final Tangents tangents;
  private final LocalSolver solver;
  private final Curve inverse;
  private final Curve forward;

  Transformed(Intermediate plain, Transformation transformation, List<Expr> allVariables) {
    Expr transformed = transformation.transformed();
    this.plain = plain;
    this.transformation = transformation;
    this.convex = transformation.curvature() == Curvature.CONVEX;
    this.variables = transformed.variables();
    this.tangents = new Tangents(transformed, allVariables);
    this.solver =
        new LocalSolver(variables, transformation.curvature().orient(transformed), List.of());
    this.inverse = new Curve(transformation.invert(Curve.T));
    this.forward =
        new Curve(transformation.apply(Curve.T)).oriented(transformation.curvature().opposite());
  }

  @Override
  public Bounded on(Interval[] ranges) {
    return on(ranges, Interval.ENTIRE);
  }

  @Override
  public Bounded on(Interval[] ranges, Interval known) {
    Bounded bounded = plain.on(ranges, known);
    for (int column : tangents.columns()) {
      if (!ranges[column].isBounded()) {
        return bounded;
      }
    }
    Interval range = bounded.range().intersect(known);
    Interval magnitude = transformation.negated() ? range.negate() : range;
    return new OnBox(bounded, ranges, magnitude.intersect(sharpRange(ranges)));
  }

  /** Remark 5: one end is at a vertex, and a tangent at the optimum of G(phi) bounds the other. */
  private Interval sharpRange(Interval[] ranges) {
    int[] columns = tangents.columns();
    double[] lower = new double[columns.length];
    double[] upper = new double[columns.length];
    double[] middle = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      lower[i] = ranges[columns[i]].lo();
      upper[i] = ranges[columns[i]].hi();
      middle[i] = ranges[columns[i]].midpoint();
    }
    Interval values = Interval.EMPTY;
    for (int vertex = 0; vertex < 1 << columns.length; vertex++) {
      Map<Expr, Interval> point = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        point.put(variables.get(i), Interval.point((vertex >> i & 1) == 0 ? lower[i] : upper[i]));
      }
      values = values.hull(new Enclosures(point).of(transformation.magnitude()));
    }
    Optional<Form> plane = tangents.at(solver.minimize(lower, upper, middle).point(), ranges);
    Interval reach = plane.isEmpty() ? Interval.ENTIRE : plane.get().range(ranges);
    Interval beyond =
        convex
            ? Interval.of(reach.lo(), Double.POSITIVE_INFINITY)
            : Interval.of(Double.NEGATIVE_INFINITY, reach.hi());
    Interval images = inverse.value(beyond.intersect(imageOfG()));
    return convex
        ? images.intersect(Interval.of(Double.NEGATIVE_INFINITY, values.hi()))
        : images.intersect(Interval.of(values.lo(), Double.POSITIVE_INFINITY));
  }

  /** The values that G can take, on which its inverse increases. */
  private Interval imageOfG() {
    if (transformation.isIdentity() || transformation.power().isZero()) {
      return Interval.ENTIRE;
    }
    Interval positive = Interval.of(0, Double.POSITIVE_INFINITY);
    return transformation.power().signum() > 0 ? positive : positive.negate();
  }

  private final class OnBox implements Bounded {
    private final Bounded bounded;
    private final Interval[] ranges;
    private final Interval magnitude;
    private final Optional<Envelope.Line> secant;

    OnBox(Bounded bounded, Interval[] ranges, Interval magnitude) {
      this.bounded = bounded;
      this.ranges = ranges;
      this.magnitude = magnitude;
      this.secant =
          magnitude.isEmpty() || !magnitude.isBounded() || !forward.isDefined(magnitude)
              ? Optional.empty()
              : new Envelope(forward, magnitude).support(magnitude.midpoint());
    }

    @Override
    public Interval range() {
      return transformation.negated() ? magnitude.negate() : magnitude;
    }

    @Override
    public List<Form> estimators(Curvature side, ToDoubleFunction<Form> place) {
      List<Form> estimators = new ArrayList<>(bounded.estimators(side, place));
      if ((side == transformation.curvature()) == transformation.negated()) {
        return estimators;
      }
      double[] near = new double[variables.size()];
      for (int i = 0; i < near.length; i++) {
        near[i] = place.applyAsDouble(Form.column(tangents.columns()[i]));
      }
      Optional<Form> plane = tangents.at(near, ranges);
      if (plane.isPresent() && transformation.isIdentity()) {
        estimators.add(plane.get());
      } else if (plane.isPresent() && secant.isPresent() && isIncreasing(secant.get())) {
        // Equation 8: G(phi) lies between the secant of G and the plane; solve that for phi.
        Form solved =
            plane
                .get()
                .times(convex ? -1 : 1)
                .plus(-secant.get().intercept())
                .times(Interval.point(secant.get().slope()).reciprocal());
        estimators.add(transformation.negated() ? solved.times(-1) : solved);
      }
      return estimators;
    }

    private boolean isIncreasing(Envelope.Line oriented) {
      return convex ? oriented.slope() < 0 : oriented.slope() > 0;
    }

    @Override
    public long boxes() {
      return bounded.boxes() + (1L << variables.size()) + 1;
    }
  }
}
