package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a box into slices across one variable at a time, and removes the slices at either end that
 * the screen closes. Where variables interact weakly this does in time linear in their number what
 * bisection does in exponential time.
 */
final class Shaver {
  private static final int SLICES = Integer.getInteger("slices", 16);

  private final Region region;
  private final Screen screen;
  private final int[] variables = new int[Batch.LANES / SLICES];
  private final double[][] edges = new double[variables.length][SLICES + 1];

  Shaver(Region region, Screen screen) {
    this.region = region;
    this.screen = screen;
  }

  /** Returns the share of the box's volume that is left, which is 0 if the box was closed. */
  double shave(Box box, Task task) {
    double left = 1;
    for (int next = 0; next < region.size; ) {
      int count = 0;
      for (; next < region.size && count < variables.length; next++) {
        if (region.canSplit(box, next) && slice(box, next, edges[count])) {
          variables[count++] = next;
        }
      }
      screen.lanes.evaluate();
      task.examined += count * SLICES / 2;
      for (int k = 0; k < count; k++) {
        double width = box.width(variables[k]);
        if (!trim(box, k, task)) {
          return 0;
        }
        if (box.width(variables[k]) < width) {
          left = Math.max(left * box.width(variables[k]) / width, Double.MIN_NORMAL);
        }
      }
    }
    return left;
  }

  private boolean slice(Box box, int variable, double[] cuts) {
    cuts[0] = box.lower[variable];
    cuts[SLICES] = box.upper[variable];
    if (box.width(variable) < Double.POSITIVE_INFINITY) {
      for (int gap = SLICES; gap > 1; gap /= 2) {
        for (int s = 0; s < SLICES; s += gap) {
          cuts[s + gap / 2] = Cuts.between(cuts[s], cuts[s + gap]);
        }
      }
    } else {
      spreadOut(cuts);
    }
    double least = region.isInteger(variable) ? 1 : 0;
    for (int s = 0; s < SLICES; s++) {
      if (!(cuts[s + 1] - cuts[s] > least)) {
        return false;
      }
    }
    for (int s = 0; s < SLICES; s++) {
      screen.lanes.narrow(screen.lanes.add(box.lower, box.upper), variable, cuts[s], cuts[s + 1]);
    }
    return true;
  }

  /** Cuts an unbounded range at distances that grow sixteenfold from its end, or from zero. */
  private static void spreadOut(double[] cuts) {
    int origin = Double.isFinite(cuts[0]) ? 0 : Double.isFinite(cuts[SLICES]) ? SLICES : SLICES / 2;
    double unit = Cuts.powerOfTwo(Math.abs(origin == SLICES / 2 ? 0 : cuts[origin]) / 4 + 2);
    double start = origin == SLICES / 2 ? 0 : cuts[origin];
    for (int s = 1; s < SLICES; s++) {
      cuts[s] = start + Math.signum(s - origin) * Math.scalb(unit, 4 * (Math.abs(s - origin) - 1));
    }
  }

  /** Returns whether any of the box is left. */
  private boolean trim(Box box, int k, Task task) {
    int first = 0;
    for (Step step = close(box, k, first); step != null; step = close(box, k, first)) {
      if (++first == SLICES) {
        task.close(box, step);
        return false;
      }
      task.trim(box, variables[k], -1, edges[k][first], step);
    }
    for (int last = SLICES - 1; last > first; last--) {
      Step step = close(box, k, last);
      if (step == null) {
        break;
      }
      task.trim(box, variables[k], 1, edges[k][last], step);
    }
    return true;
  }

  private @Nullable Step close(Box box, int k, int slice) {
    int variable = variables[k];
    double lower = box.lower[variable];
    double upper = box.upper[variable];
    box.lower[variable] = edges[k][slice];
    box.upper[variable] = edges[k][slice + 1];
    Step step = screen.close(box, k * SLICES + slice);
    box.sharpenedAbout = screen.lanes.sharpenedAbout(k * SLICES + slice);
    box.lower[variable] = lower;
    box.upper[variable] = upper;
    return step;
  }
}
