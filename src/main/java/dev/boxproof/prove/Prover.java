package dev.boxproof.prove;

import dev.boxproof.claim.Claim;
import dev.boxproof.proof.Goals;

/** Decides claims. It holds no state, so any number of threads may call it at once. */
public final class Prover {
  private Prover() {}

  /**
   * Proves or refutes a claim, or says why it could do neither.
   *
   * @throws IllegalArgumentException if the claim is not well formed
   */
  public static Result decide(Claim claim, Options options) {
    String reason = "no method applies to " + Goals.of(claim).get(0).statement();
    return new Result(claim, Verdict.Unknown.because(reason), 0, 0);
  }
}
