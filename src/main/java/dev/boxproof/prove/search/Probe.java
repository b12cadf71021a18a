package dev.boxproof.prove.search;

import java.util.Arrays;

/** A box under examination, and where its enclosures are. Reused from batch to batch. */
final class Probe {
  Box box = new Box(new double[0], new double[0]);

  /** The lane of the functions and gradients over the box. */
  int lane;

  /** The lane of the Hessians over the box, and of the values and gradients at the centre. */
  int rank;

  final double[] centre;

  /** The weight of each function in the Lagrangian. */
  final double[] weights;

  /** The box's widths when it was enclosed. */
  final double[] widths;

  Probe(int variables, int functions) {
    centre = new double[variables];
    widths = new double[variables];
    weights = new double[functions];
  }

  void start(Box examined, int itsLane) {
    box = examined;
    lane = itsLane;
    for (int i = 0; i < centre.length; i++) {
      centre[i] = Cuts.centre(box.lower[i], box.upper[i]);
      widths[i] = box.width(i);
    }
    Arrays.fill(weights, 0);
    weights[0] = 1;
  }

  /** Whether the box has lost so much that fresh enclosures are worth more than a bisection. */
  boolean hasShrunkMuch() {
    double left = 1;
    for (int i = 0; i < widths.length; i++) {
      left *= box.width(i) < widths[i] ? box.width(i) / widths[i] : 1;
    }
    return left < 0.4;
  }
}
