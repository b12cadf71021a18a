package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;

/**
 * The rules of a subdivision. Each closes the current box or replaces it by smaller ones. {@code
 * docs/subdivision.md} gives their hints and their mathematics.
 */
@Internal
public enum BoxRule {
  /** The box is cut in two across one variable. */
  SPLIT("split", 2),
  /** The expression is monotone in one variable, so the face where it is least is enough. */
  FACE("face", 1),
  /** The next step encloses the goal's {@link Cores} by their Taylor forms about a centre. */
  SHARPEN("sharpen", 1),
  /** The natural enclosure of the expression has the required sign. */
  ENCLOSE("enclose", 0),
  /** One assumption fails throughout the box. */
  EXCLUDE("exclude", 0),
  /** Every point of the box has a lower neighbour, so the worst point lies elsewhere. */
  DESCEND("descend", 0),
  /** The mean-value form of a Lagrangian has the required sign. */
  SLOPE("slope", 0),
  /** The second-order Taylor form of a Lagrangian has the required sign. */
  QUADRATIC("quadratic", 0),
  /** A Taylor form of higher order in the only variable has the required sign. */
  SERIES("series", 0),
  /** The Hessian is positive semidefinite throughout the box. */
  DEFINITE("definite", 0);

  private final String keyword;
  private final int parts;

  BoxRule(String keyword, int parts) {
    this.keyword = keyword;
    this.parts = parts;
  }

  /** The word that names this rule in certificates. */
  public String keyword() {
    return keyword;
  }

  /** How many boxes replace the current one. */
  public int parts() {
    return parts;
  }
}
