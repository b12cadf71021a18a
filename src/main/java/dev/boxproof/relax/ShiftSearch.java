package dev.boxproof.relax;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Verdict;
import dev.boxproof.prove.local.FeasiblePoint;
import dev.boxproof.prove.local.Multistart;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the smallest shift. Local search finds the worst violation, and the prover is asked
 * about a little more than that. Where doubles cannot see the violation, refutations bracket it.
 */
final class ShiftSearch {
  private static final int MAX_QUESTIONS = 40;

  /** How many refutations may each add just 1% before the guesses start to grow. */
  private static final int PATIENCE = 3;

  private static final int MAX_BITS = 8192;
  private static final Rational LEAST_ROOM = Rational.of(1004, 1000);
  private static final Rational MOST_ROOM = Rational.of(1009, 1000);

  private final Claim claim;
  private final Assertion.Inequality bound;
  private final Budget budget;
  private Rational needed = Rational.ZERO;
  private @Nullable Rational proved;

  ShiftSearch(Claim claim, Assertion.Inequality bound, Options options) {
    this.claim = claim;
    this.bound = bound;
    this.budget = new Budget(options);
  }

  Optional<Repair> startingFrom(Verdict refutation) {
    Optional<Witness> witness = violation(refutation);
    if (witness.isEmpty()) {
      return Optional.empty();
    }
    Multistart search = new Multistart(claim.domain(), bound.margin(), budget::isSpent);
    learn(witness.get(), search);
    // A strict bound that only touches is mended by any shift, and so has no smallest.
    for (int asked = 0; asked < MAX_QUESTIONS && needed.signum() > 0 && !isDone(); asked++) {
      Rational shift = nextGuess(asked);
      Verdict verdict = budget.decide(shifted(shift), 1);
      witness = violation(verdict);
      if (verdict instanceof Verdict.Proved) {
        proved = shift;
      } else if (witness.isPresent()) {
        needed = needed.max(shift);
        learn(witness.get(), search);
      } else {
        break;
      }
    }
    return Optional.ofNullable(proved).map(shift -> new Repair(shift, needed));
  }

  private boolean isDone() {
    return budget.isSpent() || (proved != null && new Repair(proved, needed).isNearlySmallest());
  }

  private static Optional<Witness> violation(Verdict verdict) {
    return verdict instanceof Verdict.Refuted refuted
        ? Optional.of(refuted.witness())
            .filter(
                w -> w.kind() == Witness.Kind.VIOLATION || w.kind() == Witness.Kind.FEASIBLE_BOX)
        : Optional.empty();
  }

  /** Raises what is needed to the violation at a witness, and at the points that it leads to. */
  private void learn(Witness witness, Multistart search) {
    search.improve(witness);
    search.explore(2);
    search.best().ifPresent(best -> needed = needed.max(best.cost().negate()));
    List<Point> corners = witness.points();
    Point last = corners.get(corners.size() - 1);
    for (int bits = 256; bits <= MAX_BITS && needed.isZero(); bits *= 4) {
      FeasiblePoint.priced(corners.get(0), last, bound.margin(), bits)
          .ifPresent(priced -> needed = needed.max(priced.cost().negate()));
    }
  }

  private Rational nextGuess(int asked) {
    if (proved == null) {
      int doublings = asked < PATIENCE ? 0 : 1 << Math.min(asked - PATIENCE, 8);
      return shortNear(needed.multiply(Rational.TWO.pow(doublings)));
    }
    Rational ratio = proved.divide(needed);
    int doublings = (ratio.numerator().bitLength() - ratio.denominator().bitLength()) / 2;
    return doublings > 0
        ? shortNear(needed.multiply(Rational.TWO.pow(doublings)))
        : shortNear(needed.add(proved).divide(Rational.TWO.multiply(MOST_ROOM)).max(needed));
  }

  /** The shortest decimal from 0.4% to 0.9% above a number, which leaves the prover some room. */
  private static Rational shortNear(Rational x) {
    Rational most = x.multiply(MOST_ROOM);
    for (int digits = 1; ; digits++) {
      Rational candidate = Rational.of(most.toDecimal(digits, RoundingMode.FLOOR));
      if (candidate.compareTo(x.multiply(LEAST_ROOM)) >= 0) {
        return candidate;
      }
    }
  }

  /** The whole claim with more slack, so that its other obligations are proved as well. */
  private Claim shifted(Rational shift) {
    Expr slack = bound.slack().add(Expr.of(shift));
    Assertion assertion =
        claim.assertion() instanceof Assertion.Relaxation r
            ? new Assertion.Relaxation(r.curvature(), r.estimator(), r.function(), slack)
            : new Assertion.Inequality(bound.left(), bound.comparison(), bound.right(), slack);
    return new Claim(claim.name(), claim.domain(), assertion);
  }
}
