package dev.boxproof.prove.search;

import dev.boxproof.claim.Point;
import java.util.List;

/** Looks for counterexamples to one kind of goal. Nothing it finds is proved. */
interface Hunter {
  /**
   * Candidates at or around a point, as {@link Progress.Suspect} gives them; none if the goal seems
   * to hold there with room to spare.
   */
  List<List<Point>> near(double[] point);

  /** As {@link #near}, but free to spend more and to move far from a box. */
  List<List<Point>> from(Box box);

  /** Whether a point was met at which the goal has no slack at all. */
  boolean hasSeenContact();
}
