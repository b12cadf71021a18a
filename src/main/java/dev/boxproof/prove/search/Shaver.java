package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a box into slices across one variable at a time, and removes the slices at either end that
 * the screen closes. Where variables interact weakly this does in time linear in their number what
 * bisection does in exponential time. It also finds the bounds that assumptions imply.
 */
final class Shaver {
  private static final int COARSE = 8;

  /** Only the root is worth so many slices. */
  private static final int FINE = 32;

  private static final int MOST_VARIABLES_FOR_FINE = 100;

  /** Shaving pays if it leaves less than this share of the volume. */
  private static final double PAYS = 0.3;

  private static final int LEAST_PAUSE = 6;

  private final Region region;
  private final Screen screen;
  private final int[] variables = new int[Batch.LANES / COARSE];
  private final double[][] edges = new double[variables.length][FINE + 1];
  private int slices;

  Shaver(Region region, Screen screen) {
    this.region = region;
    this.screen = screen;
  }

  /** In one or two variables bisection does as well. */
  boolean applies() {
    return region.size > 2;
  }

  /**
   * Returns whether any of the box is left. A box is shaved at each visit for as long as that pays,
   * and then after a pause that is the longer the deeper it is.
   */
  boolean survives(Box box, Task task) {
    if (box.depth < box.shaveDepth) {
      return true;
    }
    double left = shave(box, COARSE, task);
    if (left >= PAYS && box.depth == 0 && region.size <= MOST_VARIABLES_FOR_FINE) {
      left *= shave(box, FINE, task);
    }
    box.shaveDepth = left < PAYS ? box.depth : 2 * box.depth + LEAST_PAUSE;
    box.awaitsShaving = left < PAYS && box.depth == 0;
    return left > 0;
  }

  /** Returns the share of the box's volume that is left, which is 0 if the box was closed. */
  private double shave(Box box, int count, Task task) {
    slices = count;
    double left = 1;
    for (int next = 0; next < region.size && (next == 0 || !task.mustStop()); ) {
      int sliced = 0;
      for (; next < region.size && sliced < Batch.LANES / slices; next++) {
        if (region.canSplit(box, next) && slice(box, next, edges[sliced])) {
          variables[sliced++] = next;
        }
      }
      screen.lanes.evaluate();
      // A slice costs far less than a box, which also gets Taylor forms.
      task.examined += sliced * slices / 4;
      for (int k = 0; k < sliced; k++) {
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
    cuts[slices] = box.upper[variable];
    if (box.width(variable) < Double.POSITIVE_INFINITY) {
      for (int gap = slices; gap > 1; gap /= 2) {
        for (int s = 0; s < slices; s += gap) {
          cuts[s + gap / 2] = Cuts.between(cuts[s], cuts[s + gap]);
        }
      }
    } else {
      spreadOut(cuts);
    }
    double least = region.isInteger(variable) ? 1 : 0;
    for (int s = 0; s < slices; s++) {
      if (!(cuts[s + 1] - cuts[s] > least)) {
        return false;
      }
    }
    for (int s = 0; s < slices; s++) {
      screen.lanes.narrow(screen.lanes.add(box.lower, box.upper), variable, cuts[s], cuts[s + 1]);
    }
    return true;
  }

  /** Cuts an unbounded range at distances that grow geometrically from its end, or from zero. */
  private void spreadOut(double[] cuts) {
    int origin = Double.isFinite(cuts[0]) ? 0 : Double.isFinite(cuts[slices]) ? slices : slices / 2;
    double start = origin == slices / 2 ? 0 : cuts[origin];
    double unit = Cuts.powerOfTwo(Math.abs(start) / 4 + 2);
    int doublings = Math.max(2, 64 / slices);
    for (int s = 1; s < slices; s++) {
      double distance = Math.scalb(unit, doublings * (Math.abs(s - origin) - 1));
      cuts[s] = start + Math.signum(s - origin) * distance;
    }
  }

  /** Returns whether any of the box is left. */
  private boolean trim(Box box, int k, Task task) {
    int first = 0;
    for (Step step = close(box, k, first); step != null; step = close(box, k, first)) {
      if (++first == slices) {
        task.close(box, step);
        return false;
      }
      task.trim(box, variables[k], -1, edges[k][first], step);
    }
    for (int last = slices - 1; last > first; last--) {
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
    int lane = k * slices + slice;
    double lower = box.lower[variable];
    double upper = box.upper[variable];
    box.lower[variable] = edges[k][slice];
    box.upper[variable] = edges[k][slice + 1];
    Step step = screen.close(box, lane);
    box.sharpenedAbout = screen.lanes.sharpenedAbout(lane);
    box.lower[variable] = lower;
    box.upper[variable] = upper;
    return step;
  }
}
