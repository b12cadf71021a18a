package dev.boxproof.prove.search;

import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Statement;
import java.util.List;

/** Starts searches. */
public final class Searches {
  private Searches() {}

  /**
   * A search that has done no work yet.
   *
   * @throws IllegalArgumentException unless the goal is about a sign or about convexity
   */
  public static Search start(Goal goal, Effort effort) {
    Region region = new Region(BoxGoal.of(goal));
    if (goal.statement() instanceof Statement.Sign) {
      return new BranchAndBound(region, new SignMethod(region), effort);
    }
    if (goal.statement() instanceof Statement.Convex) {
      return region.size > ConvexMethod.MOST_VARIABLES
          ? boxes -> new Progress.Open(true, List.of(goal.domain()), Double.NEGATIVE_INFINITY)
          : new BranchAndBound(region, new ConvexMethod(region), effort);
    }
    throw new IllegalArgumentException("subdivision cannot show that " + goal.statement());
  }
}
