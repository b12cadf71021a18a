package dev.boxproof.audit;

import dev.boxproof.precise.PreciseInterval;
import java.util.Optional;

/**
 * How far a point is from meeting one condition of a model, in the model's own units.
 *
 * @param name the constraint's or the variable's
 * @param amount an enclosure; empty if the constraint is not shown to have a value at the point
 */
public record Violation(Kind kind, String name, Optional<PreciseInterval> amount) {
  /** The kinds of condition. */
  public enum Kind {
    CONSTRAINT,
    BOUND,
    INTEGRALITY
  }
}
