package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;

/** The rules of a subdivision. Each closes the current box or replaces it by smaller ones. */
@Internal
public enum BoxRule {
  /** The natural enclosure of the expression has the required sign. */
  ENCLOSE("enclose");

  private final String keyword;

  BoxRule(String keyword) {
    this.keyword = keyword;
  }

  /** The word that names this rule in certificates. */
  public String keyword() {
    return keyword;
  }
}
