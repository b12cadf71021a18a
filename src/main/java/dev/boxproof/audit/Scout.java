package dev.boxproof.audit;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.local.FeasibleBoxes;
import dev.boxproof.prove.local.FeasiblePoint;
import dev.boxproof.prove.local.Multistart;
import dev.boxproof.prove.local.NearbyPoints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for exactly feasible points: close to the solver's, and as good as possible. */
final class Scout {
  private static final int STARTS = 24;
  private static final int MOST_FURTHER_ROUNDS = 40;

  /** One search takes at most a timeout divided by this. */
  private static final int TIMEOUT_DIVISOR = 5;

  private final Domain feasibleSet;
  private final Expr cost;
  private final Optional<Point> start;
  private final Options options;
  private final List<Witness> remembered = new ArrayList<>();
  private @Nullable Multistart search;
  private long deadline;

  Scout(Domain feasibleSet, Optional<Objective> objective, Optional<Point> start, Options options) {
    this.feasibleSet = feasibleSet;
    this.cost = objective.map(Objective::cost).orElse(Expr.ZERO);
    this.start = start;
    this.options = options;
  }

  /** Candidates for a feasible point, the nearest first. */
  List<Witness> near(Point point) {
    double[] x = KnownPoints.estimate(feasibleSet, point);
    List<Witness> candidates = new ArrayList<>();
    for (Point exact : NearbyPoints.of(feasibleSet, x)) {
      candidates.add(Witness.of(Witness.Kind.VIOLATION, exact));
    }
    FeasibleBoxes.around(feasibleSet, x).ifPresent(candidates::add);
    candidates.sort(Comparator.comparingDouble(candidate -> distance(candidate, x)));
    return candidates;
  }

  /** A box counts as twice as far, since an exact point is the plainer evidence. */
  private double distance(Witness candidate, double[] x) {
    double[] y = KnownPoints.estimate(feasibleSet, candidate.points().get(0));
    double distance = 0;
    for (int i = 0; i < x.length; i++) {
      distance = Math.max(distance, Math.abs(x[i] - y[i]) / Math.max(1, Math.abs(x[i])));
    }
    return distance * candidate.points().size();
  }

  /** Keeps a feasible point to descend from, should a search be needed. */
  void remember(Witness feasible) {
    remembered.add(feasible);
  }

  /** The best point found from the solver's own and from a spread of other starts. */
  Optional<Witness> best() {
    if (search == null) {
      Multistart fresh = resume();
      start.ifPresent(point -> fresh.descendFrom(KnownPoints.estimate(feasibleSet, point)));
      remembered.forEach(fresh::improve);
      fresh.explore(STARTS);
    }
    return bestSoFar();
  }

  /** The best point after descending from one that was found elsewhere. */
  Optional<Witness> improve(Witness feasible) {
    resume().improve(feasible);
    return bestSoFar();
  }

  /** The best point after many more starts, or the first that is good enough. */
  Optional<Witness> persist(Predicate<Witness> isEnough) {
    Multistart resumed = resume();
    for (int round = 0;
        round < MOST_FURTHER_ROUNDS && !mustStop() && bestSoFar().filter(isEnough).isEmpty();
        round++) {
      resumed.explore(STARTS);
    }
    return bestSoFar();
  }

  Optional<Witness> bestSoFar() {
    return search == null ? Optional.empty() : search.best().map(Scout::asWitness);
  }

  private Multistart resume() {
    deadline = System.nanoTime() + options.timeout().toNanos() / TIMEOUT_DIVISOR;
    if (search == null) {
      search = new Multistart(feasibleSet, cost, this::mustStop);
    }
    return search;
  }

  private boolean mustStop() {
    return System.nanoTime() - deadline > 0 || options.monitor().isCancelled();
  }

  private static Witness asWitness(FeasiblePoint point) {
    return point.isExact()
        ? Witness.of(Witness.Kind.VIOLATION, point.lower())
        : Witness.of(Witness.Kind.FEASIBLE_BOX, point.lower(), point.upper());
  }
}
