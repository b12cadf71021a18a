package dev.boxproof.algebra;

/** An expression's normal form is past the cap on size, or does not exist. */
public final class NoNormalFormException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoNormalFormException(String reason) {
    super(reason, null, false, false);
  }
}
