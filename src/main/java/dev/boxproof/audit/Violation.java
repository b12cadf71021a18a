package dev.boxproof.audit;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.Optional;

/**
 * How far a point is from meeting one condition of a model, in the model's own units.
 *
 * @param name the constraint's or the variable's
 * @param amount an enclosure; empty if the constraint is not shown to have a value at the point
 */
public record Violation(Kind kind, String name, Optional<PreciseInterval> amount) {
  /** False only if the amount is certainly at most the tolerance. */
  public boolean mayExceed(Rational tolerance) {
    return amount
        .flatMap(PreciseInterval::upperRational)
        .map(top -> top.compareTo(tolerance) > 0)
        .orElse(true);
  }

  /** The kinds of condition. */
  public enum Kind {
    CONSTRAINT,
    BOUND,
    INTEGRALITY
  }
}
