package dev.boxproof.prove.search;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Batch;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The schedule of a search. It runs in rounds: the open boxes are dealt to tasks, whose number and
 * quotas do not depend on the threads, and what the tasks return is merged in their order.
 */
final class BranchAndBound implements Search {
  private static final int MOST_TASKS = 16;
  private static final int LARGEST_QUOTA = 1024;
  private static final int BOXES_SHOWN = 4;

  /** A goal that touches zero is often closed all the same, by exact values on faces. */
  private static final int PATIENCE = 400;

  /** How many boxes of the budget one box in the precise tier uses up. */
  private static final int PRECISE_COST = 200;

  private final Region region;
  private final Effort effort;
  private final Crew crew;
  private final Frontier frontier;
  private final @Nullable StepLog log;
  private final Lookout lookout;

  private final StubbornBoxes stubborn;
  private long examinedPrecisely;
  private long examined;
  private long leaves;

  /** The first time that the search is stuck it says so at once, with budget to spare. */
  private boolean wasStuck;

  BranchAndBound(Region region, Method method, Effort effort) {
    this.region = region;
    this.effort = effort;
    crew = new Crew(method, effort);
    frontier = new Frontier(region.size);
    log = effort.keepsProofs() ? new StepLog() : null;
    lookout = new Lookout(region, method);
    stubborn = new StubbornBoxes(region, frontier, log);
  }

  @Override
  public Progress advance(long boxes) {
    if (examined == 0) {
      examined = 1;
      effort.count(1);
      Step evident = evidentStep();
      if (evident == null) {
        frontier.add(region.whole());
      } else {
        new Task(region, log, effort, 0, 0).close(region.whole(), evident);
        leaves = 1;
      }
    }
    long end = examined + Math.min(boxes, Long.MAX_VALUE / 2);
    while (canGoOn() && examined < end && !effort.mustStop()) {
      List<List<Point>> candidates;
      if (stubborn.waiting() > 0 && (frontier.size() == 0 || 2 * examinedPrecisely < examined)) {
        examined += PRECISE_COST;
        examinedPrecisely += PRECISE_COST;
        effort.count(1);
        candidates = stubborn.advance();
      } else {
        runRound(end - examined);
        candidates = lookout.candidates(examined, frontier);
      }
      if (!candidates.isEmpty() && !isClosed()) {
        return new Progress.Suspect(candidates);
      }
      if (!wasStuck && isStuck()) {
        wasStuck = true;
        break;
      }
    }
    if (isClosed()) {
      Iterable<BoxStep> steps = log == null ? List.of() : log;
      long all = leaves + stubborn.leaves();
      return new Progress.Closed(new Proof.Subdivision(goal(), stubborn.bits(), all, steps));
    }
    return report();
  }

  private Goal goal() {
    return region.goal.goal();
  }

  /** A step that closes the whole box with nothing compiled. Any step closes an empty box. */
  private @Nullable Step evidentStep() {
    Step step = region.isEmpty() ? Step.ENCLOSE : Screen.closeExactly(region, region.whole());
    return step == null && Region.isEmpty(goal().domain().variables()) ? Step.ENCLOSE : step;
  }

  private boolean isClosed() {
    return frontier.size() == 0 && stubborn.areClosed();
  }

  private boolean canGoOn() {
    return frontier.size() + stubborn.waiting() > 0 && !frontier.isFullWith(stubborn.waiting());
  }

  /** The precise tier is dear, so the caller hears of a stubborn box before it is tried. */
  private boolean isStuck() {
    return stubborn.isHopeless()
        || stubborn.waiting() > 0
        || !canGoOn()
        || (lookout.hasSeenContact() && examined >= PATIENCE);
  }

  private void runRound(long budget) {
    long affordable = Math.min(frontier.size(), budget) / Batch.LANES;
    int count = (int) Math.max(1, Math.min(MOST_TASKS, affordable));
    long quota = Math.max(1, Math.min(LARGEST_QUOTA, Math.min(examined / 8, budget) / count));
    List<Task> tasks = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      tasks.add(new Task(region, log, effort, examined, quota));
    }
    long dealt = Math.min(frontier.size(), count * Math.max(Batch.LANES, quota / 8));
    for (int k = 0; k < dealt; k++) {
      tasks.get(k % count).open.add(frontier.remove());
    }
    crew.run(tasks);
    long before = examined;
    for (Task task : tasks) {
      examined += task.examined;
      leaves += task.leaves;
      lookout.notice(task);
      for (Box box : task.open) {
        frontier.add(box);
      }
      for (Box box : task.stubborn) {
        lookout.noticeStubborn(box);
        stubborn.add(box);
      }
    }
    effort.count(examined - before);
  }

  private Progress report() {
    List<Box> shown = new ArrayList<>(stubborn.examples());
    if (shown.size() < BOXES_SHOWN) {
      shown.addAll(frontier.mostDivided(BOXES_SHOWN - shown.size()));
    }
    List<Domain> openBoxes = new ArrayList<>();
    for (Box box : shown) {
      openBoxes.add(region.describe(box));
    }
    double bound = Math.min(0, Math.min(stubborn.lowerBound(), frontier.lowerBound()));
    return new Progress.Open(isStuck(), openBoxes, bound);
  }
}
