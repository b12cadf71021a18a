package dev.boxproof.prove.tactic;

import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import org.jspecify.annotations.Nullable;

/** One way of choosing rules for a goal. */
@FunctionalInterface
public interface Tactic {
  /**
   * A proof of the goal through {@link Session#apply}, or null. A tactic that does not fit the goal
   * should say so cheaply. It may throw {@code NoNormalFormException} to give up.
   */
  @Nullable Proof attempt(Goal goal, Session session);
}
