package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.local.FeasiblePoint;
import dev.boxproof.prove.local.Multistart;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Encloses minima. Local search finds a good point, the prover is asked whether anything is better
 * by more than the gap, and a refutation is a better point. A maximum is minus the minimum of -f.
 */
@Internal
public final class Extrema {
  private static final int MAX_REFUTATIONS = 24;

  private final Domain domain;
  private final Expr f;
  private final Gap gap;
  private final Multistart search;
  private final Budget budget;
  private @Nullable Rational lower;
  private boolean empty;
  private int refutations;

  private Extrema(Domain domain, Expr f, Gap gap, Multistart search, Budget budget) {
    this.domain = domain;
    this.f = f;
    this.gap = gap;
    this.search = search;
    this.budget = budget;
  }

  /**
   * Encloses the infimum of f over the points of the domain where it has a value. If time runs out
   * the enclosure is wider than the gap, but proved all the same.
   */
  public static Minimum minimum(Domain domain, Expr f, double relativeGap, Options options) {
    Budget budget = new Budget(options);
    Domain support = Support.of(domain, f, budget).domain();
    Multistart search = new Multistart(domain, f, budget::isSpent);
    return improve(Optional.empty(), support, f, new Gap(relativeGap), search, budget);
  }

  /** The same on a {@link Support} of f, going on from a proved lower bound and a search. */
  public static Minimum improve(
      Optional<Rational> lower, Domain support, Expr f, Gap gap, Multistart search, Budget budget) {
    Extrema extrema = new Extrema(support, f, gap, search, budget);
    lower.ifPresent(extrema::raise);
    extrema.enclose();
    return new Minimum(
        Optional.ofNullable(extrema.lower), search.best(), extrema.empty, budget.boxes());
  }

  private void enclose() {
    Interval natural = Support.enclosures(domain).of(f);
    empty = natural.isEmpty();
    if (empty) {
      return;
    }
    if (Double.isFinite(natural.lo())) {
      raise(Rational.ofDouble(natural.lo()));
    }
    if (Double.isInfinite(natural.lo()) || Math.abs(natural.lo()) < Double.MIN_NORMAL) {
      // The doubles may have overflowed or underflowed.
      Support.preciseEnclosure(domain, f).lowerRational().ifPresent(this::raise);
    }
    search.explore(domain.assumptions().isEmpty() ? 4 : 12);
    if (search.best().isEmpty()) {
      search.explore(36);
    }
    if (search.best().isEmpty()) {
      // Only an empty domain satisfies a false claim, and any of its points refutes it.
      empty = record(budget.decide(Budget.atLeast(domain, Expr.ZERO, Expr.ONE), 1));
    }
    if (search.best().isPresent()) {
      if (domain.assumptions().isEmpty() && (isNearZero() || Minimum.isAbyssal(upper()))) {
        // Descent in doubles stops early where they overflow, underflow or cancel.
        search.tryBounds();
      }
      glanceNearZero();
      narrow();
    }
  }

  private boolean isNearZero() {
    return upper().abs().compareTo(Gap.SMALL) < 0;
  }

  /** Near 0 the gap is absolute, but the sign or a relative gap is worth a short try. */
  private void glanceNearZero() {
    Rational upper = upper();
    if (isNearZero()) {
      if (!upper.isZero()) {
        glance(Gap.below(upper, gap.relativeWidth(upper)));
      }
      if (upper().signum() >= 0) {
        glance(Rational.ZERO);
      }
    }
  }

  private void glance(Rational bound) {
    if ((lower == null || lower.compareTo(bound) < 0) && record(budget.glance(claim(bound)))) {
      lower = bound;
    }
  }

  /** Asks for the gap, and after a failure for widths between what failed and what is proved. */
  private void narrow() {
    @Nullable Rational failed = null;
    while (!budget.isSpent() && refutations < MAX_REFUTATIONS) {
      Rational upper = upper();
      if (lower == null ? Minimum.isAbyssal(upper) : gap.isMet(lower, upper)) {
        return;
      }
      Optional<Rational> width = failed == null ? Optional.of(gap.width(upper)) : wider(failed);
      if (width.isEmpty()) {
        return;
      }
      Rational bound = Gap.below(upper, width.get());
      Verdict verdict = budget.decide(claim(bound), failed == null ? 0.7 : 0.4);
      if (record(verdict)) {
        raise(bound);
      } else if (verdict instanceof Verdict.Unknown unknown) {
        unknown.worstViolation().ifPresent(violation -> raise(bound.subtract(violation)));
        search.explore(12);
        failed = upper().compareTo(bound) < 0 ? null : width.get();
      }
    }
  }

  /** About the geometric mean of a width that failed and the one proved, unless they are close. */
  private Optional<Rational> wider(Rational failed) {
    Rational proved =
        lower == null
            ? upper().abs().max(Rational.ONE).multiply(Rational.of(1_000_000))
            : upper().subtract(lower);
    Rational ratio = proved.divide(failed);
    int doublings = (ratio.numerator().bitLength() - ratio.denominator().bitLength()) / 2;
    return doublings < 2
        ? Optional.empty()
        : Optional.of(failed.multiply(Rational.TWO.pow(doublings)));
  }

  /** Learns from a refutation, and says whether the claim was proved. */
  private boolean record(Verdict verdict) {
    if (verdict instanceof Verdict.Refuted refuted) {
      refutations++;
      Witness.Kind kind = refuted.witness().kind();
      if (kind == Witness.Kind.VIOLATION || kind == Witness.Kind.FEASIBLE_BOX) {
        search.improve(refuted.witness());
        search.explore(4);
      }
    }
    return verdict instanceof Verdict.Proved;
  }

  private void raise(Rational bound) {
    lower = lower == null ? bound : lower.max(bound);
  }

  private Rational upper() {
    return search.best().map(FeasiblePoint::cost).orElseThrow();
  }

  private Claim claim(Rational bound) {
    return Budget.atLeast(domain, f, Expr.of(bound));
  }
}
