package dev.boxproof.relax.linear;

import dev.boxproof.claim.Curvature;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The bounds and cuts of a {@link Lifting} on one box. They hold for the true values of the columns
 * at every point of the box where all the outputs have a value.
 */
public final class OuterApproximation {
  private static final double LEAST_VIOLATION = 1e-11;

  private final Interval[] ranges;
  private final int variables;
  private final List<Intermediate.Bounded> intermediates = new ArrayList<>();
  private boolean empty;
  private long boxes;

  OuterApproximation(Interval[] ranges, List<Intermediate> definitions) {
    this.ranges = ranges;
    this.variables = ranges.length - definitions.size();
    for (int column = variables; column < ranges.length; column++) {
      if (empty) {
        ranges[column] = Interval.EMPTY;
      } else {
        Intermediate.Bounded bounded =
            definitions.get(column - variables).on(ranges, ranges[column]);
        ranges[column] = ranges[column].intersect(bounded.range());
        empty = ranges[column].isEmpty();
        boxes += bounded.boxes();
        intermediates.add(bounded);
      }
    }
  }

  /** Whether there is certainly no point of the box at which all the outputs have a value. */
  public boolean isEmpty() {
    return empty;
  }

  public double lower(int column) {
    return ranges[column].lo();
  }

  public double upper(int column) {
    return ranges[column].hi();
  }

  /** The boxes spent on sharp ranges. */
  public long boxes() {
    return boxes;
  }

  /** The cuts at the ends and the middle of each operand's range. */
  public List<Cut> cuts() {
    Set<Cut> cuts = new LinkedHashSet<>();
    for (double share : new double[] {0.5, 0, 1}) {
      cuts.addAll(cuts(operand -> between(operand.range(ranges), share)));
    }
    return new ArrayList<>(cuts);
  }

  /** Cuts that the given values of all the columns violate. */
  public List<Cut> separate(double[] z) {
    List<Cut> cuts = cuts(operand -> operand.estimate(z));
    cuts.removeIf(cut -> !(cut.estimateViolation(z) > LEAST_VIOLATION));
    return cuts;
  }

  private List<Cut> cuts(ToDoubleFunction<Form> place) {
    List<Cut> cuts = new ArrayList<>();
    for (int column = variables; column < ranges.length && !empty; column++) {
      for (Curvature side : Curvature.values()) {
        for (Form estimator : intermediates.get(column - variables).estimators(side, place)) {
          Form excess = estimator.minus(Form.column(column)).times(sign(side));
          excess.nonpositive(ranges).ifPresent(cuts::add);
        }
      }
    }
    return cuts;
  }

  /**
   * A plane in the variables alone that about supports the column's relaxation at a point: a cut
   * whose left side less its bound lies under the column, or for the concave side under its
   * negative. This is McCormick's composition, one operation at a time.
   */
  public Optional<Cut> project(int target, Curvature side, double[] point) {
    if (empty) {
      return Optional.empty();
    }
    // Entry 2k lies under column k, and entry 2k + 1 under its negative.
    List<Optional<Form>> below = new ArrayList<>();
    double[] under = new double[target + 1];
    double[] over = new double[target + 1];
    for (int column = 0; column <= target; column++) {
      for (Curvature each : List.of(Curvature.CONVEX, Curvature.CONCAVE)) {
        Optional<Form> best =
            column < variables
                ? Optional.of(Form.column(column).times(sign(each)))
                : best(column, each, below, List.of(under, over), point);
        double value = best.isPresent() ? sign(each) * best.get().estimate(point) : 0;
        (each == Curvature.CONVEX ? under : over)[column] = value;
        below.add(best);
      }
    }
    return below
        .get(2 * target + (side == Curvature.CONVEX ? 0 : 1))
        .flatMap(plane -> plane.nonpositive(ranges));
  }

  private Optional<Form> best(
      int column, Curvature side, List<Optional<Form>> below, List<double[]> ends, double[] point) {
    List<Form> candidates = new ArrayList<>();
    for (double direction : new double[] {-1, 1}) {
      ToDoubleFunction<Form> place = operand -> extreme(operand, direction, ends);
      for (Form estimator : intermediates.get(column - variables).estimators(side, place)) {
        substitute(estimator.times(sign(side)), below).ifPresent(candidates::add);
      }
    }
    double end = side == Curvature.CONVEX ? lower(column) : -upper(column);
    if (Double.isFinite(end)) {
      candidates.add(Form.of(Interval.point(end)));
    }
    Optional<Form> best = Optional.empty();
    for (Form candidate : candidates) {
      if (best.isEmpty() || candidate.estimate(point) > best.get().estimate(point)) {
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  /** About the least or greatest value of an operand with each column between its estimates. */
  private static double extreme(Form operand, double direction, List<double[]> ends) {
    double value = operand.constant().midpoint();
    for (var term : operand.terms().entrySet()) {
      double coefficient = term.getValue().midpoint();
      value += coefficient * ends.get(coefficient * direction > 0 ? 1 : 0)[term.getKey()];
    }
    return value;
  }

  /** A plane in the variables that lies under a form of earlier columns. */
  private Optional<Form> substitute(Form form, List<Optional<Form>> below) {
    Optional<Cut> rounded = form.nonpositive(ranges);
    if (rounded.isEmpty()) {
      return Optional.empty();
    }
    Cut cut = rounded.get();
    List<Form> parts = new ArrayList<>(List.of(Form.of(Interval.point(-cut.bound()))));
    for (int i = 0; i < cut.columns().length; i++) {
      double coefficient = cut.coefficients()[i];
      Optional<Form> part = below.get(2 * cut.columns()[i] + (coefficient > 0 ? 0 : 1));
      if (part.isEmpty()) {
        return Optional.empty();
      }
      parts.add(part.get().times(Math.abs(coefficient)));
    }
    return Optional.of(Form.sum(parts));
  }

  private static double between(Interval range, double share) {
    return range.isBounded() ? range.lo() + share * range.width() : range.midpoint();
  }

  private static double sign(Curvature side) {
    return side == Curvature.CONVEX ? 1 : -1;
  }
}
