package dev.boxproof.optimize;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Extrema;
import dev.boxproof.prove.Gap;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.local.Multistart;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;

/**
 * Encloses global optima by branch and bound. Where that is slow to close the gap it takes turns
 * with the prover, whose cheap boxes and symbolic rules suit other problems.
 */
public final class Optimizer {
  /** The relative gap when none is given. */
  public static final double DEFAULT_GAP = 1e-4;

  /**
   * Branch and bound runs up to so many nodes, or to that share of the timeout. Then the prover
   * gets a share of the time that is left.
   */
  private record Turn(long nodes, double until, double proverShare) {}

  private static final List<Turn> TURNS =
      List.of(
          new Turn(2000, 0.3, 0.05),
          new Turn(Long.MAX_VALUE, 0.7, 0.7),
          new Turn(Long.MAX_VALUE, 1, 1));

  /** The share of the timeout that local search may take before the first node. */
  private static final double OPENING_SHARE = 0.2;

  private final Support support;
  private final Expr cost;
  private final Gap gap;
  private final Budget budget;
  private final Multistart search;
  private Optional<Rational> lower = Optional.empty();
  private boolean empty;
  private long proverBoxes;

  private Optimizer(Domain domain, Objective objective, Gap gap, Options options) {
    this.gap = gap;
    cost = objective.cost();
    budget = new Budget(options);
    search = new Multistart(domain, cost, budget::isSpent);
    search.explore(2);
    for (int k = 0; k < 3 && budget.shareUsed() < OPENING_SHARE; k++) {
      search.explore(4);
    }
    support = Support.of(domain, cost, budget);
  }

  /** Encloses the optimum to the default gap, with all relaxations, for at most a minute. */
  public static Optimum optimize(Domain domain, Objective objective) {
    return optimize(domain, objective, DEFAULT_GAP, Relaxations.ALL, Options.defaults());
  }

  /**
   * Encloses the optimum over the points of the domain where the objective has a value.
   *
   * @param relativeGap the width to reach, as a share of the smaller end's size or, if that is
   *     larger, of 1e-6
   * @param options its timeout is for the whole search
   * @throws IllegalArgumentException if the gap is not positive, or a variable is not declared
   */
  public static Optimum optimize(
      Domain domain,
      Objective objective,
      double relativeGap,
      Relaxations relaxations,
      Options options) {
    Optimizer optimizer = new Optimizer(domain, objective, new Gap(relativeGap), options);
    ForkJoinPool workers = new ForkJoinPool(options.threads());
    try {
      return optimizer.run(objective, relaxations, workers);
    } finally {
      workers.shutdown();
    }
  }

  private Optimum run(Objective objective, Relaxations relaxations, ForkJoinPool workers) {
    Formulation problem = new Formulation(support.domain(), cost);
    BranchAndBound tree = new BranchAndBound(problem, relaxations, gap, search, budget);
    for (Turn turn : TURNS) {
      boolean paused =
          tree.run(
              workers,
              () ->
                  budget.isSpent()
                      || budget.shareUsed() > turn.until()
                      || tree.nodes() >= turn.nodes());
      empty = tree.bound() == Double.POSITIVE_INFINITY;
      if (Double.isFinite(tree.bound())) {
        raise(Rational.ofDouble(tree.bound()));
      }
      if (!isOver()) {
        // A search that cannot go on leaves all the time to the prover.
        askProver(paused ? turn.proverShare() : 1);
      }
      if (isOver() || !paused) {
        break;
      }
    }
    Optimum.Effort effort =
        new Optimum.Effort(
            tree.nodes(), tree.programs(), tree.rootBound(), proverBoxes, budget.seconds());
    return new Optimum(support, objective, gap, minimum(), effort);
  }

  private boolean isOver() {
    return minimum().meets(gap) || budget.isSpent();
  }

  private void askProver(double share) {
    Budget part = new Budget(budget.part(share));
    Minimum proved = Extrema.improve(lower, support.domain(), cost, gap, search, part);
    proverBoxes += proved.boxes();
    budget.count(proved.boxes());
    empty = proved.isEmpty();
    proved.lower().ifPresent(this::raise);
  }

  private void raise(Rational bound) {
    lower = Optional.of(lower.orElse(bound).max(bound));
  }

  private Minimum minimum() {
    return new Minimum(lower, search.best(), empty, budget.boxes());
  }
}
