package dev.boxproof.prove.search;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.proof.Proof;
import java.util.List;

/** Where a search stands after spending a budget. */
public sealed interface Progress {
  /** Every box is closed. */
  record Closed(Proof.Subdivision proof) implements Progress {}

  /**
   * The goal looks false. The search can be advanced again if no candidate is confirmed.
   *
   * @param candidates best first; each is one point for a sign goal, or the two ends of a chord for
   *     a convexity goal, and gives every variable of the goal's domain
   */
  record Suspect(List<List<Point>> candidates) implements Progress {}

  /**
   * Boxes are still open.
   *
   * @param stuck whether more subdivision cannot help, as when the margin touches zero
   * @param openBoxes a few of them, the most stubborn first
   * @param lowerBound for a sign goal, a proved lower bound of its expression; else -infinity
   */
  record Open(boolean stuck, List<Domain> openBoxes, double lowerBound) implements Progress {}
}
