package dev.boxproof.prove.local;

import dev.boxproof.claim.Domain;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Witness;
import dev.boxproof.rules.FeasibleBox;
import dev.boxproof.rules.SparseLu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds tiny boxes that {@link FeasibleBox} accepts. */
public final class FeasibleBoxes {
  /** The half-widths to try, as shares of each variable's scale. */
  private static final double[] RADII = {1e-13, 1e-11, 1e-9};

  /** How many radii to stay inside each inequality. */
  private static final double CLEARANCE = 40;

  private FeasibleBoxes() {}

  /** The corners of a box near x that is confirmed to hold a point of the domain. */
  public static Optional<Witness> around(Domain domain, double[] x) {
    Terrain terrain = new Terrain(domain);
    return terrain.hasEmptyRange() ? Optional.empty() : around(terrain, x);
  }

  static Optional<Witness> around(Terrain terrain, double[] x) {
    if (terrain.domain.assumptions().stream().filter(c -> c.isEquation()).count()
        > FeasibleBox.MAX_EQUATIONS) {
      return Optional.empty();
    }
    for (double radius : RADII) {
      Iterate settled = terrain.settle(x, CLEARANCE * radius);
      if (settled.misfit() > 1e-7) {
        break;
      }
      Optional<Witness> box = around(terrain, settled, radius);
      if (box.isEmpty()) {
        // With too many variables on their bounds, the others cannot solve the equations.
        box = around(terrain, terrain.settleInside(settled.x, CLEARANCE * radius), radius);
      }
      if (box.isPresent()) {
        return box;
      }
    }
    return Optional.empty();
  }

  private static Optional<Witness> around(Terrain terrain, Iterate centre, double radius) {
    Optional<SparseLu> lu =
        centre.misfit() > radius
            ? Optional.empty()
            : SparseLu.of(activeRows(terrain, centre, radius), centre.x.length);
    if (lu.isEmpty()) {
      return Optional.empty();
    }
    double[] x = centre.x;
    Rational[] lower = new Rational[x.length];
    for (int i = 0; i < x.length; i++) {
      InnerRange range = terrain.ranges[i];
      lower[i] = range.simplestNear(x[i], radius / 200 * range.scale(x[i]));
    }
    Rational[] upper = lower.clone();
    for (int i : lu.get().pivotColumns()) {
      InnerRange range = terrain.ranges[i];
      double reach = radius * range.scale(x[i]);
      lower[i] = range.simplestNear(x[i] - reach, reach / 20);
      upper[i] = range.simplestNear(x[i] + reach, reach / 20);
    }
    Witness box = Witness.of(Witness.Kind.FEASIBLE_BOX, terrain.point(lower), terrain.point(upper));
    try {
      FeasibleBox.confirm(terrain.domain, box.points().get(0), box.points().get(1));
      return Optional.of(box);
    } catch (InvalidStepException notConfirmed) {
      return Optional.empty();
    }
  }

  /** The scaled gradients, in the variables that can move, of the constraints with no slack. */
  private static List<SparseLu.Row> activeRows(Terrain terrain, Iterate at, double radius) {
    double[] sizes = at.sensitivities();
    SparseProblem problem = at.problem;
    int[] columns = new int[problem.size];
    double[] slopes = new double[problem.size];
    List<SparseLu.Row> rows = new ArrayList<>();
    int k = 0;
    for (int j = 0; j < problem.constraints.size(); j++) {
      int count = 0;
      for (; k < problem.slopes && problem.partials[k].function() == j; k++) {
        int i = problem.partials[k].variable();
        double scale = terrain.ranges[i].scale(at.x[i]);
        double room = Math.min(at.x[i] - terrain.lower[i], terrain.upper[i] - at.x[i]);
        if (!terrain.ranges[i].isInteger() && room > 2 * radius * scale) {
          columns[count] = i;
          slopes[count++] = at.derivatives[k] * scale;
        }
      }
      if (problem.constraints.get(j).isEquation() || at.values[j] < radius * sizes[j] / 2) {
        rows.add(new SparseLu.Row(Arrays.copyOf(columns, count), Arrays.copyOf(slopes, count)));
      }
    }
    return rows;
  }
}
