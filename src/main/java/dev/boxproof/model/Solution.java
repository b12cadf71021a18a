package dev.boxproof.model;

import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import java.util.List;
import java.util.Optional;

/**
 * What a solver says about a model. None of it has been checked.
 *
 * @param source the name of the file that it came from
 * @param message the solver's own words, on one line; may be empty
 * @param point a value for each of the model's variables
 * @param objective the claimed objective value
 * @param bound the claimed dual bound
 * @param objectiveIndex which of the model's objectives was optimised, from 0; -1 for none
 * @param notes what a reader should know about how the file was understood
 */
public record Solution(
    String source,
    Status status,
    String message,
    Optional<Point> point,
    Optional<Rational> objective,
    Optional<Rational> bound,
    int objectiveIndex,
    List<String> notes) {
  public Solution {
    notes = List.copyOf(notes);
  }

  /** How the solver says that it ended. */
  public enum Status {
    /** At an optimum, which to a local solver means a local one. */
    OPTIMAL,
    /** Early, at a limit or in trouble. */
    STOPPED,
    INFEASIBLE,
    UNBOUNDED,
    UNSTATED
  }

  /** A bare point, such as one computed in the same program. */
  public static Solution of(Point point) {
    return bare("the point", Optional.of(point));
  }

  /** No statement at all, and no source: for auditing only a bound or cuts. */
  public static Solution none() {
    return bare("", Optional.empty());
  }

  private static Solution bare(String source, Optional<Point> point) {
    return new Solution(
        source, Status.UNSTATED, "", point, Optional.empty(), Optional.empty(), 0, List.of());
  }

  /** Whether this is {@link #none}. */
  public boolean isNone() {
    return equals(none());
  }
}
