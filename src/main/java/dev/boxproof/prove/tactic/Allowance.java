package dev.boxproof.prove.tactic;

/**
 * What one round of search may spend. It counts steps and boxes, never time, so that a verdict does
 * not depend on the machine.
 *
 * @param detours how many premises on one path may be no simpler than their goals
 * @param steps how many goals may be handed to the tactics
 * @param boxes how many boxes the subdivision of one premise may examine
 */
public record Allowance(int round, int detours, long steps, long boxes) {
  public static Allowance ofRound(int round) {
    long growth = 1L << (2 * Math.min(round, 20));
    return new Allowance(round, 3 + round, 400 * growth, 1_500 * growth);
  }

  /** A first round with more boxes, since the ranges in an estimator are sharp. */
  public static Allowance ofEstimator() {
    Allowance first = ofRound(0);
    return new Allowance(0, first.detours, first.steps, ofRound(2).boxes);
  }
}
