package dev.boxproof.interval;

import java.math.BigDecimal;
import java.math.MathContext;

/** An exact number on its way to an interval. The denominator is positive. */
record Quotient(BigDecimal numerator, BigDecimal denominator) {
  /** The tightest interval around this number, by guessing, comparing exactly and stepping. */
  Interval enclose() {
    double lo = numerator.divide(denominator, MathContext.DECIMAL128).doubleValue();
    while (compare(lo) < 0) {
      lo = Math.nextDown(lo);
    }
    while (compare(Math.nextUp(lo)) >= 0) {
      lo = Math.nextUp(lo);
    }
    return new Interval(lo, compare(lo) == 0 ? lo : Math.nextUp(lo));
  }

  int compare(Quotient other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  private int compare(double x) {
    if (Double.isInfinite(x)) {
      return x > 0 ? -1 : 1;
    }
    return compare(new Quotient(new BigDecimal(x), BigDecimal.ONE));
  }
}
