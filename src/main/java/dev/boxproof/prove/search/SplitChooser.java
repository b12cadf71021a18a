package dev.boxproof.prove.search;

import java.util.Arrays;

/** Chooses the variable across which to bisect a box of a sign goal. */
final class SplitChooser {
  private static final int MODE = Integer.getInteger("mode", 0);
  private static final int FAIR = Integer.getInteger("fair", 4);
  private final Region region;
  private final Gradients gradients;
  private final Screen screen;
  private final double[] scores;

  /** The variables of the functions that are still in doubt. */
  private final boolean[] eligible;

  SplitChooser(Region region, Gradients gradients, Screen screen) {
    this.region = region;
    this.gradients = gradients;
    this.screen = screen;
    scores = new double[region.size];
    eligible = new boolean[region.size];
  }

  /** The variable that most blurs the functions, or -1 if none can be split. */
  int choose(Probe probe) {
    Arrays.fill(scores, 0);
    // The weights ignore some assumptions, so at times all of them get an equal say.
    boolean equalSay = gradients.functions > 1 && probe.box.depth % FAIR == 0;
    Arrays.fill(eligible, false);
    for (int j = 0; j < gradients.functions; j++) {
      if (j == 0 || !screen.holds(j, probe.lane)) {
        for (int k = gradients.firstPartial[j]; k < gradients.firstPartial[j + 1]; k++) {
          eligible[gradients.variableOf[k]] = true;
        }
        if (equalSay || probe.weights[j] != 0) {
          score(j, probe, equalSay);
        }
      }
    }
    int best = -1;
    for (int i = 0; i < scores.length; i++) {
      if (!Double.isFinite(scores[i])) {
        return region.widest(probe.box, eligible);
      }
      if (scores[i] > (best < 0 ? 0 : scores[best]) && region.canSplit(probe.box, i)) {
        best = i;
      }
    }
    return best < 0 ? region.widest(probe.box, eligible) : best;
  }

  private void score(int function, Probe probe, boolean equalSay) {
    int from = gradients.firstPartial[function];
    int to = gradients.firstPartial[function + 1];
    double total = 0;
    for (int k = from; k < to && equalSay; k++) {
      total += blur(k, probe, true);
    }
    double weight = equalSay ? 1 / (total + 1e-300) : Math.abs(probe.weights[function]);
    for (int k = from; k < to; k++) {
      scores[gradients.variableOf[k]] += weight * blur(k, probe, equalSay);
    }
    if (from < to && !screen.lanes.isDefined(function, probe.lane)) {
      scores[0] = Double.POSITIVE_INFINITY;
    }
  }

  /** How much a function varies along one variable, or how much its slope does. */
  private double blur(int partial, Probe probe, boolean whole) {
    int i = gradients.variableOf[partial];
    if (region.isFlat(probe.box, i)) {
      return 0;
    }
    double lower = screen.lanes.lower(partial, probe.lane);
    double upper = screen.lanes.upper(partial, probe.lane);
    boolean magnitude = whole || region.isInteger(i) || MODE == 1;
    double rate = magnitude ? Math.max(-lower, upper) : upper - lower;
    return rate == 0 ? 0 : rate * probe.box.width(i);
  }
}
