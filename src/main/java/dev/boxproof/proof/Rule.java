package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import java.util.List;

/** A rule of inference together with its hints, so that applying it needs no search. */
@Internal
public interface Rule {
  /** The word that names this rule in certificates. */
  String keyword();

  /** Passes on the hints, in the order in which the rule reads them back. */
  default void writeHints(HintWriter out) {}

  /**
   * The goals from which the given goal follows. Each may presuppose those before it.
   *
   * @throws InvalidStepException if the rule does not apply to the goal with these hints
   */
  List<Goal> premises(Goal goal);
}
