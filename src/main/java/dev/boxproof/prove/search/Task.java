package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import dev.boxproof.interval.Round;
import dev.boxproof.proof.BoxRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a round: some boxes, searched depth first until a quota is spent. Every
 * change to a box goes through here, so that it reaches the log.
 */
final class Task {
  /** The boxes still to examine; the last is next. */
  final List<Box> open = new ArrayList<>();

  /** The boxes on which subdivision in doubles can make no progress. */
  final List<Box> stubborn = new ArrayList<>();

  /** How many boxes the search had examined before this round; costly tests wait for more. */
  final long age;

  long examined;
  long leaves;

  /** The point seen that comes closest to contradicting the goal. */
  double @Nullable [] worstPoint;

  /** By how much the goal seems to hold there, at worst; zero or less if it may fail. */
  double worstMargin = Double.POSITIVE_INFINITY;

  private final Region region;
  private final @Nullable StepLog log;
  private final Effort effort;
  private final long quota;

  Task(Region region, @Nullable StepLog log, Effort effort, long age, long quota) {
    this.effort = effort;
    this.region = region;
    this.log = log;
    this.age = age;
    this.quota = quota;
  }

  void run(Examiner examiner) {
    Box[] batch = new Box[Batch.LANES];
    while (!open.isEmpty() && examined < quota && !mustStop()) {
      int count = Math.min(batch.length, open.size());
      for (int lane = count - 1; lane >= 0; lane--) {
        batch[lane] = open.remove(open.size() - 1);
      }
      examined += count;
      examiner.examine(batch, count, this);
    }
  }

  boolean mustStop() {
    return effort.mustStop();
  }

  void observe(double[] point, double margin) {
    if (margin < worstMargin) {
      worstMargin = margin;
      worstPoint = point.clone();
    }
  }

  void close(Box box, Step step) {
    leaves++;
    if (log != null) {
      write(log, box, step);
    }
  }

  private static long write(StepLog log, Box box, Step step) {
    double[] centre = box.sharpenedAbout;
    long slot = centre == null ? box.slot : log.write(box.slot, new Step(BoxRule.SHARPEN, centre));
    return log.write(slot, step);
  }

  /** Sets a box aside as stubborn, unless exact arithmetic on its ends closes it after all. */
  void giveUp(Box box) {
    if (!closesExactly(box)) {
      stubborn.add(box);
    }
  }

  /** Closes a box if the scalar evaluator, which keeps exact results exact, can. */
  boolean closesExactly(Box box) {
    Step step = Screen.closeExactly(region, box);
    if (step != null) {
      box.sharpenedAbout = null;
      close(box, step);
    }
    return step != null;
  }

  /** Shrinks a box to its lower (side -1) or upper (side 1) face in a variable. */
  void flatten(Box box, int variable, int side, Step step) {
    region.flatten(box, variable, side);
    if (log != null) {
      box.slot = write(log, box, step);
    }
  }

  /** Bisects a box and leaves both parts open. */
  void bisect(Box box, int variable) {
    double at = Cuts.between(box.lower[variable], box.upper[variable]);
    box.depth++;
    open.add(detach(box, variable, 1, at));
    open.add(box);
  }

  /** Removes the slab from one side of a box up to a point, which the given step closes. */
  void trim(Box box, int variable, int side, double at, Step step) {
    boolean closedAbove = side > 0 && region.isInteger(variable);
    double cut = closedAbove ? Round.addUp(Math.ceil(at), -1) : at;
    if (log == null) {
      leaves++;
      shrink(box, variable, side, cut);
    } else {
      close(detach(box, variable, side, cut), step);
    }
  }

  /** Splits a box at a point and returns the part on one side; the box keeps the other. */
  Box detach(Box box, int variable, int side, double at) {
    Box part = box.copy();
    shrink(box, variable, side, at);
    shrink(part, variable, -side, at);
    if (log != null) {
      long slots = log.write(box.slot, new Step(BoxRule.SPLIT, variable, at));
      box.slot = side < 0 ? slots + 1 : slots;
      part.slot = side < 0 ? slots : slots + 1;
    }
    return part;
  }

  private void shrink(Box box, int variable, int side, double at) {
    boolean integer = region.isInteger(variable);
    if (side < 0) {
      box.lower[variable] = integer ? Round.addDown(Math.floor(at), 1) : at;
    } else {
      box.upper[variable] = integer ? Math.floor(at) : at;
    }
  }
}
