package dev.boxproof.prove.search;

import java.util.Arrays;

/**
 * Chooses the variable across which to bisect a box of a sign goal: the one that leaves the
 * functions furthest from linear, relative to how much they vary. The Lagrangian counts most, and
 * near a solution, where its gradient vanishes, it alone does.
 */
final class SplitChooser {
  private static final double LAGRANGIAN_SAY = 8;

  /** At one depth in so many the widest variable is split, so that none is neglected for ever. */
  private static final int FAIR_PERIOD = 16;

  private final Region region;
  private final Gradients gradients;
  private final Screen screen;
  private final BoxBatch centres;
  private final double[] scores;
  private final double[] blurs;
  private final double[] slopes;

  /** The variables of the functions that are still in doubt. */
  private final boolean[] eligible;

  SplitChooser(Region region, Gradients gradients, Screen screen, BoxBatch centres) {
    this.region = region;
    this.gradients = gradients;
    this.screen = screen;
    this.centres = centres;
    scores = new double[region.size];
    blurs = new double[region.size];
    slopes = new double[region.size];
    eligible = new boolean[region.size];
  }

  /** Returns -1 if no variable can be split. */
  int choose(Probe probe) {
    Arrays.fill(scores, 0);
    Arrays.fill(blurs, 0);
    Arrays.fill(slopes, 0);
    Arrays.fill(eligible, false);
    double value = 0;
    boolean smooth = true;
    for (int j = 0; j < gradients.functions; j++) {
      if (j == 0 || !screen.holds(j, probe.lane)) {
        smooth &= score(j, probe);
        if (probe.weights[j] != 0) {
          value += Lagrangian.coefficient(probe, j) * centres.lower(j, probe.rank);
        }
      }
    }
    double variation = Math.abs(value) + Double.MIN_NORMAL;
    for (int i = 0; i < scores.length; i++) {
      variation += Math.abs(slopes[i]) + blurs[i];
    }
    int best = -1;
    for (int i = 0; i < scores.length; i++) {
      scores[i] += LAGRANGIAN_SAY * blurs[i] / variation;
      if (scores[i] > (best < 0 ? 0 : scores[best]) && region.canSplit(probe.box, i)) {
        best = i;
      }
    }
    int period = !smooth ? 2 : gradients.functions > 1 ? FAIR_PERIOD : Integer.MAX_VALUE;
    boolean fair = probe.box.depth % period == period - 1;
    return best >= 0 && !fair ? best : region.widest(probe.box, eligible);
  }

  /** Returns whether the function has finite slopes to score it by. */
  private boolean score(int function, Probe probe) {
    int from = gradients.firstPartial[function];
    int to = gradients.firstPartial[function + 1];
    double variation = Double.MIN_NORMAL;
    for (int k = from; k < to; k++) {
      variation += across(k, probe, magnitude(k, probe));
      eligible[gradients.variableOf[k]] = true;
    }
    if (!Double.isFinite(variation) || !screen.lanes.isDefined(function, probe.lane)) {
      return false;
    }
    double weight = Lagrangian.coefficient(probe, function);
    for (int k = from; k < to; k++) {
      int i = gradients.variableOf[k];
      // An integer variable is far from linear even where its slope is constant.
      double spread =
          region.isInteger(i)
              ? magnitude(k, probe)
              : screen.lanes.upper(k, probe.lane) - screen.lanes.lower(k, probe.lane);
      double blur = across(k, probe, spread);
      scores[i] = Math.max(scores[i], blur / variation);
      if (weight != 0) {
        blurs[i] += Math.abs(weight) * blur;
        slopes[i] += weight * across(k, probe, centres.lower(k, probe.rank));
      }
    }
    return true;
  }

  private double magnitude(int partial, Probe probe) {
    return Math.max(
        -screen.lanes.lower(partial, probe.lane), screen.lanes.upper(partial, probe.lane));
  }

  /** What a rate of change comes to across the box, in the variable of a partial. */
  private double across(int partial, Probe probe, double rate) {
    int i = gradients.variableOf[partial];
    return rate == 0 || region.isFlat(probe.box, i) ? 0 : rate * probe.box.width(i);
  }
}
