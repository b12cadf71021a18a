package dev.boxproof.prove.search;

import dev.boxproof.proof.BoxRule;

/** A box rule with its hints as doubles, which are exact numbers. */
final class Step {
  static final Step ENCLOSE = new Step(BoxRule.ENCLOSE);

  final BoxRule rule;
  final double[] hints;

  Step(BoxRule rule, double... hints) {
    this.rule = rule;
    this.hints = hints;
  }

  /** A step whose hints are copies of the given groups, one after another. */
  static Step joining(BoxRule rule, double[]... groups) {
    int length = 0;
    for (double[] group : groups) {
      length += group.length;
    }
    double[] hints = new double[length];
    int next = 0;
    for (double[] group : groups) {
      System.arraycopy(group, 0, hints, next, group.length);
      next += group.length;
    }
    return new Step(rule, hints);
  }
}
