package dev.boxproof.relax;

import java.util.Locale;

/** How an estimator is built. The numbers refer to Khajavirad, Michalek and Sahinidis. */
public enum Method {
  /** McCormick's composition of envelopes, with factors in the order written (equation 25). */
  FACTORABLE,
  /** Equation 10 for each outermost convex-transformable part, and factorable around them. */
  TRANSFORM,
  /** Equation 40 for each product of powers, and factorable around them. */
  RECURSIVE,
  /** For every part, the pointwise best of the methods that apply to it. */
  BEST;

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
