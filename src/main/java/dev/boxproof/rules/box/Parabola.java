package dev.boxproof.rules.box;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;

/** Bounds s d + a d^2 / 2 from below. Only the lower end of a result means anything. */
final class Parabola {
  private Parabola() {}

  static PreciseInterval least(PreciseInterval s, PreciseInterval a, PreciseInterval d) {
    PreciseInterval ray = PreciseInterval.of(Rational.ZERO, null, d.bits());
    PreciseInterval half = a.lowerEnd().multiply(PreciseInterval.of(Rational.HALF, d.bits()));
    return onRay(s.lowerEnd(), half, d.intersect(ray))
        .hull(onRay(s.negate().lowerEnd(), half, d.negate().intersect(ray)));
  }

  /** The least of s e + h e^2 is at an end of the range, or at the vertex. */
  private static PreciseInterval onRay(PreciseInterval s, PreciseInterval h, PreciseInterval e) {
    PreciseInterval twice = h.add(h);
    PreciseInterval slopes = s.add(twice.multiply(e));
    if (slopes.isNonnegative()) {
      // The far end may be infinite, and must then play no part.
      return at(s, h, e.lowerEnd());
    }
    if (e.isEmpty() || !h.isPositive() || slopes.isNonpositive()) {
      return at(s, h, e.lowerEnd()).hull(at(s, h, e.upperEnd()));
    }
    return s.sqr().divide(twice.add(twice)).negate();
  }

  private static PreciseInterval at(PreciseInterval s, PreciseInterval h, PreciseInterval e) {
    return e.multiply(s.add(h.multiply(e)));
  }
}
