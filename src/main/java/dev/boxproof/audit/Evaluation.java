package dev.boxproof.audit;

import dev.boxproof.precise.PreciseInterval;
import java.util.List;
import java.util.Optional;

/**
 * A model's values at the solver's point.
 *
 * @param objective empty if there is none, or it is not shown to have a value at the point
 * @param maxViolation has no upper bound if some constraint is not shown to have a value
 * @param violations every condition that is not shown to hold exactly, the worst first
 */
public record Evaluation(
    Optional<PreciseInterval> objective, PreciseInterval maxViolation, List<Violation> violations) {
  public Evaluation {
    violations = List.copyOf(violations);
  }
}
