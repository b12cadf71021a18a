package dev.boxproof.prove.local;

/** Moves a point a short way, onto its equations and inside its inequalities. */
final class Restoration {
  private Restoration() {}

  /**
   * Takes Gauss-Newton steps of least norm.
   *
   * @param margin how far inside each inequality to go, relative to its sensitivity
   */
  static void restore(Iterate at, double margin) {
    if (!at.isDefined()) {
      return;
    }
    double[] sizes = at.sensitivities();
    PenaltyNewton newton = new PenaltyNewton(at, 0);
    for (int j = 0; j < newton.weights.length; j++) {
      double size = sizes[j] > 1e-100 ? sizes[j] : 1;
      newton.weights[j] = 1 / size / size;
      newton.targets[j] = at.problem.constraints.get(j).isEquation() ? 0 : margin * sizes[j];
    }
    newton.minimize(20, 1e-32);
    if (margin > 0 && at.violation() > 0) {
      // Inequalities with no room between them have pulled the point off the other constraints.
      for (int j = 0; j < newton.targets.length; j++) {
        newton.targets[j] = newton.shortfall(j) > newton.targets[j] / 4 ? 0 : newton.targets[j] / 2;
      }
      newton.minimize(10, 1e-32);
    }
  }
}
