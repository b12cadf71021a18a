package dev.boxproof.prove.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the weights of a Lagrangian. A counterexample has -f and every assumption nonnegative;
 * each is linearised at the centre and loosened by its remainder, and the linear program's
 * multipliers are the weights. Any weights are sound, so nothing here is rounded.
 */
final class LinearRelaxation {
  /** The dense simplex method is too slow past this many rows times columns. */
  static final long MOST_ENTRIES = 40_000;

  /** Stands for an infinite bound, in units of a variable's scale. */
  private static final double FAR = 1e6;

  private final Gradients gradients;
  private final Screen screen;
  private final BoxBatch centres;
  private final DualSimplex simplex;
  private final double[] radii;
  private final double[] scales;
  private final int[] functionOfRow;
  private final double[] sizeOfRow;

  /** The bounds that each row would have with no remainder. */
  private final Ranges tight;

  /** How far the function last measured can fall below, and rise above, its linearisation. */
  private double below;

  private double above;

  LinearRelaxation(int variables, Gradients gradients, Screen screen, BoxBatch centres) {
    this.gradients = gradients;
    this.screen = screen;
    this.centres = centres;
    simplex = new DualSimplex(variables, gradients.functions);
    radii = new double[variables];
    scales = new double[variables];
    functionOfRow = new int[gradients.functions];
    sizeOfRow = new double[gradients.functions];
    tight = new Ranges(gradients.functions);
  }

  /** Sets the probe's weights to those that best bound the goal's expression. */
  void weigh(Probe probe, @Nullable SecondOrder second) {
    simplex.reset();
    Box box = probe.box;
    for (int i = 0; i < radii.length; i++) {
      radii[i] = Math.max(probe.centre[i] - box.lower[i], box.upper[i] - probe.centre[i]);
      scales[i] = radii[i] < 1e100 ? Math.max(radii[i], 1e-100) : 1 + Math.abs(probe.centre[i]);
      simplex.lower[i] = Math.max((box.lower[i] - probe.centre[i]) / scales[i], -FAR);
      simplex.upper[i] = Math.min((box.upper[i] - probe.centre[i]) / scales[i], FAR);
    }
    for (int j = 0; j < gradients.functions; j++) {
      if ((j == 0 || !screen.holds(j, probe.lane)) && screen.isSmooth(j, probe.lane)) {
        measure(j, probe, second);
        addRow(j, probe);
      }
    }
    if (simplex.rows() > 0) {
      simplex.minimise(radii.length, -1);
      adopt(probe);
    }
  }

  /**
   * After {@link #weigh}: sets the weights that close the thickest slab at one side of a variable,
   * and returns whether that slab is worthwhile.
   */
  boolean weighSlab(Probe probe, int variable, int side) {
    if (simplex.rows() == 0) {
      return false;
    }
    double edge = side < 0 ? simplex.lower[variable] : -simplex.upper[variable];
    double gain = simplex.minimise(variable, -side) - edge;
    if (!(gain > SlabTest.LEAST_SHARE * (simplex.upper[variable] - simplex.lower[variable]))) {
      return false;
    }
    adopt(probe);
    return true;
  }

  /**
   * After {@link #weigh}: sets the weights for no remainders, which subdivision tends to. These
   * show which functions it pays to sharpen.
   */
  void weighAhead(Probe probe) {
    System.arraycopy(tight.lower, 0, simplex.lower, radii.length, simplex.rows());
    System.arraycopy(tight.upper, 0, simplex.upper, radii.length, simplex.rows());
    if (simplex.rows() > 0) {
      simplex.minimise(radii.length, -1);
      adopt(probe);
    }
  }

  private void measure(int function, Probe probe, @Nullable SecondOrder second) {
    double first = 0;
    int[] partials = gradients.firstPartial;
    for (int k = partials[function]; k < partials[function + 1]; k++) {
      double slope = centres.lower(k, probe.rank);
      double spread =
          Math.max(
              screen.lanes.upper(k, probe.lane) - centres.upper(k, probe.rank),
              slope - screen.lanes.lower(k, probe.lane));
      first += spread > 0 ? spread * radii[gradients.variableOf[k]] : 0;
    }
    below = first;
    above = first;
    if (second == null || !second.isDefined(function, probe)) {
      return;
    }
    double fall = 0;
    double rise = 0;
    Hessians hessians = second.hessians;
    for (int k = hessians.firstEntry[function]; k < hessians.firstEntry[function + 1]; k++) {
      int cell = hessians.cellOf[k];
      double area = radii[hessians.row[cell]] * radii[hessians.column[cell]];
      double down = -second.lanes.lower(k, probe.rank);
      double up = second.lanes.upper(k, probe.rank);
      if (cell < radii.length) {
        fall += down > 0 ? down * area / 2 : 0;
        rise += up > 0 ? up * area / 2 : 0;
      } else {
        fall += Math.max(down, up) * area;
        rise += Math.max(down, up) * area;
      }
    }
    below = fall < first ? fall : first;
    above = rise < first ? rise : first;
  }

  private void addRow(int function, Probe probe) {
    double[] row = simplex.tableau[simplex.rows()];
    Arrays.fill(row, 0);
    int sign = function == 0 ? -1 : 1;
    double size = 1e-200;
    int[] partials = gradients.firstPartial;
    for (int k = partials[function]; k < partials[function + 1]; k++) {
      int i = gradients.variableOf[k];
      row[i] = sign * centres.lower(k, probe.rank) * scales[i];
      size = Math.max(size, Math.abs(row[i]));
    }
    double reach = 1;
    for (int k = partials[function]; k < partials[function + 1]; k++) {
      int i = gradients.variableOf[k];
      row[i] /= size;
      reach += 2 * Math.abs(row[i]) * Math.max(-simplex.lower[i], simplex.upper[i]);
    }
    double value = sign * centres.lower(function, probe.rank);
    // In a very thin box, rounding alone would otherwise make the program look infeasible.
    double noise = 4 * (centres.upper(function, probe.rank) - centres.lower(function, probe.rank));
    double least = Math.max((-value - noise - (function == 0 ? below : above)) / size, -reach);
    double most = screen.isEquation(function) ? (below + noise - value) / size : reach;
    if (Double.isFinite(reach + least) && !Double.isNaN(most)) {
      functionOfRow[simplex.rows()] = function;
      sizeOfRow[simplex.rows()] = size;
      tight.lower[simplex.rows()] = Math.min(Math.max((-value - noise) / size, -reach), reach);
      tight.upper[simplex.rows()] =
          screen.isEquation(function)
              ? Math.min(Math.max((noise - value) / size, -reach), reach)
              : reach;
      simplex.addRow(Math.min(least, reach), Math.max(Math.min(most, reach), -reach));
    }
  }

  /** Scales the multipliers so that the goal's expression has weight 1, if it has any. */
  private void adopt(Probe probe) {
    Arrays.fill(probe.weights, 0);
    double unit = functionOfRow[0] == 0 ? simplex.multipliers[0] / sizeOfRow[0] : 0;
    for (int r = 0; r < simplex.rows(); r++) {
      int j = functionOfRow[r];
      double weight = simplex.multipliers[r] / sizeOfRow[r] / (unit > 0 ? unit : 1);
      boolean usable = Double.isFinite(weight) && (weight > 0 || screen.isEquation(j));
      probe.weights[j] = usable ? Cuts.nearest(weight, Math.abs(weight) * 0x1p-40) : 0;
    }
  }
}
