package dev.boxproof.optimize;

import dev.boxproof.enclose.Contractor;
import dev.boxproof.interval.Interval;

/**
 * A box of the search. It holds every point of its region that is feasible and costs no more than
 * the cutoff, and its bound is at most the cost of each. One thread works on it at a time.
 */
final class Node {
  /** Whether a relaxation was solved, and did better than propagation had. */
  enum Relaxation {
    SKIPPED,
    FUTILE,
    HELPED
  }

  final Interval[] box;
  double bound;

  /** Where the relaxation is least, or else a central point. */
  final double[] focus;

  /** How much each constraint, and last the cost, seems to be to blame for a weak bound. */
  final double[] blame;

  /** The boxes that were enclosed to work on this one. */
  long boxes;

  /** The linear programmes that were solved for it. */
  long programs;

  /** The range of each intermediate at those points. */
  final Contractor.Ranges known;

  Relaxation relaxation = Relaxation.SKIPPED;

  Node(Interval[] box, double bound, int functions, Contractor.Ranges known) {
    this.known = known;
    this.box = box;
    this.bound = bound;
    focus = new double[box.length];
    blame = new double[functions];
  }

  void raise(double newBound) {
    bound = newBound > bound ? newBound : bound;
  }

  /** Narrows a variable's range, or discards the node if nothing would be left of it. */
  void restrict(int variable, Interval range) {
    Interval narrowed = box[variable].intersect(range);
    if (narrowed.isEmpty()) {
      discard();
    } else {
      box[variable] = narrowed;
    }
  }

  /** Records that no point is left. */
  void discard() {
    bound = Double.POSITIVE_INFINITY;
  }
}
