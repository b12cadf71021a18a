package dev.boxproof.audit;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.util.Locale;
import java.util.Optional;

/**
 * The verdict on one statement about a model.
 *
 * @param result the prover's result. For a kind that {@linkplain Kind#saysThatAPointExists says
 *     that a point exists}, its claim is the denial of the statement.
 * @param limit the statement's number: the tolerance, the allowed error of the objective, the
 *     radius, or the objective value that is to be reached or not beaten
 * @param point an exactly feasible point that bears on the statement: the prover's witness if that
 *     is one, and otherwise the best that is known
 * @param claimText the claim as a claim file, for a certificate; present if proofs were kept
 */
public record Finding(
    Kind kind,
    Result result,
    Optional<Rational> limit,
    Optional<FeasibleEvidence> point,
    Optional<String> claimText) {

  /** The statements that are audited. */
  public enum Kind {
    /** The point meets every condition within the tolerance. */
    FEASIBLE,
    /** The claimed objective value is the value at the point. */
    OBJECTIVE,
    /** An exactly feasible point lies within the radius. */
    FEASIBLE_POINT_NEARBY,
    /** Some exactly feasible point is as good as the solver's. Audited only when in doubt. */
    ATTAINABLE,
    /** No feasible point is better than the solver's by more than the gap. */
    OPTIMAL,
    /** No feasible point is better than the dual bound. */
    BOUND,
    /** There is no feasible point. */
    INFEASIBLE,
    /** An inequality holds at every feasible point. */
    CUT;

    /** The prover's claims are about all points, so it is asked to deny such a statement. */
    public boolean saysThatAPointExists() {
      return this == FEASIBLE_POINT_NEARBY || this == ATTAINABLE;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The verdict on the statement itself. */
  public enum Outcome {
    PROVED,
    REFUTED,
    UNKNOWN
  }

  /** A point, or a box that holds a point, which is exactly feasible; and the objective there. */
  public record FeasibleEvidence(Witness witness, Optional<PreciseInterval> objective) {}

  /** The kind's label, or the name of a cut. */
  public String name() {
    return kind == Kind.CUT ? result.claim().name() : kind.label();
  }

  /** Whether a statement about all feasible points is true only because there are none. */
  public boolean isVacuous() {
    boolean aboutAll = kind == Kind.OPTIMAL || kind == Kind.BOUND || kind == Kind.CUT;
    return aboutAll
        && point.isEmpty()
        && result.verdict() instanceof Verdict.Proved proved
        && proved.isVacuous();
  }

  public Outcome outcome() {
    if (result.verdict() instanceof Verdict.Unknown) {
      return Outcome.UNKNOWN;
    }
    boolean claimHolds = result.verdict() instanceof Verdict.Proved;
    return claimHolds != kind.saysThatAPointExists() ? Outcome.PROVED : Outcome.REFUTED;
  }
}
