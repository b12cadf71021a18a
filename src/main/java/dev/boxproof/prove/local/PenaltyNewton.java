package dev.boxproof.prove.local;

import dev.boxproof.prove.local.SparseProblem.Partial;
import java.util.Arrays;

/**
 * Minimises {@code cost + sum weight_j/2 * shortfall_j^2} over a box by a damped Newton method,
 * where a shortfall is how far a constraint is below its target (or, for an equation, off it).
 *
 * <p>The damping is proportional to the gradient, so that it bounds the step far from a solution
 * and leaves the convergence quadratic near one.
 */
final class PenaltyNewton {
  private static final long MAX_OPERATIONS = 400_000_000;
  private static final int MAX_BLOCKED_STEPS = 25;

  final double[] weights;
  final double[] targets;

  private final Iterate at;
  private final SparseProblem problem;
  private final double costWeight;
  private final int n;
  private final int m;
  private final double[] entries;
  private final double[] costGradient;
  private final double[] gradient;
  private double damping = 1;
  private long operations;

  /** With a cost weight of 0, this finds a nearby point that meets the targets. */
  PenaltyNewton(Iterate at, double costWeight) {
    this.at = at;
    this.costWeight = costWeight;
    problem = at.problem;
    n = problem.size;
    m = problem.constraints.size();
    weights = new double[m];
    targets = new double[m];
    entries = new double[problem.partials.length];
    costGradient = new double[n];
    gradient = new double[n];
  }

  double shortfall(int j) {
    double gap = targets[j] - at.values[j];
    return problem.constraints.get(j).isEquation() ? gap : Math.max(0, gap);
  }

  boolean isExhausted() {
    return operations > MAX_OPERATIONS || problem.system.isEmpty();
  }

  /** Steps until one gains no more than the tolerance or rounding errors; false if cut short. */
  boolean minimize(int steps, double tolerance) {
    damping = Math.min(damping, 1);
    for (int k = 0; k < steps && !isExhausted(); k++) {
      double steepness = linearize();
      if (!(steepness > 0)) {
        return true;
      }
      double[] step = new double[n];
      for (int tries = 0; !findStep(damping * steepness, step); tries++) {
        damping *= 10 << Math.min(tries, 10);
        if (tries == 20 || isExhausted()) {
          return true;
        }
      }
      if (!advance(step, tolerance)) {
        return true;
      }
    }
    return false;
  }

  private double merit() {
    double merit = costWeight * at.cost();
    for (int j = 0; j < m; j++) {
      merit += weights[j] / 2 * shortfall(j) * shortfall(j);
    }
    return merit;
  }

  /** Fills the gradients and the Newton matrix; returns the size of the projected gradient. */
  private double linearize() {
    at.differentiate();
    Arrays.fill(costGradient, 0);
    Arrays.fill(gradient, 0);
    for (int k = 0; k < entries.length; k++) {
      Partial partial = problem.partials[k];
      int j = partial.function();
      double term = at.derivatives[k] * (j == m ? costWeight : -weights[j] * shortfall(j));
      if (k >= problem.slopes) {
        entries[k] = costWeight * term;
      } else {
        gradient[partial.variable()] += term;
        costGradient[partial.variable()] += j == m ? term : 0;
        entries[k] = j == m ? 0 : at.derivatives[k];
      }
    }
    double steepness = 0;
    for (int i = 0; i < n; i++) {
      steepness = Math.max(steepness, isHeld(i) ? 0 : Math.abs(gradient[i]) * at.scale(i));
    }
    return steepness;
  }

  private boolean isHeld(int i) {
    return (at.x[i] <= at.lower[i] && gradient[i] >= 0)
        || (at.x[i] >= at.upper[i] && gradient[i] <= 0);
  }

  /**
   * Follows Newton directions of the quadratic model, holding each bound and taking in each
   * inequality that it runs into. False if the model is not convex at this damping.
   */
  private boolean findStep(double stiffness, double[] step) {
    double[] diagonal = new double[n + m];
    boolean[] given = new boolean[n + m];
    Arrays.fill(step, 0);
    for (int i = 0; i < n; i++) {
      given[i] = isHeld(i);
      diagonal[i] = given[i] ? 1 : stiffness / at.scale(i) / at.scale(i);
    }
    for (int j = 0; j < m; j++) {
      given[n + j] = !problem.constraints.get(j).isEquation() && at.values[j] > targets[j];
      diagonal[n + j] = -1 / weights[j];
    }
    for (int round = 0; round < MAX_BLOCKED_STEPS; round++) {
      double[] goal = new double[n + m];
      int active = 0;
      for (int i = 0; i < n; i++) {
        goal[i] = given[i] ? step[i] : -costGradient[i];
      }
      for (int j = 0; j < m; j++) {
        goal[n + j] = given[n + j] ? 0 : targets[j] - at.values[j];
        active += given[n + j] ? 0 : 1;
      }
      operations += problem.operations;
      if (problem.system.orElseThrow().solve(entries, diagonal, given, goal) != active) {
        return round > 0;
      }
      if (!walk(step, goal, given)) {
        break;
      }
    }
    return true;
  }

  /** Moves the step toward the goal, and says whether a bound or an inequality stopped it. */
  private boolean walk(double[] step, double[] goal, boolean[] given) {
    double[] from = slacksAfter(step);
    double[] to = slacksAfter(goal);
    double[] shares = new double[n + m];
    double first = 1;
    for (int k = 0; k < n + m; k++) {
      shares[k] = 1;
      if (k < n && !given[k] && goal[k] != step[k]) {
        double room = (goal[k] > step[k] ? at.upper[k] : at.lower[k]) - at.x[k];
        shares[k] = Math.max(0, (room - step[k]) / (goal[k] - step[k]));
      } else if (k >= n && given[k] && to[k - n] < 0) {
        shares[k] = from[k - n] <= 0 ? 0 : from[k - n] / (from[k - n] - to[k - n]);
      }
      first = Math.min(first, shares[k]);
    }
    // A large problem cannot afford a factorisation for each obstacle, so it meets several at once.
    double share = Math.min(1, first * (1 + (n + m) / 100));
    for (int k = 0; k < n + m; k++) {
      boolean met = shares[k] < 1 && shares[k] <= share;
      given[k] ^= met;
      if (k < n && met) {
        double room = (goal[k] > step[k] ? at.upper[k] : at.lower[k]) - at.x[k];
        // Overshooting by rounding errors makes sure of landing on the bound itself.
        step[k] = room * (1 + 0x1p-50);
      } else if (k < n) {
        step[k] += share * (goal[k] - step[k]);
      }
    }
    return first < 1;
  }

  /** How far each constraint is above its target after a step, to first order. */
  private double[] slacksAfter(double[] step) {
    double[] slacks = new double[m];
    for (int j = 0; j < m; j++) {
      slacks[j] = at.values[j] - targets[j];
    }
    for (int k = 0; k < problem.slopes; k++) {
      Partial slope = problem.partials[k];
      if (slope.function() < m) {
        slacks[slope.function()] += entries[k] * step[slope.variable()];
      }
    }
    return slacks;
  }

  /** Backtracks along the step, and says whether more steps are worth taking. */
  private boolean advance(double[] step, double tolerance) {
    double[] origin = at.x.clone();
    double before = merit();
    double noise = 4 * Math.ulp(before);
    double slope = 0;
    for (int i = 0; i < n; i++) {
      slope += gradient[i] * step[i];
    }
    double[] trial = new double[n];
    for (double length = 1; length > 1e-9; length *= length > 0.1 ? 0.5 : 0.2) {
      for (int i = 0; i < n; i++) {
        trial[i] = origin[i] + length * step[i];
      }
      double gain = at.moveTo(trial) ? before - merit() : Double.NEGATIVE_INFINITY;
      if (gain >= Math.max(0, -1e-4 * length * slope) - noise) {
        damping = length < 1 ? damping * 2 / length : Math.max(damping / 5, 1e-6);
        return gain > noise && (gain > tolerance || length < 1 || damping > 1);
      }
    }
    at.moveTo(origin);
    damping *= 1e3;
    return damping < 1e7;
  }
}
