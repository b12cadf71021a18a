package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import java.util.List;

/** A complete tree of rules for one goal. */
@Internal
public sealed interface Proof {
  Goal goal();

  /** A rule, with a proof of each of its premises in order. */
  record Step(Goal goal, Rule rule, List<Proof> premises) implements Proof {
    public Step {
      premises = List.copyOf(premises);
    }
  }

  /**
   * A sign or convexity goal settled by interval arithmetic on the parts of its box.
   *
   * @param bits a precision at which the steps are expected to replay
   * @param leaves how many boxes were closed
   * @param steps the steps in depth-first order; empty unless a certificate was asked for
   */
  record Subdivision(Goal goal, int bits, long leaves, Iterable<BoxStep> steps) implements Proof {
    /** The proof that one natural enclosure over the whole box gives. */
    public static Subdivision byEnclosure(Goal goal, int bits) {
      return new Subdivision(goal, bits, 1, List.of(new BoxStep(BoxRule.ENCLOSE, List.of())));
    }
  }
}
