package dev.boxproof.rules.box;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.Optional;

/** The ends of intervals, as intervals. */
final class Ends {
  private Ends() {}

  /** The lower end as a point; if there is none, the interval itself. */
  static PreciseInterval lower(PreciseInterval range) {
    Optional<Rational> end = range.lowerRational();
    return end.isPresent() ? PreciseInterval.of(end.get(), range.bits()) : range;
  }

  /** The upper end as a point; if there is none, the interval itself. */
  static PreciseInterval upper(PreciseInterval range) {
    return lower(range.negate()).negate();
  }
}
