package dev.boxproof.prove.search;

/** A test that can close the slab of a box in which one variable has a smaller range. */
interface SlabTest {
  /** Thinner slabs are not worth a step of the proof. */
  double LEAST_SHARE = 0.25;

  int REFINEMENTS = 5;

  boolean closes(int variable, double lower, double upper);

  /**
   * The far end of a worthwhile slab that this test closes at one side (-1 or 1) of the box, or
   * NaN. The slab is never the whole box.
   */
  default double reach(Box box, int variable, int side) {
    double lower = box.lower[variable];
    double upper = box.upper[variable];
    double edge = side < 0 ? lower : upper;
    double open = side < 0 ? upper : lower;
    double width = upper - lower;
    double trial =
        width < Double.POSITIVE_INFINITY
            ? Cuts.nearest(edge - side * LEAST_SHARE * width, width / 64)
            : Cuts.between(lower, upper);
    double closed = Double.NaN;
    for (int round = 0; round <= REFINEMENTS && lower < trial && trial < upper; round++) {
      if (closes(variable, Math.min(edge, trial), Math.max(edge, trial))) {
        closed = trial;
      } else if (round == 0) {
        break;
      } else {
        open = trial;
      }
      trial = Cuts.between(Math.min(closed, open), Math.max(closed, open));
    }
    return closed;
  }
}
