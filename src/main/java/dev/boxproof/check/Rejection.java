package dev.boxproof.check;

import dev.boxproof.proof.InvalidStepException;

/** A step that failed, and where it stands in the certificate. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Starts the reason if a step failed in a way that no rule provides for. */
  static final String UNFORESEEN = "the step cannot be replayed: ";

  private final long line;
  private final long step;
  private final String reason;

  Rejection(long line, long step, String reason) {
    super(reason, null, false, false);
    this.line = line;
    this.step = step;
    this.reason = reason;
  }

  /** Whatever stopped a step, the step has not been confirmed. */
  static Rejection of(long line, long step, Throwable failure) {
    if (failure instanceof Rejection placed) {
      return placed;
    }
    return new Rejection(line, step, describe(failure));
  }

  private static String describe(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return "the step is nested too deeply to replay";
    }
    if (failure instanceof OutOfMemoryError) {
      return "the step needs more memory than Java was given (-Xmx)";
    }
    boolean explained =
        failure instanceof InvalidStepException || failure instanceof IllegalArgumentException;
    return explained ? String.valueOf(failure.getMessage()) : UNFORESEEN + failure;
  }

  Outcome.Rejected toOutcome(String file) {
    return new Outcome.Rejected(file, line, step, reason);
  }
}
