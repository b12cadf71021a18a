package dev.boxproof.relax;

/** No estimator was found and proved, not even a constant. The message says why. */
public final class NoEstimatorException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoEstimatorException(String reason) {
    super(reason);
  }
}
