package dev.boxproof.precise;

import static dev.boxproof.precise.Direction.DOWN;
import static dev.boxproof.precise.Direction.UP;

/** Sums, products and quotients of intervals. */
final class Arithmetic {
  private Arithmetic() {}

  static PreciseInterval add(PreciseInterval x, PreciseInterval y) {
    if (x.isEmpty() || y.isEmpty()) {
      return x.hull(y).emptied();
    }
    int bits = Math.max(x.bits(), y.bits());
    return new PreciseInterval(x.lo.add(y.lo, bits, DOWN), x.hi.add(y.hi, bits, UP), bits);
  }

  static PreciseInterval multiply(PreciseInterval x, PreciseInterval y) {
    if (x.isEmpty() || y.isEmpty()) {
      return x.hull(y).emptied();
    }
    int bits = Math.max(x.bits(), y.bits());
    if (y.isNonnegative()) {
      // An end of x moves outward with the large end of y if it points outward, else the small.
      return new PreciseInterval(
          x.lo.multiply(x.lo.signum() < 0 ? y.hi : y.lo, bits, DOWN),
          x.hi.multiply(x.hi.signum() > 0 ? y.hi : y.lo, bits, UP),
          bits);
    }
    if (y.isNonpositive()) {
      return multiply(x.negate(), y.negate());
    }
    if (x.isNonnegative() || x.isNonpositive()) {
      return multiply(y, x);
    }
    return new PreciseInterval(
        x.lo.multiply(y.hi, bits, DOWN).min(x.hi.multiply(y.lo, bits, DOWN)),
        x.lo.multiply(y.lo, bits, UP).max(x.hi.multiply(y.hi, bits, UP)),
        bits);
  }

  static PreciseInterval divide(PreciseInterval x, PreciseInterval y) {
    if (x.isEmpty() || y.isEmpty() || y.isZero()) {
      return x.hull(y).emptied();
    }
    int bits = Math.max(x.bits(), y.bits());
    if (y.isNonnegative()) {
      // An end of x moves outward with the small end of y if it points outward, else the large.
      return new PreciseInterval(
          x.lo.divide(x.lo.signum() < 0 ? y.lo : y.hi, bits, DOWN),
          x.hi.divide(x.hi.signum() > 0 ? y.lo : y.hi, bits, UP),
          bits);
    }
    if (y.isNonpositive()) {
      return divide(x.negate(), y.negate());
    }
    return divide(x, y.span(y.lo, BigFloat.ZERO)).hull(divide(x, y.nonnegativePart()));
  }
}
