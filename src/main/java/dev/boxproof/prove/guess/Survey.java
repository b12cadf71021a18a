package dev.boxproof.prove.guess;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.local.LocalSolution;
import dev.boxproof.prove.local.LocalSolver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The low points of one expression on a landscape: first by samples, then by local descent. */
public final class Survey {
  private static final int DESCENTS = 2;
  private static final int CLOSE_LOOKS = 4;

  /** Below this share of the function's typical size, a margin counts as none. */
  private static final double TOUCHING = 1e-10;

  private final Landscape landscape;
  private final Expr expr;
  private final ToDoubleFunction<double[]> estimate;

  /** The points where the expression has a finite value, lowest first. */
  private final List<double[]> lows = new ArrayList<>();

  private final double scale;
  private final boolean negativeSample;
  private @Nullable LocalSolver solver;
  private @Nullable Boolean negative;
  private @Nullable Boolean barelyNegative;

  Survey(Landscape landscape, Expr expr) {
    this.landscape = landscape;
    this.expr = expr;
    estimate = landscape.estimator(expr);
    List<double[]> points = landscape.points();
    double[] values = new double[points.size()];
    List<Integer> finite = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      values[k] = estimate.applyAsDouble(points.get(k));
      if (Double.isFinite(values[k])) {
        finite.add(k);
      }
    }
    finite.sort(Comparator.comparingDouble(k -> values[k]));
    for (int k : finite) {
      lows.add(points.get(k));
    }
    int count = finite.size();
    scale =
        count == 0
            ? 0
            : Math.max(
                Math.abs(values[finite.get(count / 4)]),
                Math.abs(values[finite.get(3 * count / 4)]));
    negativeSample = count > 0 && (isNegativeAt(lows.get(0)) || isNegativeAt(lows.get(count / 4)));
  }

  /** The typical size of the expression's values. */
  public double scale() {
    return scale;
  }

  public boolean hasNegativeSample() {
    return negativeSample;
  }

  /** Whether the expression is exactly zero at a sample that the domain includes. */
  public boolean hasZeroSample() {
    for (double[] point : lows) {
      if (estimate.applyAsDouble(point) > 0) {
        break;
      }
      if (landscape.domain().assumptions().isEmpty()
          && !landscape.isOnOpenEnd(point)
          && landscape.at(point).of(expr).equals(Interval.ZERO)) {
        return true;
      }
    }
    return false;
  }

  /** Whether samples or descents show a value below zero by more than rounding explains. */
  public boolean looksNegative() {
    return negativeSample || descend();
  }

  /**
   * Whether the precise tier shows a negative value where doubles see none. That point is then the
   * lowest.
   */
  public boolean isBarelyNegative() {
    if (barelyNegative == null) {
      Optional<double[]> found =
          !landscape.domain().assumptions().isEmpty() || !touchesZero()
              ? Optional.empty()
              : lows.stream()
                  .limit(isTypicallyNoise() ? lows.size() : CLOSE_LOOKS)
                  .filter(
                      point -> estimate.applyAsDouble(point) <= TOUCHING * scale || isNoise(point))
                  .filter(this::isPreciselyNegative)
                  .findFirst();
      found.ifPresent(point -> lows.add(0, point));
      barelyNegative = found.isPresent();
    }
    return barelyNegative;
  }

  private boolean isPreciselyNegative(double[] point) {
    PreciseEvaluator values = landscape.preciselyAt(point);
    return values.isDefined(expr) && values.enclose(expr).isNegative();
  }

  /** Whether the value at a point is not clear of its rounding error. */
  private boolean isNoise(double[] point) {
    Interval value = landscape.at(point).of(expr);
    return value.lo() <= value.width();
  }

  /** If so, the order of the samples in doubles means nothing. */
  private boolean isTypicallyNoise() {
    return !lows.isEmpty() && isNoise(lows.get(lows.size() / 2));
  }

  /** Whether even a typical value is positive, but by less than the rounding error of doubles. */
  public boolean isDrowned() {
    return landscape.domain().assumptions().isEmpty()
        && isTypicallyNoise()
        && landscape.preciselyAt(lows.get(lows.size() / 2)).enclose(expr).isPositive()
        && !isBarelyNegative();
  }

  /** Whether the least value found is zero for all that doubles can tell. */
  public boolean touchesZero() {
    return lowestPoint().isEmpty()
        || lowest() <= TOUCHING * scale
        || landscape.at(lows.get(0)).of(expr).lo() <= 0;
  }

  /** Whether the least value found is positive by far more than rounding errors. */
  public boolean hasSlack() {
    double lowest = lowest();
    boolean overflows = lows.size() < landscape.points().size();
    if (overflows || !(lowest > TOUCHING * Math.min(scale, 1))) {
      return false;
    }
    Interval value = landscape.at(lows.get(0)).of(expr);
    return lowest > 1e3 * (value.hi() - value.lo());
  }

  /** The least value found, or NaN if the expression had no finite value. */
  public double lowest() {
    return lowestPoint().isEmpty() ? Double.NaN : estimate.applyAsDouble(lows.get(0));
  }

  public Optional<double[]> lowestPoint() {
    descend();
    return lows.isEmpty() ? Optional.empty() : Optional.of(lows.get(0).clone());
  }

  /** Descends within a part of the box. */
  public LocalSolution minimize(double[] lower, double[] upper, double[] start) {
    if (solver == null) {
      solver =
          new LocalSolver(landscape.domain().symbols(), expr, landscape.domain().assumptions());
    }
    return solver.minimize(lower, upper, start);
  }

  private boolean descend() {
    if (negative == null) {
      Sampler sampler = landscape.sampler();
      for (int k = 0; k < DESCENTS && !lows.isEmpty() && !expr.isConstant(); k++) {
        // The second start is a middling point, as the lowest is often a corner with no slope.
        double[] start = lows.get(k * lows.size() / 3);
        double[] end = minimize(sampler.lower(), sampler.upper(), start).point();
        double value = estimate.applyAsDouble(end);
        if (Double.isFinite(value)
            && value < estimate.applyAsDouble(lows.get(0))
            && sampler.isFeasible(end)) {
          lows.add(0, end);
        }
      }
      sampler.farPoints().stream()
          .filter(this::isNegativeAt)
          .findFirst()
          .ifPresent(far -> lows.add(0, far));
      negative = negativeSample || (!lows.isEmpty() && isNegativeAt(lows.get(0)));
    }
    return negative;
  }

  private boolean isNegativeAt(double[] point) {
    if (!(estimate.applyAsDouble(point) < 0)) {
      return false;
    }
    Enclosures values = landscape.at(point);
    // A point that may break an assumption slightly may gain as much in value.
    boolean feasible =
        landscape.domain().assumptions().stream()
            .allMatch(a -> !a.isEquation() && values.of(a.expr()).lo() >= 0);
    return values.isDefined(expr) && values.of(expr).hi() < (feasible ? 0 : -1e-6 * scale - 1e-8);
  }
}
