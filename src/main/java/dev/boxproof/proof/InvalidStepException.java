package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;

/** A step of a proof, or a witness, does not establish what it should. */
@Internal
public final class InvalidStepException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidStepException(String reason) {
    // The prover tries many steps that fail, so no stack trace is recorded.
    super(reason, null, false, false);
  }

  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new InvalidStepException(otherwise);
    }
  }
}
