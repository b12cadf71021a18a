package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Transform;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.tactic.Transformations;
import dev.boxproof.rules.Transformed;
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
    private final Claim claim;
    private final List<Proof> proofs;

    Proved(Claim claim, List<Proof> proofs) {
      this.claim = claim;
      this.proofs = List.copyOf(proofs);
    }

    @Override
    public String label() {
      return "PROVED";
    }

    /** The method in a few words. */
    public String method() {
      return Methods.summary(claim, proofs);
    }

    @Override
    public List<String> explanation() {
      return Explanation.lines(claim, proofs);
    }

    /** Whether a short search shows the domain to be empty, so that the claim says nothing. */
    public boolean isVacuous() {
      return Vacuity.isShown(claim.domain());
    }

    /** The G that was found for a {@code gconvex} or {@code gconcave} claim that gave none. */
    public Optional<Transform> transform() {
      boolean sought =
          claim.assertion() instanceof Assertion.TransformedShape g && g.transform() == null;
      return sought
              && proofs.get(proofs.size() - 1) instanceof Proof.Step step
              && step.rule() instanceof Transformed found
          ? Optional.of(new Transform(found.range().symbol(), found.body()))
          : Optional.empty();
    }

    /** Whether the G that was found is the least one by the paper's Proposition 10 or 11. */
    public boolean isLeastTransform() {
      return claim.assertion() instanceof Assertion.TransformedShape g
          && transform().isPresent()
          && transform().equals(Transformations.least(g.function(), g.curvature(), claim.domain()));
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

    Refuted(Witness witness) {
      this.witness = witness;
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
      return List.of(Explanation.refutation(witness.kind()));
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
