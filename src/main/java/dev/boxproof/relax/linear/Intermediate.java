package dev.boxproof.relax.linear;

import dev.boxproof.claim.Curvature;
import dev.boxproof.interval.Interval;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How a column depends on the columns before it. */
interface Intermediate {
  /** What is known of the column, given the ranges of those before it. */
  Bounded on(Interval[] ranges);

  /** The same for only those points at which the column is in the known range. */
  default Bounded on(Interval[] ranges, Interval known) {
    return on(ranges);
  }

  /** An intermediate on one box. */
  interface Bounded {
    Interval range();

    /**
     * Affine functions of earlier columns below (for convex) or above this one.
     *
     * @param place for each operand, the value near which they should be tight
     */
    List<Form> estimators(Curvature side, ToDoubleFunction<Form> place);

    /** The boxes that the range cost beyond one evaluation. */
    default long boxes() {
      return 0;
    }
  }

  /** An intermediate whose planes are the same everywhere in the box. */
  record Polyhedral(Interval range, List<Form> under, List<Form> over) implements Bounded {
    @Override
    public List<Form> estimators(Curvature side, ToDoubleFunction<Form> place) {
      return side == Curvature.CONVEX ? under : over;
    }
  }
}
