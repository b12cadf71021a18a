package dev.boxproof.prove.search;

import dev.boxproof.interval.Round;
import dev.boxproof.proof.BoxRule;

/**
 * The expansion about a centre of L = w0 f - sum wj gj, where f is the goal's expression and the gj
 * are the assumptions. On the domain L is at most w0 f, so a lower bound of L is one of w0 f.
 */
final class Lagrangian {
  /** At the centre. */
  final Ranges value = new Ranges(1);

  final Ranges gradient;

  /** The gradient over the box. */
  final Ranges slope;

  private final Gradients gradients;
  private final Screen screen;

  Lagrangian(int variables, Gradients gradients, Screen screen) {
    this.gradients = gradients;
    this.screen = screen;
    gradient = new Ranges(variables);
    slope = new Ranges(variables);
  }

  /** The coefficient of a function in L. */
  static double coefficient(Probe probe, int function) {
    return function == 0 ? probe.weights[0] : -probe.weights[function];
  }

  /** Takes the gradient over the box; returns whether L is smooth there. */
  boolean loadSlope(Probe probe) {
    slope.clear();
    for (int j = 0; j < gradients.functions; j++) {
      if (probe.weights[j] != 0) {
        if (!screen.isSmooth(j, probe.lane)) {
          return false;
        }
        addGradient(slope, coefficient(probe, j), j, screen.lanes, probe.lane);
      }
    }
    return true;
  }

  /** Takes the value and gradient at the centre from a lane. */
  void loadCentre(Probe probe, BoxBatch centres, int lane) {
    value.clear();
    gradient.clear();
    for (int j = 0; j < gradients.functions; j++) {
      if (probe.weights[j] != 0) {
        value.add(0, coefficient(probe, j), centres, j, lane);
        addGradient(gradient, coefficient(probe, j), j, centres, lane);
      }
    }
  }

  private void addGradient(Ranges sum, double weight, int function, BoxBatch lanes, int lane) {
    for (int k = gradients.firstPartial[function]; k < gradients.firstPartial[function + 1]; k++) {
      sum.add(gradients.variableOf[k], weight, lanes, k, lane);
    }
  }

  /** Whether a lower bound of L leaves no counterexample in the box. */
  boolean closes(Probe probe, double bound) {
    return bound > 0 || (probe.weights[0] > 0 && screen.suffices(bound));
  }

  /** Passes on what a lower bound of L says about the goal's expression. */
  static void record(Probe probe, double bound) {
    if (probe.weights[0] > 0) {
      probe.box.raiseBound(Round.divDown(bound, probe.weights[0]));
    }
  }

  /** The step for a form of L about a centre. With no assumptions the weights are left out. */
  static Step step(BoxRule rule, Probe probe, double[] centre, double... further) {
    return probe.weights.length == 1
        ? Step.joining(rule, centre, further)
        : Step.joining(rule, centre, probe.weights, further);
  }
}
