package dev.boxproof.prove.search;

import dev.boxproof.interval.Round;

/** The Hessian of a probe's Lagrangian over its box, and what Taylor's theorem makes of it. */
final class SecondOrder {
  final Hessians hessians;
  final BoxBatch lanes;

  /** By cell of the shared pattern. */
  final Ranges cells;

  /** For each variable, what the other variables can add to the partial by it. */
  final Ranges coupling;

  private final Ranges offsets;

  SecondOrder(int variables, Hessians hessians) {
    this.hessians = hessians;
    lanes = new BoxBatch(hessians.tape);
    cells = new Ranges(hessians.row.length);
    coupling = new Ranges(variables);
    offsets = new Ranges(variables);
  }

  boolean isDefined(int function, Probe probe) {
    int[] first = hessians.firstEntry;
    return lanes.areDefined(first[function], first[function + 1], probe.rank);
  }

  /** Returns whether the Hessian is defined throughout the box. */
  boolean load(Probe probe) {
    cells.clear();
    for (int j = 0; j < probe.weights.length; j++) {
      if (probe.weights[j] != 0) {
        if (!isDefined(j, probe)) {
          return false;
        }
        double weight = Lagrangian.coefficient(probe, j);
        for (int k = hessians.firstEntry[j]; k < hessians.firstEntry[j + 1]; k++) {
          cells.add(hessians.cellOf[k], weight, lanes, k, probe.rank);
        }
      }
    }
    return true;
  }

  /**
   * A lower bound of the Taylor form's mixed terms, but for those between two variables whose
   * scales are positive.
   */
  double leastMixedTerms(Box box, double[] centre, double[] scales) {
    offsets.setOffsets(box, centre);
    double[] lo = offsets.lower;
    double[] hi = offsets.upper;
    double sum = 0;
    for (int cell = lo.length; cell < cells.lower.length; cell++) {
      int i = hessians.row[cell];
      int j = hessians.column[cell];
      if (scales[i] == 0 || scales[j] == 0) {
        double least = Ranges.leastProduct(lo[i], hi[i], lo[j], hi[j]);
        double most = Ranges.greatestProduct(lo[i], hi[i], lo[j], hi[j]);
        double term = Ranges.leastProduct(cells.lower[cell], cells.upper[cell], least, most);
        sum = Round.addDown(sum, term);
      }
    }
    return sum;
  }

  /** Sets {@link #coupling}, starting from the gradient at the centre. */
  void couple(Box box, double[] centre, Ranges gradient) {
    offsets.setOffsets(box, centre);
    System.arraycopy(gradient.lower, 0, coupling.lower, 0, centre.length);
    System.arraycopy(gradient.upper, 0, coupling.upper, 0, centre.length);
    for (int cell = centre.length; cell < cells.lower.length; cell++) {
      addCoupling(hessians.row[cell], cell, hessians.column[cell]);
      addCoupling(hessians.column[cell], cell, hessians.row[cell]);
    }
  }

  private void addCoupling(int variable, int cell, int other) {
    double a = cells.lower[cell];
    double b = cells.upper[cell];
    double c = offsets.lower[other];
    double d = offsets.upper[other];
    coupling.lower[variable] =
        Round.addDown(coupling.lower[variable], Ranges.leastProduct(a, b, c, d));
    coupling.upper[variable] =
        Round.addUp(coupling.upper[variable], Ranges.greatestProduct(a, b, c, d));
  }

  /**
   * After {@link #couple}: a lower bound of the rate at which the function falls towards a side of
   * a variable, on the slab of the box where that variable has this range.
   */
  double leastFall(int variable, int side, double centre, double lower, double upper) {
    double a = cells.lower[variable];
    double b = cells.upper[variable];
    double c = Round.subDown(lower, centre);
    double d = Round.subUp(upper, centre);
    return side < 0
        ? Round.addDown(coupling.lower[variable], Ranges.leastProduct(a, b, c, d))
        : -Round.addUp(coupling.upper[variable], Ranges.greatestProduct(a, b, c, d));
  }
}
