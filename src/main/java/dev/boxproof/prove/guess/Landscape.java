package dev.boxproof.prove.guess;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Impressions of functions on one domain, remembered between questions. Not thread-safe. */
public final class Landscape {
  private static final int PRECISE_BITS = 256;

  private final Domain domain;
  private final List<Expr> symbols;
  private final Sampler sampler;
  private final List<double[]> points;
  private final Map<Expr, Survey> surveys = new HashMap<>();
  private final Map<Expr, Boolean> convex = new HashMap<>();

  public Landscape(Domain domain) {
    this.domain = domain;
    symbols = domain.symbols();
    sampler = new Sampler(domain);
    points = sampler.spread();
  }

  public Domain domain() {
    return domain;
  }

  public Sampler sampler() {
    return sampler;
  }

  /** The sample points, each with a coordinate for every variable in order. Do not modify them. */
  public List<double[]> points() {
    return points;
  }

  /** How low an expression gets. */
  public Survey survey(Expr e) {
    return surveys.computeIfAbsent(e, key -> new Survey(this, key));
  }

  public boolean looksNonnegative(Expr e) {
    return !survey(e).looksNegative();
  }

  /** Whether rounding errors could explain all of an expression's value at every sample. */
  public boolean looksZero(Expr e) {
    boolean seen = false;
    for (double[] point : points) {
      Interval value = at(point).of(e);
      if (!value.isEmpty() && !value.contains(0)) {
        return false;
      }
      // An overflow holds zero too, but says nothing.
      seen |= Double.isFinite(value.hi() - value.lo());
    }
    return seen;
  }

  /** 1 if an expression looks nonnegative, else -1 if it looks nonpositive, else 0. */
  public int sign(Expr e) {
    boolean rising = !survey(e).hasNegativeSample();
    if (rising && looksNonnegative(e)) {
      return 1;
    }
    return looksNonnegative(e.negate()) ? -1 : 0;
  }

  /** Whether an expression's guards all look true. */
  public boolean looksDefined(Expr e) {
    for (Constraint guard : Guards.of(List.of(e))) {
      boolean nonzero = guard.isStrict() && guard.expr().op() == Op.ABS;
      Survey survey = survey(guard.expr());
      if (survey.looksNegative()
          || (guard.isStrict() && survey.hasZeroSample())
          || (nonzero && domain.assumptions().isEmpty() && sign(guard.expr().arg(0)) == 0)) {
        return false;
      }
    }
    return true;
  }

  public boolean looksConvex(Expr e) {
    return convex.computeIfAbsent(
        e, key -> AffineForm.isAffine(key) || Chords.broken(this, key).isEmpty());
  }

  /** A function that estimates an expression at a point. */
  public ToDoubleFunction<double[]> estimator(Expr e) {
    Estimator estimator = Estimator.compile(symbols, List.of(e));
    double[] value = new double[1];
    return point -> {
      estimator.evaluate(point, value);
      return value[0];
    };
  }

  /** Rigorous values at a point, which tell a true violation from rounding noise. */
  public Enclosures at(double[] point) {
    Map<Expr, Interval> inputs = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      // A bound that is no double may lie on either side of the coordinate.
      inputs.put(
          symbols.get(i), sampler.width(i) == 0 ? around(point[i]) : Interval.point(point[i]));
    }
    return new Enclosures(inputs);
  }

  /**
   * Precise values at a point, with each coordinate that is at a bound moved to the exact bound.
   */
  PreciseEvaluator preciselyAt(double[] point) {
    PreciseEvaluator constants = new PreciseEvaluator(Map.of(), PRECISE_BITS);
    double[] lower = sampler.lower();
    double[] upper = sampler.upper();
    Map<Expr, PreciseInterval> inputs = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      Variable v = domain.variables().get(i);
      Bound at =
          v.integer()
              ? Bound.INFINITE
              : point[i] == lower[i]
                  ? v.lower()
                  : point[i] == upper[i] ? v.upper() : Bound.INFINITE;
      inputs.put(
          symbols.get(i),
          at.isFinite()
              ? constants.enclose(at.finiteValue())
              : PreciseInterval.of(point[i], point[i], PRECISE_BITS));
    }
    return new PreciseEvaluator(inputs, PRECISE_BITS);
  }

  private static Interval around(double x) {
    double margin = 16 * Math.ulp(x);
    return Double.isFinite(x) ? Interval.of(x - margin, x + margin) : Interval.ENTIRE;
  }

  /** Whether a point lies on a bound that the domain leaves out. */
  boolean isOnOpenEnd(double[] point) {
    double[] lower = sampler.lower();
    double[] upper = sampler.upper();
    for (int i = 0; i < point.length; i++) {
      Variable v = domain.variables().get(i);
      if ((v.lower().open() && point[i] == lower[i])
          || (v.upper().open() && point[i] == upper[i])) {
        return true;
      }
    }
    return false;
  }
}
