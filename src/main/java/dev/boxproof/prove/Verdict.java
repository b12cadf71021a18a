package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Transform;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Witness;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the prover found, with its evidence. Failing to prove is not refuting. */
public sealed interface Verdict {
  /** {@code PROVED}, {@code REFUTED} or {@code UNKNOWN}. */
  String label();

  /** The argument, or for UNKNOWN the obligation that stayed open, in a few lines. */
  List<String> explanation();

  /** The claim is true over the reals. */
  final class Proved implements Verdict {
    private final List<Proof> proofs;
    private final boolean vacuous;

    Proved(List<Proof> proofs, boolean vacuous) {
      this.proofs = List.copyOf(proofs);
      this.vacuous = vacuous;
    }

    @Override
    public String label() {
      return "PROVED";
    }

    /** The method in a few words. */
    public String method() {
      return Explanation.method(proofs);
    }

    @Override
    public List<String> explanation() {
      return Explanation.lines(proofs);
    }

    /** Whether the domain was shown to be empty, so that the claim says nothing. */
    public boolean isVacuous() {
      return vacuous;
    }

    /** The G that was found for a {@code gconvex} or {@code gconcave} claim that gave none. */
    public Optional<Transform> transform() {
      return Explanation.foundTransform(proofs);
    }

    /** Whether the G that was found is the least one by the paper's Proposition 10 or 11. */
    public boolean isLeastTransform() {
      return Explanation.foundLeastTransform(proofs);
    }

    /** A proof of each of the claim's goals, in order. */
    @Internal
    public List<Proof> proofs() {
      return proofs;
    }
  }

  /** The claim is false over the reals. */
  final class Refuted implements Verdict {
    private final Witness witness;
    private final List<String> explanation;

    Refuted(Witness witness, List<String> explanation) {
      this.witness = witness;
      this.explanation = List.copyOf(explanation);
    }

    @Override
    public String label() {
      return "REFUTED";
    }

    public Witness witness() {
      return witness;
    }

    @Override
    public List<String> explanation() {
      return explanation;
    }
  }

  /** The prover ran out of time or of methods. */
  final class Unknown implements Verdict {
    private final String reason;
    private final List<String> explanation;
    private final List<Domain> openBoxes;
    private final @Nullable Rational worstViolation;

    Unknown(
        String reason,
        List<String> explanation,
        List<Domain> openBoxes,
        @Nullable Rational worstViolation) {
      this.reason = reason;
      this.explanation = List.copyOf(explanation);
      this.openBoxes = List.copyOf(openBoxes);
      this.worstViolation = worstViolation;
    }

    /** A verdict for a statement that never reached the prover, or that it could not be asked. */
    @Internal
    public static Unknown because(String reason) {
      return new Unknown(reason, List.of(reason), List.of(), null);
    }

    @Override
    public String label() {
      return "UNKNOWN";
    }

    public String reason() {
      return reason;
    }

    @Override
    public List<String> explanation() {
      return explanation;
    }

    /** A few of the boxes that stayed open. */
    public List<Domain> openBoxes() {
      return openBoxes;
    }

    /** For a bound, a proved limit on how far it can be violated anywhere in the domain. */
    public Optional<Rational> worstViolation() {
      return Optional.ofNullable(worstViolation);
    }
  }
}
