package dev.boxproof.prove.search;

import dev.boxproof.claim.Point;
import dev.boxproof.proof.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The boxes that doubles cannot settle. They go to the precise tier one by one, until it fails on
 * one; the goal is then beyond subdivision, and the rest are abandoned.
 */
final class StubbornBoxes {
  /** The precision at which steps found in doubles replay. */
  private static final int DOUBLE_BITS = 64;

  private static final int BOXES_KEPT = 4;

  private final Region region;
  private final Frontier frontier;
  private final @Nullable StepLog log;
  private final Deque<Box> waiting = new ArrayDeque<>();
  private final List<Box> abandoned = new ArrayList<>();
  private double abandonedBound = Double.POSITIVE_INFINITY;
  private @Nullable PreciseSubdivision current;
  private boolean hopeless;
  private int bits = DOUBLE_BITS;
  private long leaves;

  StubbornBoxes(Region region, Frontier frontier, @Nullable StepLog log) {
    this.region = region;
    this.frontier = frontier;
    this.log = log;
  }

  void add(Box box) {
    if (hopeless || !(region.goal.goal().statement() instanceof Statement.Sign)) {
      abandon(box);
    } else {
      waiting.add(box);
    }
  }

  /** A wide box may still hide a counterexample, so doubles get it back once. */
  private void abandon(Box box) {
    hopeless = true;
    if (box.noisyGenerations > 0 && !box.escalated) {
      box.escalated = true;
      frontier.add(box);
    } else {
      abandonedBound = Math.min(abandonedBound, box.bound);
      if (abandoned.size() < BOXES_KEPT) {
        abandoned.add(box);
      }
    }
  }

  int waiting() {
    return waiting.size();
  }

  /** Takes one step in the precise tier, and returns the candidates that it met. */
  List<List<Point>> advance() {
    PreciseSubdivision attempt = current == null ? start(waiting.element()) : current;
    attempt.advance();
    current = attempt.isClosed() || attempt.hasFailed() ? null : attempt;
    if (attempt.isClosed()) {
      Box box = waiting.remove();
      bits = attempt.bits;
      leaves += attempt.leaves;
      if (log != null) {
        log.attach(box.slot, attempt.steps);
      }
    }
    while (attempt.hasFailed() && !waiting.isEmpty()) {
      abandon(waiting.remove());
    }
    return attempt.hasFailed() ? attempt.candidates() : List.of();
  }

  /** The precision fixes the ends of the whole box, so all parts of one proof must share it. */
  private PreciseSubdivision start(Box box) {
    return bits == DOUBLE_BITS
        ? PreciseSubdivision.fineEnough(region, box)
        : new PreciseSubdivision(region, box, bits);
  }

  /** Whether subdivision has met a box that it cannot close in any tier. */
  boolean isHopeless() {
    return hopeless;
  }

  boolean areClosed() {
    return waiting.isEmpty() && abandoned.isEmpty();
  }

  /** A few of the boxes that were given up or, failing those, that are waiting. */
  List<Box> examples() {
    return abandoned.isEmpty() && !waiting.isEmpty() ? List.of(waiting.element()) : abandoned;
  }

  double lowerBound() {
    double bound = abandonedBound;
    for (Box box : waiting) {
      bound = Math.min(bound, box.bound);
    }
    return bound;
  }

  int bits() {
    return bits;
  }

  long leaves() {
    return leaves;
  }
}
