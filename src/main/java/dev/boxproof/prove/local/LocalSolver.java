package dev.boxproof.prove.local;

import dev.boxproof.claim.Constraint;
import dev.boxproof.expr.Expr;
import java.util.List;

/**
 * Looks for a local minimum within a box by an augmented Lagrangian method, rescaled as it goes.
 * The work of one call is bounded. Immutable, so threads may share one.
 */
public final class LocalSolver {
  private static final int MAX_ROUNDS = 30;
  private static final double FIRST_PENALTY = 100;
  private static final double MAX_PENALTY = 1e9;

  private final SparseProblem problem;

  public LocalSolver(List<Expr> variables, Expr cost, List<Constraint> constraints) {
    problem = new SparseProblem(variables, cost, constraints);
  }

  /** Descends from the start. Bounds may be infinite, and equal bounds fix a variable. */
  public LocalSolution minimize(double[] lower, double[] upper, double[] start) {
    Iterate at = new Iterate(problem, lower, upper, start);
    double[] multipliers = new double[problem.constraints.size()];
    if (at.isDefined() && multipliers.length == 0) {
      new PenaltyNewton(at, 1).minimize(100, 0);
    } else if (at.isDefined()) {
      minimizeConstrained(at, multipliers);
      restoreOnSameBounds(at);
    }
    return new LocalSolution(at.x, at.cost(), at.violation(), multipliers);
  }

  private static void minimizeConstrained(Iterate at, double[] multipliers) {
    int m = multipliers.length;
    PenaltyNewton newton = new PenaltyNewton(at, 1);
    double[] sizes = new double[m + 1];
    double penalty = FIRST_PENALTY;
    double lastError = 1;
    for (int round = 0; round < MAX_ROUNDS && !newton.isExhausted(); round++) {
      rescale(at, sizes);
      for (int j = 0; j < m; j++) {
        newton.weights[j] = penalty * sizes[m] / sizes[j] / sizes[j];
        newton.targets[j] = multipliers[j] / newton.weights[j];
      }
      boolean converged = newton.minimize(40, sizes[m] * Math.min(1e-7, lastError * lastError));
      // The error measures both infeasibility and multipliers left on slack inequalities.
      double error = 0;
      for (int j = 0; j < m; j++) {
        error = Math.max(error, Math.abs(newton.shortfall(j) - newton.targets[j]) / sizes[j]);
        multipliers[j] = newton.weights[j] * newton.shortfall(j);
      }
      if (!converged && error < 1e-2) {
        // A stiffer penalty would only make the steps along curved constraints shorter.
        penalty = Math.max(FIRST_PENALTY, penalty / 10);
        continue;
      }
      boolean stalled = error > 0.9 * lastError && penalty >= (error > 1e-3 ? 1e5 : MAX_PENALTY);
      if (Math.max(error, lastError * 1e-3) < 1e-11 || stalled) {
        return;
      }
      if (error > 0.05 * lastError) {
        penalty = Math.min(10 * penalty, MAX_PENALTY);
      }
      lastError = error;
    }
  }

  private void restoreOnSameBounds(Iterate at) {
    double[] lower = at.lower.clone();
    double[] upper = at.upper.clone();
    for (int i = 0; i < lower.length; i++) {
      if (at.x[i] == lower[i] || at.x[i] == upper[i]) {
        lower[i] = at.x[i];
        upper[i] = at.x[i];
      }
    }
    Iterate pinned = new Iterate(problem, lower, upper, at.x);
    Restoration.restore(pinned, 1e-14);
    at.moveTo(pinned.x);
    if (at.misfit() > Iterate.SETTLED) {
      Restoration.restore(at, 1e-14);
    }
  }

  /** Sizes follow the sensitivities, but fall slowly, since a gradient may vanish at a solution. */
  private static void rescale(Iterate at, double[] sizes) {
    double[] current = at.sensitivities();
    for (int j = 0; j < sizes.length; j++) {
      double violation = j < sizes.length - 1 ? at.violation(j) : 0;
      double size = Math.max(Math.max(current[j], violation), sizes[j] / 3);
      sizes[j] = size > 1e-100 ? size : Math.max(1, Math.abs(at.values[j]));
    }
  }
}
