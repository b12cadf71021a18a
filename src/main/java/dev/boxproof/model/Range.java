package dev.boxproof.model;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;

/** The bounds of a variable or a row. They may cross, which makes the model infeasible. */
record Range(double lower, double upper) {
  static final Range FREE = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Range of(double lower, double upper, Cursor at) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw at.error("no number lies between the bounds " + lower + " and " + upper);
    }
    return new Range(lower, upper);
  }

  boolean hasLower() {
    return Double.isFinite(lower);
  }

  boolean hasUpper() {
    return Double.isFinite(upper);
  }

  boolean isPoint() {
    return lower == upper;
  }

  Variable variable(String name, boolean integer) {
    return new Variable(name, bound(lower), bound(upper), integer);
  }

  private static Bound bound(double end) {
    return Double.isFinite(end) ? Bound.closed(Doubles.exact(end)) : Bound.INFINITE;
  }
}
