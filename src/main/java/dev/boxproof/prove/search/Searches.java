package dev.boxproof.prove.search;

import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Statement;
import java.util.List;

/** Starts searches. */
public final class Searches {
  private Searches() {}

  /**
   * A search that has examined no box yet. One for a goal that is too large is stuck at once.
   *
   * @throws IllegalArgumentException unless the goal is about a sign or about convexity
   */
  public static Search start(Goal goal, Effort effort) {
    Region region = new Region(BoxGoal.of(goal));
    if (goal.statement() instanceof Statement.Sign) {
      boolean fits = region.size + goal.domain().assumptions().size() <= SignMethod.LARGEST_SIZE;
      return fits ? new BranchAndBound(region, new SignMethod(region), effort) : stuck(goal);
    }
    if (goal.statement() instanceof Statement.Convex) {
      boolean fits = region.size <= ConvexMethod.MOST_VARIABLES;
      return fits ? new BranchAndBound(region, new ConvexMethod(region), effort) : stuck(goal);
    }
    throw new IllegalArgumentException("subdivision cannot show that " + goal.statement());
  }

  private static Search stuck(Goal goal) {
    return boxes -> new Progress.Open(true, List.of(goal.domain()), Double.NEGATIVE_INFINITY);
  }
}
