package dev.boxproof.relax;

import dev.boxproof.claim.Assertion;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import java.util.Optional;

/**
 * What makes a refuted bound true: raising its larger side, or lowering its smaller, by a constant.
 *
 * @param shift a constant with which the claim is proved
 * @param needed a constant that every valid shift is proved to reach
 */
public record Repair(Rational shift, Rational needed) {
  private static final Rational ONE_PERCENT_MORE = Rational.of(101, 100);

  /**
   * The repair of a refuted inequality or relaxation. There is none for any other result, for a
   * claim that fails in a way that no shift mends, or if none was proved before the timeout.
   */
  public static Optional<Repair> of(Result result, Options options) {
    Assertion assertion = result.claim().assertion();
    if (assertion instanceof Assertion.Relaxation relaxation) {
      assertion = relaxation.bound();
    }
    return assertion instanceof Assertion.Inequality bound
        ? new ShiftSearch(result.claim(), bound, options).startingFrom(result.verdict())
        : Optional.empty();
  }

  /**
   * Whether the shift is within 1% of the smallest. It may be larger if the search was cut short.
   */
  public boolean isNearlySmallest() {
    return shift.compareTo(needed.multiply(ONE_PERCENT_MORE)) <= 0;
  }
}
