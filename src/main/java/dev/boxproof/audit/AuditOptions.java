package dev.boxproof.audit;

import dev.boxproof.claim.Claim;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Options;
import java.util.List;
import java.util.Optional;

/**
 * What to audit, and how strictly. Immutable: each {@code with} method returns a changed copy.
 *
 * @param tolerance the largest absolute violation that still counts as feasible
 * @param gap by what share of the point's objective a better point may beat it
 * @param radius how far a nearby point may lie in each coordinate x, as a share of max(1, |x|)
 * @param bound a dual bound to audit in the place of the solution's own
 * @param cuts inequalities on the model's domain, each to be shown valid
 * @param search the prover's options; the timeout is for each finding
 */
public record AuditOptions(
    Rational tolerance,
    Rational gap,
    Rational radius,
    Checks checks,
    Optional<Rational> bound,
    List<Claim> cuts,
    Options search) {
  public AuditOptions {
    if (tolerance.signum() < 0 || gap.signum() < 0 || radius.signum() < 0) {
      throw new IllegalArgumentException("the tolerance, gap and radius cannot be negative");
    }
    cuts = List.copyOf(cuts);
  }

  /** Which of the solution's statements to audit. A given bound and given cuts always are. */
  public enum Checks {
    /** Those that need no search: {@code feasible} and {@code objective}. */
    POINT,
    /** Those, and {@code feasible_point_nearby}. */
    NEARBY,
    /**
     * All of them, but in a model of over {@link #LARGE} variables those that need a search stay
     * UNKNOWN.
     */
    AUTO,
    ALL;

    /** Past this many variables a search seldom ends, so it has to be asked for. */
    public static final int LARGE = 1000;
  }

  /** A tolerance of 1e-6, a gap of 1e-4 and a radius of 1e-3. */
  public static AuditOptions defaults() {
    return new AuditOptions(
        Rational.of(1, 1_000_000),
        Rational.of(1, 10_000),
        Rational.of(1, 1000),
        Checks.AUTO,
        Optional.empty(),
        List.of(),
        Options.defaults());
  }

  public AuditOptions withTolerance(Rational newTolerance) {
    return new AuditOptions(newTolerance, gap, radius, checks, bound, cuts, search);
  }

  public AuditOptions withGap(Rational newGap) {
    return new AuditOptions(tolerance, newGap, radius, checks, bound, cuts, search);
  }

  public AuditOptions withRadius(Rational newRadius) {
    return new AuditOptions(tolerance, gap, newRadius, checks, bound, cuts, search);
  }

  public AuditOptions withChecks(Checks newChecks) {
    return new AuditOptions(tolerance, gap, radius, newChecks, bound, cuts, search);
  }

  public AuditOptions withBound(Rational newBound) {
    return new AuditOptions(tolerance, gap, radius, checks, Optional.of(newBound), cuts, search);
  }

  public AuditOptions withCuts(List<Claim> newCuts) {
    return new AuditOptions(tolerance, gap, radius, checks, bound, newCuts, search);
  }

  public AuditOptions withSearch(Options newSearch) {
    return new AuditOptions(tolerance, gap, radius, checks, bound, cuts, newSearch);
  }
}
