package dev.boxproof.testkit;

import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.ResultText;

/**
 * A claim that was not proved. The two kinds are separate classes, so that jqwik never shrinks a
 * refutation into a case that is merely undecided.
 */
public abstract sealed class ProofFailure extends AssertionError {
  private final transient Result result;
  private final String claimsFile;

  /** The claim is false. The message has the witness and the values there. */
  public static final class Refuted extends ProofFailure {
    private Refuted(Result result, String claimsFile) {
      super(result, "", claimsFile);
    }
  }

  /** The prover ran out of time or of methods. The claim may still be true. */
  public static final class Undecided extends ProofFailure {
    private Undecided(Result result, String claimsFile) {
      super(
          result,
          "The claim was neither proved nor refuted. Allow it more time, or a little slack.\n",
          claimsFile);
    }
  }

  private ProofFailure(Result result, String advice, String claimsFile) {
    super(
        ResultText.of(result, false)
            + "\n"
            + advice
            + "To reproduce, save this as failure.claims and run boxproof verify failure.claims:\n"
            + claimsFile.indent(2).stripTrailing());
    this.result = result;
    this.claimsFile = claimsFile;
  }

  static void requireProved(Result result, String claimsFile) {
    if (result.verdict() instanceof Verdict.Refuted) {
      throw new Refuted(result, claimsFile);
    }
    if (!(result.verdict() instanceof Verdict.Proved)) {
      throw new Undecided(result, claimsFile);
    }
  }

  /** The claim with its verdict. */
  public Result result() {
    return result;
  }

  /** The text of a claim file that holds just this claim. */
  public String claimsFile() {
    return claimsFile;
  }
}
