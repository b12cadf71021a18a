package dev.boxproof.prove.search;

import dev.boxproof.claim.Point;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides when and where to hunt for counterexamples, so that hunting stays a small cost. */
final class Lookout {
  /** Centres of boxes seldom meet assumptions, and never find a kink, so those goals hunt early. */
  private static final int EARLY_HUNT = 72;

  private static final int LATE_HUNT = 200;

  /** A hunt is repeated only once the search has grown so many times. */
  private static final int GROWTH = 3;

  private final Region region;
  private final Method method;
  private @Nullable Hunter hunter;

  private double @Nullable [] worstPoint;
  private double worstMargin = Double.POSITIVE_INFINITY;
  private double @Nullable [] stubbornPoint;
  private long nextLook;
  private long nextStubbornLook;
  private long nextHunt;

  /** Whether a point has been offered at which the goal seemed to fail by more than rounding. */
  private boolean hasOfferedViolation;

  Lookout(Region region, Method method) {
    this.region = region;
    this.method = method;
    Goal goal = region.goal.goal();
    boolean plain =
        goal.statement() instanceof Statement.Sign && goal.domain().assumptions().isEmpty();
    nextHunt = plain ? LATE_HUNT : EARLY_HUNT;
  }

  void notice(Task task) {
    if (task.worstMargin < worstMargin) {
      worstMargin = task.worstMargin;
      worstPoint = task.worstPoint;
    }
  }

  void noticeStubborn(Box box) {
    if (stubbornPoint == null) {
      stubbornPoint = region.centre(box);
    }
  }

  /** The candidates that are due after so many boxes. */
  List<List<Point>> candidates(long examined, Frontier frontier) {
    List<List<Point>> candidates = new ArrayList<>();
    boolean lastChance = frontier.size() == 0;
    boolean firstViolation = worstMargin < 0 && !hasOfferedViolation;
    if (worstPoint != null && worstMargin <= 0) {
      if (examined >= nextLook || firstViolation || lastChance) {
        candidates.addAll(hunter().near(worstPoint));
        hasOfferedViolation |= worstMargin < 0;
        nextLook = GROWTH * examined;
        worstPoint = null;
        worstMargin = Double.POSITIVE_INFINITY;
      }
    }
    if (stubbornPoint != null && (examined >= nextStubbornLook || lastChance)) {
      candidates.addAll(hunter().near(stubbornPoint));
      nextStubbornLook = GROWTH * examined;
      stubbornPoint = null;
    }
    if (candidates.isEmpty() && examined >= nextHunt && !lastChance) {
      nextHunt = GROWTH * examined;
      candidates.addAll(hunter().from(frontier.mostPromising()));
      if (candidates.isEmpty() && worstPoint != null) {
        candidates.addAll(hunter().from(new Box(worstPoint, worstPoint)));
        worstPoint = null;
      }
    }
    return candidates;
  }

  boolean hasSeenContact() {
    return hunter != null && hunter.hasSeenContact();
  }

  private Hunter hunter() {
    if (hunter == null) {
      hunter = method.newHunter();
    }
    return hunter;
  }
}
