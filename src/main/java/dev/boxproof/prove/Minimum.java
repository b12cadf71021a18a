package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.local.FeasiblePoint;
import java.util.Optional;

/**
 * A proved enclosure of the infimum of a function over the points of a domain where it has a value.
 *
 * @param lower absent if no finite bound was proved
 * @param best the point that gives the upper end; absent if none was found
 * @param isEmpty whether it was proved that there are no such points
 */
@Internal
public record Minimum(
    Optional<Rational> lower, Optional<FeasiblePoint> best, boolean isEmpty, long boxes) {
  /** Whether a value is so low that, with no bound in sight, looking for one is pointless. */
  public static boolean isAbyssal(Rational value) {
    return value.estimate() < -1e60;
  }

  public Optional<Rational> upper() {
    return best.map(FeasiblePoint::cost);
  }

  public boolean meets(Gap gap) {
    return isEmpty
        || (lower.isPresent() && best.isPresent() && gap.isMet(lower.get(), best.get().cost()));
  }
}
