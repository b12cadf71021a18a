package dev.boxproof.relax;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Extrema;
import dev.boxproof.prove.Gap;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.Verdict;
import dev.boxproof.prove.local.Multistart;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * What makes a refuted bound true: raising its larger side, or lowering its smaller, by a constant.
 *
 * @param shift a constant with which the claim is proved
 * @param needed a constant that every valid shift is proved to reach
 */
public record Repair(Rational shift, Rational needed) {
  private static final Rational ONE_PERCENT_MORE = Rational.of(101, 100);
  private static final double RELATIVE_GAP = 0.009;
  private static final int MAX_DIGITS = 4;

  /** Whether the shift is within 1% of the smallest. It may be larger if time ran out. */
  public boolean isNearlySmallest() {
    return shift.compareTo(needed.multiply(ONE_PERCENT_MORE)) <= 0;
  }

  /**
   * The repair of a refuted inequality or relaxation. There is none for any other result, for a
   * claim that fails in a way that no shift mends, or if none was proved before the timeout.
   */
  public static Optional<Repair> of(Result result, Options options) {
    Optional<Witness> witness = violation(result);
    Claim claim = result.claim();
    Assertion.Inequality bound =
        claim.assertion() instanceof Assertion.Relaxation relaxation
            ? relaxation.bound()
            : claim.assertion() instanceof Assertion.Inequality inequality ? inequality : null;
    if (witness.isEmpty() || bound == null) {
      return Optional.empty();
    }
    Domain domain = claim.domain();
    Budget budget = new Budget(options);
    if (Support.of(domain, bound.margin(), budget).doubt().isPresent()
        || !hasItsShape(claim, budget)) {
      return Optional.empty();
    }
    Multistart search = new Multistart(domain, bound.margin(), budget::isSpent);
    search.improve(witness.get());
    Minimum minimum =
        Extrema.improve(
            Optional.empty(), domain, bound.margin(), new Gap(RELATIVE_GAP), search, budget);
    Rational needed = minimum.upper().orElse(Rational.ZERO).negate().max(Rational.ZERO);
    // A strict bound that only touches is mended by any shift, and so has no smallest.
    return minimum
        .lower()
        .filter(lower -> lower.signum() < 0 && needed.signum() > 0)
        .map(lower -> shortest(lower.negate(), needed, bound.comparison().isStrict()));
  }

  private static Optional<Witness> violation(Result result) {
    return result.verdict() instanceof Verdict.Refuted refuted
        ? Optional.of(refuted.witness())
            .filter(
                w -> w.kind() == Witness.Kind.VIOLATION || w.kind() == Witness.Kind.FEASIBLE_BOX)
        : Optional.empty();
  }

  private static boolean hasItsShape(Claim claim, Budget budget) {
    if (claim.assertion() instanceof Assertion.Relaxation relaxation) {
      Assertion shape = new Assertion.Shape(relaxation.curvature(), relaxation.estimator());
      return budget.decide(new Claim(claim.name(), claim.domain(), shape), 0.5)
          instanceof Verdict.Proved;
    }
    return true;
  }

  /**
   * The decimal of fewest digits that is at least the proved shift, and within 1% if that can be.
   */
  private static Repair shortest(Rational proved, Rational needed, boolean strict) {
    Rational least = strict ? proved.multiply(Rational.of(100_001, 100_000)) : proved;
    Repair repair;
    int digits = 1;
    do {
      repair = new Repair(Rational.of(least.toDecimal(digits++, RoundingMode.CEILING)), needed);
    } while (digits <= MAX_DIGITS && !repair.isNearlySmallest());
    return repair;
  }
}
