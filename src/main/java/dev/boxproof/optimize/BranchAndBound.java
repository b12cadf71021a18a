package dev.boxproof.optimize;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.interval.Interval;
import dev.boxproof.optimize.Branching.Split;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Gap;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.local.FeasiblePoint;
import dev.boxproof.prove.local.Multistart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search for the minimum. Nodes are taken in batches whose size depends only on how
 * many came before, so the search is the same on any number of threads.
 */
final class BranchAndBound {
  /** The most ranges that the open nodes may hold between them. */
  private static final long MAX_STORED_RANGES = 4_000_000;

  private static final int MAX_BATCH = 32;

  /** The first nodes get more work, since every later one gains from it. */
  private static final int THOROUGH_NODES = 3;

  /** A node is bounded again, so many times at most, while its box keeps shrinking. */
  private static final int MAX_REPEATS = 4;

  /** Relaxations that help less often than this are only tried now and then. */
  private static final double LEAST_HELP = 0.1;

  @SuppressWarnings("ArrayRecordComponent") // Ordered by bound and age, never compared.
  private record Open(Interval[] box, double bound, long age) {}

  private record Outcome(Node node, Optional<Split> split) {}

  private final Formulation problem;
  private final Gap gap;
  private final Multistart search;
  private final Budget budget;
  private final Slopes slopes;
  private final Branching branching;
  private final @Nullable LinearBounding linear;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(Comparator.comparingDouble(Open::bound).thenComparingLong(Open::age));

  /** The least bound of the nodes that are closed, or that cannot be split. */
  private double closedBound = POSITIVE_INFINITY;

  /** The best point costs at most the cutoff, and a node bounded by the target is closed. */
  private double cutoff = POSITIVE_INFINITY;

  private double target = POSITIVE_INFINITY;

  /** The recent share of relaxations that did better than propagation. */
  private double helpfulness = 1;

  private double rootBound;
  private long nodes;
  private long programs;
  private long created;

  BranchAndBound(
      Formulation problem, Relaxations relaxations, Gap gap, Multistart search, Budget budget) {
    this.problem = problem;
    this.gap = gap;
    this.search = search;
    this.budget = budget;
    noteIncumbent();
    Interval[] box =
        problem.domain.variables().stream().map(Support::range).toArray(Interval[]::new);
    Node root = problem.node(box, NEGATIVE_INFINITY, cutoff);
    problem.contract(root);
    rootBound = root.bound;
    boolean relaxed = relaxations != Relaxations.NONE && root.bound < target;
    linear =
        relaxed ? new LinearBounding(problem, box, relaxations == Relaxations.ALL, budget) : null;
    budget.count(root.boxes + (linear == null ? 0 : linear.setupBoxes()));
    slopes = new Slopes(problem);
    branching = new Branching(problem, slopes, box.clone(), relaxed);
    open.add(new Open(box, root.bound, created++));
  }

  /** The number of nodes that were bounded. */
  long nodes() {
    return nodes;
  }

  long programs() {
    return programs;
  }

  double rootBound() {
    return rootBound;
  }

  /** A lower bound of the cost on the whole domain; +infinity if that is shown to be empty. */
  double bound() {
    return Math.min(closedBound, open.isEmpty() ? POSITIVE_INFINITY : open.element().bound());
  }

  /** Searches until the gap is met, no progress is possible, or it is told to pause (true). */
  boolean run(ForkJoinPool workers, BooleanSupplier pause) {
    noteIncumbent();
    while (nodes == 0 || (hasWork() && !pause.getAsBoolean())) {
      List<Open> batch = new ArrayList<>();
      do {
        batch.add(open.remove());
      } while (batch.size() < Math.min(MAX_BATCH, nodes / 16) && hasWork());
      Stream<Outcome> work = batch.parallelStream().map(this::examine);
      workers.submit(work::toList).join().forEach(this::record);
    }
    return hasWork();
  }

  private boolean hasWork() {
    return !open.isEmpty()
        && open.element().bound() < target
        && !seemsUnbounded()
        && open.size() * (problem.variables.size() + 2L) < MAX_STORED_RANGES;
  }

  private boolean seemsUnbounded() {
    return bound() == NEGATIVE_INFINITY && upper().filter(Minimum::isAbyssal).isPresent();
  }

  private void noteIncumbent() {
    Optional<Rational> upper = upper();
    if (upper.isPresent() && upper.get().doubleUp() < cutoff) {
      cutoff = upper.get().doubleUp();
      target = gap.target(upper.get()).doubleUp();
    }
  }

  private Optional<Rational> upper() {
    return search.best().map(FeasiblePoint::cost);
  }

  private Outcome examine(Open given) {
    Node node = problem.node(given.box(), given.bound(), cutoff);
    problem.contract(node);
    Arrays.setAll(node.focus, i -> node.box[i].isEmpty() ? 0 : Branching.centre(node.box[i]));
    if (linear != null
        && node.bound < target
        && (helpfulness > LEAST_HELP || given.age() % 31 == 0)) {
      relax(node, linear);
    }
    Arrays.setAll(
        node.focus, i -> Math.max(node.box[i].lo(), Math.min(node.box[i].hi(), node.focus[i])));
    if (node.bound >= target) {
      return new Outcome(node, Optional.empty());
    }
    Enclosures onBox = problem.enclosures(node.box);
    node.raise(slopes.meanValueBound(node.box, onBox));
    node.boxes++;
    return new Outcome(node, branching.choose(node, onBox));
  }

  private void relax(Node node, LinearBounding bounding) {
    double plain = node.bound;
    boolean thorough = nodes < THOROUGH_NODES;
    for (int k = 0; k < MAX_REPEATS && node.bound < target; k++) {
      Interval[] before = node.box.clone();
      bounding.bound(node, cutoff, target, thorough);
      if (node.bound < target) {
        problem.contract(node);
      }
      // Sharp ranges reach the other intermediates by propagation, so one repeat may gain by them.
      boolean again = thorough && k == 0;
      if (!(again || Formulation.hasShrunk(before, node.box, thorough ? 0.8 : 0.5))
          || budget.isSpent()) {
        break;
      }
    }
    node.relaxation = node.bound > plain ? Node.Relaxation.HELPED : Node.Relaxation.FUTILE;
  }

  private void record(Outcome outcome) {
    Node node = outcome.node();
    rootBound = nodes++ == 0 ? node.bound : rootBound;
    budget.count(node.boxes);
    programs += node.programs;
    if (node.relaxation != Node.Relaxation.SKIPPED) {
      helpfulness += ((node.relaxation == Node.Relaxation.HELPED ? 1 : 0) - helpfulness) / 64;
    }
    if (node.bound < target && !budget.isSpent()) {
      lookForPoints(outcome);
      noteIncumbent();
    }
    if (outcome.split().isEmpty() || node.bound >= target) {
      closedBound = Math.min(closedBound, node.bound);
      return;
    }
    Split split = outcome.split().get();
    for (Interval part : List.of(split.left(), split.right())) {
      Interval[] box = node.box.clone();
      box[split.variable()] = part;
      open.add(new Open(box, node.bound, created++));
    }
  }

  /** Local search costs about as much as a few relaxations, or as many plain nodes. */
  private void lookForPoints(Outcome outcome) {
    int interval = outcome.node().relaxation == Node.Relaxation.SKIPPED ? 128 : 4;
    if (nodes <= 32 || nodes % interval == 0 || outcome.split().isEmpty()) {
      search.descendFrom(outcome.node().focus);
    }
    if (nodes % (8L * interval) == 0) {
      search.explore(1);
    }
  }
}
