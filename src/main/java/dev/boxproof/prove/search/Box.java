package dev.boxproof.prove.search;

import org.jspecify.annotations.Nullable;

/** An open box of a search. One task owns it at a time, and shrinks it in place. */
final class Box {
  final double[] lower;
  final double[] upper;

  /** Where the log expects this box's next step. */
  long slot;

  /** A proved lower bound of the goal's expression on the box's part of the domain. */
  double bound = Double.NEGATIVE_INFINITY;

  int depth;

  /** The depth from which shaving is worth trying again. */
  int shaveDepth;

  /** Whether to shave again before bisecting, as pays at the root. */
  boolean awaitsShaving = true;

  /** For how many generations rounding errors have hidden the sign at the centre. */
  int noisyGenerations;

  /** Whether the precise tier has already given up on a box around this one. */
  boolean escalated;

  /** The centre about which the cores were sharpened for the next step, if they were. */
  double @Nullable [] sharpenedAbout;

  Box(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  Box copy() {
    Box copy = new Box(lower.clone(), upper.clone());
    copy.slot = slot;
    copy.bound = bound;
    copy.depth = depth;
    copy.shaveDepth = shaveDepth;
    copy.awaitsShaving = awaitsShaving;
    copy.noisyGenerations = noisyGenerations;
    copy.escalated = escalated;
    copy.sharpenedAbout = sharpenedAbout;
    return copy;
  }

  double width(int variable) {
    return upper[variable] - lower[variable];
  }

  void raiseBound(double proved) {
    if (proved > bound) {
      bound = proved;
    }
  }

  boolean isBounded() {
    for (int i = 0; i < lower.length; i++) {
      if (Double.isInfinite(lower[i]) || Double.isInfinite(upper[i])) {
        return false;
      }
    }
    return true;
  }
}
