package dev.boxproof.optimize;

import java.util.Locale;

/** Which linear outer approximations bound the nodes of the search. */
public enum Relaxations {
  /** Interval arithmetic alone. */
  NONE,
  /** The envelopes of each operation. */
  FACTORABLE,
  /** Those, and the cuts of convex-transformable intermediates. */
  ALL;

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
