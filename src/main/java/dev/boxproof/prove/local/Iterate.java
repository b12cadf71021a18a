package dev.boxproof.prove.local;

import dev.boxproof.enclose.Estimator;

/** A point that moves within a box, with the problem's values and derivatives there. */
final class Iterate {
  /** A {@link #misfit} below this may be a rounding error. */
  static final double SETTLED = 1e-13;

  final SparseProblem problem;
  final double[] lower;
  final double[] upper;
  final double[] x;

  /** The constraints and then the cost, at x. */
  final double[] values;

  /** The problem's partials, as of the last {@link #differentiate}. */
  final double[] derivatives;

  private final Estimator valueEstimator;
  private final Estimator derivativeEstimator;

  /** Starts as near to the given point as the box and the functions' domains allow. */
  Iterate(SparseProblem problem, double[] lower, double[] upper, double[] start) {
    this.problem = problem;
    this.lower = lower;
    this.upper = upper;
    x = new double[problem.size];
    values = new double[problem.constraints.size() + 1];
    derivatives = new double[problem.partials.length];
    valueEstimator = problem.values.copy();
    derivativeEstimator = problem.derivatives.copy();
    double[] trial = start.clone();
    for (int attempt = 0; !moveTo(trial) && attempt < 24; attempt++) {
      double[] inside = new Samples(lower, upper).point(attempt);
      double share = Math.min(1, Math.scalb(1.0, 4 * attempt - 24));
      for (int i = 0; i < x.length; i++) {
        trial[i] =
            Double.isFinite(start[i]) ? start[i] + share * (inside[i] - start[i]) : inside[i];
      }
    }
  }

  /** Moves to the nearest point of the box, and says whether all values are finite there. */
  boolean moveTo(double[] point) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(lower[i], Math.min(upper[i], point[i]));
    }
    valueEstimator.evaluate(x, values);
    return isDefined();
  }

  boolean isDefined() {
    return allFinite(values) && allFinite(x);
  }

  double cost() {
    return values[values.length - 1];
  }

  /** The length of a large step in one variable. */
  double scale(int i) {
    // A variable that is kept from 0 is likely under a logarithm or a divisor, and so relative.
    boolean relative = problem.optimizes && (lower[i] > 0 || upper[i] < 0);
    return Math.min(upper[i] - lower[i], Math.max(relative ? 1e-9 : 1, Math.abs(x[i])));
  }

  /** A derivative with no value, as at a kink or of sqrt at 0, is taken from close by, or is 0. */
  void differentiate() {
    derivativeEstimator.evaluate(x, derivatives);
    if (allFinite(derivatives)) {
      return;
    }
    double[] beside = x.clone();
    for (int i = 0; i < x.length; i++) {
      beside[i] += (x[i] < upper[i] ? 1e-12 : -1e-12) * scale(i);
    }
    double[] nearby = new double[derivatives.length];
    derivativeEstimator.evaluate(beside, nearby);
    for (int k = 0; k < derivatives.length; k++) {
      if (!Double.isFinite(derivatives[k])) {
        derivatives[k] = Double.isFinite(nearby[k]) ? nearby[k] : 0;
      }
    }
  }

  /** For each function, the most that a large step in one variable changes it to first order. */
  double[] sensitivities() {
    differentiate();
    double[] sizes = new double[values.length];
    for (int k = 0; k < problem.slopes; k++) {
      SparseProblem.Partial slope = problem.partials[k];
      double change = Math.abs(derivatives[k]) * scale(slope.variable());
      sizes[slope.function()] = Math.max(sizes[slope.function()], change);
    }
    return sizes;
  }

  /** How far a constraint is from holding. */
  double violation(int j) {
    return problem.constraints.get(j).isEquation() ? Math.abs(values[j]) : Math.max(0, -values[j]);
  }

  /** The largest violation of a constraint; infinite where something has no value. */
  double violation() {
    double worst = 0;
    for (int j = 0; j < values.length - 1; j++) {
      worst = Math.max(worst, violation(j));
    }
    return isDefined() ? worst : Double.POSITIVE_INFINITY;
  }

  /** The largest violation of a constraint, relative to its sensitivity. */
  double misfit() {
    if (!isDefined()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] sizes = sensitivities();
    double worst = 0;
    for (int j = 0; j < sizes.length - 1; j++) {
      worst = Math.max(worst, violation(j) / (sizes[j] > 0 ? sizes[j] : 1));
    }
    return worst;
  }

  private static boolean allFinite(double[] numbers) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        return false;
      }
    }
    return true;
  }
}
