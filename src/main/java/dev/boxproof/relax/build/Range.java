package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.Optional;

/** Exact bounds on an expression over the box; an absent end is infinite. */
record Range(Optional<Rational> lower, Optional<Rational> upper) {
  /** The end that is a constant estimator of the given curvature. */
  Optional<Rational> end(Curvature side) {
    return side == Curvature.CONVEX ? lower : upper;
  }

  boolean isBounded() {
    return lower.isPresent() && upper.isPresent();
  }

  /** 1 if nonnegative, else -1 if nonpositive, else 0. */
  int sign() {
    Interval hull = hull();
    return hull.lo() >= 0 ? 1 : hull.hi() <= 0 ? -1 : 0;
  }

  Range negate() {
    return new Range(upper.map(Rational::negate), lower.map(Rational::negate));
  }

  Interval hull() {
    return Interval.of(
        lower.map(Rational::doubleDown).orElse(Double.NEGATIVE_INFINITY),
        upper.map(Rational::doubleUp).orElse(Double.POSITIVE_INFINITY));
  }
}
