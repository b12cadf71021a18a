package dev.boxproof.check;

import dev.boxproof.claim.Claim;
import dev.boxproof.proof.Witness;
import java.util.Optional;

/** What became of one certificate. Only {@link Valid} says anything about a claim. */
public sealed interface Outcome {
  /** The name of the certificate's file. */
  String file();

  /**
   * The certificate proves its claim or, if there is a witness, refutes it.
   *
   * @param statement the claim and its domain, in the words that the certificate embeds
   * @param steps how many steps were replayed
   * @param leaves how many boxes were closed by interval arithmetic
   * @param seconds the wall time of the replay
   */
  record Valid(
      String file,
      Claim claim,
      String statement,
      Optional<Witness> witness,
      long steps,
      long leaves,
      double seconds)
      implements Outcome {
    /** {@code PROVED} or {@code REFUTED}. */
    public String verdict() {
      return witness.isPresent() ? "REFUTED" : "PROVED";
    }
  }

  /**
   * The certificate is damaged or wrong. Its claim may still be true.
   *
   * @param line the first line that fails, from 1
   * @param step the number of that step, from 1, or 0 if the fault comes before the first
   */
  record Rejected(String file, long line, long step, String reason) implements Outcome {}

  /** The file cannot be read, or is no certificate of a known version. */
  record Unreadable(String file, String reason) implements Outcome {}
}
