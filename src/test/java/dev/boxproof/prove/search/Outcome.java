package dev.boxproof.prove.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.check.box.BoxReplay;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Goals;
import dev.boxproof.proof.Proof;
import java.util.ArrayList;
import java.util.List;

/** Where a search ends if every suspicion is ignored. */
record Outcome(Progress last, List<Progress.Suspect> suspicions, long boxes) {
  static Goal goal(String problem) {
    List<Goal> goals = Goals.of(ClaimParser.parse("test", problem).claims().get(0));
    return goals.get(goals.size() - 1);
  }

  static Outcome of(Goal goal, long budget, int threads) {
    return of(goal, budget, threads, 0);
  }

  /** Goes on past the first report of being stuck, which comes before the precise tier is tried. */
  static Outcome persisting(Goal goal, long budget) {
    return of(goal, budget, 1, 1);
  }

  private static Outcome of(Goal goal, long budget, int threads, int pauses) {
    Effort effort = new Effort(threads, true, () -> false, boxes -> {});
    Search search = Searches.start(goal, effort);
    List<Progress.Suspect> suspicions = new ArrayList<>();
    Progress progress = search.advance(budget);
    while (!(progress instanceof Progress.Closed) && effort.boxes() < budget) {
      if (progress instanceof Progress.Suspect suspect) {
        suspicions.add(suspect);
      } else if (pauses-- == 0) {
        break;
      }
      progress = search.advance(budget - effort.boxes());
    }
    return new Outcome(progress, suspicions, effort.boxes());
  }

  Proof.Subdivision proof() {
    return assertInstanceOf(Progress.Closed.class, last).proof();
  }

  List<BoxStep> steps() {
    List<BoxStep> steps = new ArrayList<>();
    proof().steps().forEach(steps::add);
    return steps;
  }

  void assertReplays() {
    BoxReplay replay = new BoxReplay(proof().goal(), proof().bits());
    proof().steps().forEach(step -> replay.accept(step, Runnable::run));
    assertTrue(replay.isComplete());
    assertEquals(proof().leaves(), replay.leaves());
  }
}
