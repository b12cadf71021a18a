package dev.boxproof.prove.local;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the cheapest point of a domain by local descents from a fixed sequence of starts, and
 * keeps the best one that is confirmed exactly. Not thread-safe.
 */
public final class Multistart {
  /** How many samples are evaluated to choose one start, when there are no constraints. */
  private static final int SAMPLES_PER_START = 16;

  private static final int MAX_DIVES = 12;
  private static final int MAX_NEIGHBOURS = 60;

  private final Terrain terrain;
  private final Samples samples;
  private final LocalSolver solver;
  private final @Nullable SmoothedSolver smoothed;
  private final Incumbent incumbent;
  private final BooleanSupplier stop;
  private final int[] integers;
  private int starts;

  public Multistart(Domain domain, Expr cost, BooleanSupplier stop) {
    this.stop = stop;
    terrain = new Terrain(domain);
    samples = Samples.within(domain);
    solver = new LocalSolver(domain.symbols(), cost, domain.assumptions());
    smoothed = SmoothedSolver.hasKinks(domain, cost) ? new SmoothedSolver(domain, cost) : null;
    incumbent = new Incumbent(terrain, cost);
    integers =
        IntStream.range(0, terrain.ranges.length)
            .filter(i -> terrain.ranges[i].isInteger())
            .toArray();
  }

  public Optional<FeasiblePoint> best() {
    return incumbent.best();
  }

  /** Descends from so many more starts. */
  public void explore(int count) {
    if (terrain.hasEmptyRange()) {
      return;
    }
    List<LocalSolution> found = new ArrayList<>();
    for (int k = 0; k < count && (k == 0 || !stop.getAsBoolean()); k++, starts++) {
      // Rounding a relaxed solution finds cheap points, and rounding the start finds varied ones.
      found.add(descend(nextStart(), starts % 3 != 2));
    }
    found.sort(Comparator.comparingDouble(LocalSolution::cost));
    found.forEach(this::offer);
    if (best().isEmpty() && terrain.domain.assumptions().isEmpty()) {
      // Doubles may overflow where exact arithmetic does not.
      NearbyPoints.of(terrain.domain, nextStart()).forEach(point -> incumbent.offer(point, point));
    }
  }

  /** Descends from a given point, with its integers rounded. */
  public void descendFrom(double[] start) {
    if (!terrain.hasEmptyRange()) {
      offer(descend(start, false));
    }
  }

  /** Moves the best point's variables to their bounds, in exact arithmetic, where that helps. */
  public void tryBounds() {
    for (int i = 0; i < terrain.ranges.length && best().isPresent() && !stop.getAsBoolean(); i++) {
      for (Rational end : terrain.ranges[i].ends()) {
        Map<String, Rational> moved =
            new LinkedHashMap<>(best().orElseThrow().lower().coordinates());
        moved.put(terrain.domain.variables().get(i).name(), end);
        incumbent.offer(new Point(moved), new Point(moved));
      }
    }
  }

  /** Takes a point or a feasible box that was found elsewhere, and descends from it. */
  public void improve(Witness found) {
    List<Point> corners = found.points();
    descendFrom(terrain.estimate(corners.get(0)));
    incumbent.offer(corners.get(0), corners.get(corners.size() - 1));
  }

  private double[] nextStart() {
    double[] start = samples.point(starts);
    if (starts % 4 == 3 && best().isPresent()) {
      // Better points often share most coordinates with a good one.
      double[] good = terrain.estimate(best().orElseThrow().lower());
      SplittableRandom random = new SplittableRandom(-starts);
      for (int i = 0; i < start.length; i++) {
        start[i] = random.nextInt(start.length) < 2 + start.length / 8 ? start[i] : good[i];
      }
    } else if (starts > 0 && terrain.domain.assumptions().isEmpty()) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < SAMPLES_PER_START; k++) {
        double[] x = samples.point(starts * SAMPLES_PER_START + k);
        double cost = solver.minimize(x, x, x).cost();
        if (cost < least) {
          least = cost;
          start = x;
        }
      }
    }
    return start;
  }

  private void offer(LocalSolution solution) {
    Optional<FeasiblePoint> before = best();
    if (before.isEmpty() || !stop.getAsBoolean()) {
      incumbent.offer(solution);
    }
    if (integers.length > 0 && !best().equals(before)) {
      searchNeighbours(solution);
    }
  }

  /** Steps single integers by one for as long as that helps. */
  private void searchNeighbours(LocalSolution start) {
    LocalSolution current = start;
    int moves = 2 * integers.length;
    int failed = 0;
    for (int k = 0; failed < moves && k < MAX_NEIGHBOURS && !stop.getAsBoolean(); k++) {
      double[] x = current.point().clone();
      int i = integers[k % moves / 2];
      x[i] = terrain.ranges[i].nearest(x[i] + (k % 2 == 0 ? 1 : -1));
      failed++;
      if (x[i] != current.point()[i]) {
        LocalSolution next = descend(x, false);
        if (next.violation() < 1e-8 && next.cost() < current.cost()) {
          current = next;
          failed = 0;
        }
      }
    }
    incumbent.offer(current);
  }

  /** A local solution with whole integers, which are fixed a few at a time if diving. */
  private LocalSolution descend(double[] start, boolean dive) {
    double[] from = terrain.lower.clone();
    double[] to = terrain.upper.clone();
    double[] x = start.clone();
    List<Integer> loose = new ArrayList<>(IntStream.of(integers).boxed().toList());
    int batch = dive ? 1 + integers.length / MAX_DIVES : integers.length;
    while (!loose.isEmpty()) {
      double[] relaxed = dive && !stop.getAsBoolean() ? solver.minimize(from, to, x).point() : x;
      loose.sort(Comparator.comparingDouble(i -> -Math.abs(relaxed[i] - Math.rint(relaxed[i]))));
      x = relaxed;
      for (int k = 0; k < batch && !loose.isEmpty(); k++) {
        int i = loose.remove(starts % 2 == 0 ? 0 : loose.size() - 1);
        from[i] = terrain.ranges[i].nearest(x[i]);
        to[i] = from[i];
      }
    }
    LocalSolution plain = solver.minimize(from, to, x);
    if (smoothed == null) {
      return plain;
    }
    LocalSolution polished = solver.minimize(from, to, smoothed.approach(from, to, plain.point()));
    return polished.cost() < plain.cost() && polished.violation() <= plain.violation() + 1e-12
        ? polished
        : plain;
  }
}
