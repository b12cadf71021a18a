package dev.boxproof.prove.local;

import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.rules.FeasibleBox;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best confirmed point so far. Guesses are made exact here, and only if they look better. */
final class Incumbent {
  private static final double[] TOLERANCES = {1e-4, 1e-8, 1e-11, 1e-14};
  private static final int BITS = 128;

  /** How often to try guesses of one cost, since local search keeps returning to the same point. */
  private static final int MAX_TRIES = 3;

  private final Terrain terrain;
  private final NearbyPoints nearby;
  private final Expr cost;
  private final Map<Float, Integer> failures = new HashMap<>();
  private @Nullable FeasiblePoint best;

  /** What a guess must cost to be worth making exact. */
  private double threshold = Double.POSITIVE_INFINITY;

  Incumbent(Terrain terrain, Expr cost) {
    this.terrain = terrain;
    this.cost = cost;
    nearby = new NearbyPoints(terrain);
  }

  Optional<FeasiblePoint> best() {
    return Optional.ofNullable(best);
  }

  boolean wouldGainFrom(double estimate) {
    return estimate < threshold;
  }

  /** Takes the simplest confirmed point near a guess that costs about as little as it does. */
  void offer(LocalSolution guess) {
    double estimate = guess.cost();
    if (!wouldGainFrom(estimate)
        || failures.getOrDefault((float) estimate, 0) >= MAX_TRIES
        || !isNearlyFeasible(guess)) {
      return;
    }
    for (int k = 0; k < TOLERANCES.length && !isWithin(estimate, 1e-15); k++) {
      for (Point point : nearby.within(guess.point(), TOLERANCES[k])) {
        offer(point, point);
      }
    }
    if (!isWithin(estimate, 1e-10) && !terrain.domain.assumptions().isEmpty()) {
      FeasibleBoxes.around(terrain, guess.point())
          .flatMap(
              box -> FeasiblePoint.priced(box.points().get(0), box.points().get(1), cost, BITS))
          .filter(this::isImprovedBy)
          .ifPresent(this::accept);
    }
    if (isWithin(estimate, 1e-9)) {
      threshold = Math.min(threshold, below(estimate));
    } else {
      failures.merge((float) estimate, 1, Integer::sum);
    }
  }

  /** Takes a box, or a point given twice, if it is better and can be confirmed. */
  void offer(Point lower, Point upper) {
    Optional<FeasiblePoint> priced = FeasiblePoint.priced(lower, upper, cost, BITS);
    if (priced.isPresent() && isImprovedBy(priced.get()) && isConfirmed(lower, upper)) {
      accept(priced.get());
    }
  }

  private boolean isConfirmed(Point lower, Point upper) {
    try {
      FeasibleBox.confirm(terrain.domain, lower, upper);
      return true;
    } catch (InvalidStepException notConfirmed) {
      return false;
    }
  }

  private boolean isNearlyFeasible(LocalSolution guess) {
    return guess.violation() == 0
        || terrain.at(terrain.lower, terrain.upper, guess.point()).misfit() < 1e-7;
  }

  private boolean isImprovedBy(FeasiblePoint other) {
    return best == null || other.cost().compareTo(best.cost()) < 0;
  }

  private void accept(FeasiblePoint better) {
    best = better;
    threshold = Math.min(threshold, below(better.cost().estimate()));
  }

  private boolean isWithin(double estimate, double share) {
    return best != null && best.cost().estimate() <= estimate + share * Math.abs(estimate);
  }

  private static double below(double estimate) {
    return Double.isFinite(estimate) ? estimate - 1e-12 * Math.abs(estimate) : estimate;
  }
}
