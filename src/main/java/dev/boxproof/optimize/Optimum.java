package dev.boxproof.optimize;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Gap;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.Verdict;
import dev.boxproof.prove.local.FeasiblePoint;
import java.util.List;
import java.util.Optional;

/** A proved enclosure of a global optimum, with the best point found and what it all cost. */
public final class Optimum {
  /** How far the search got. The enclosure is proved in every case. */
  public enum Status {
    /** The enclosure is within the gap. */
    OPTIMAL,
    /** No point satisfies the assumptions and gives the objective a value. */
    INFEASIBLE,
    /** The enclosure is wider than the gap, for want of time or of methods. */
    UNKNOWN
  }

  /** The work done, and the lower bound of the cost after the first node. */
  record Effort(long nodes, long programs, double rootBound, long proverBoxes, double seconds) {}

  private final Support support;
  private final Objective objective;
  private final Gap gap;
  private final Minimum ofCost;
  private final Effort effort;

  Optimum(Support support, Objective objective, Gap gap, Minimum ofCost, Effort effort) {
    this.support = support;
    this.objective = objective;
    this.gap = gap;
    this.ofCost = ofCost;
    this.effort = effort;
  }

  public Status status() {
    return ofCost.isEmpty()
        ? Status.INFEASIBLE
        : ofCost.meets(gap) ? Status.OPTIMAL : Status.UNKNOWN;
  }

  /** A number that the optimum is not below, if one is known. */
  public Optional<Rational> lower() {
    return minimizes() ? ofCost.lower() : ofCost.upper().map(Rational::negate);
  }

  /** A number that the optimum is not above, if one is known. */
  public Optional<Rational> upper() {
    return minimizes() ? ofCost.upper() : ofCost.lower().map(Rational::negate);
  }

  /** The best point: exactly feasible, unless {@link #feasibleBox} has corners. */
  public Optional<Point> point() {
    return ofCost.best().map(FeasiblePoint::centre);
  }

  /**
   * The two corners of a tiny box around the point that is proved to hold a feasible one, as when
   * equations have no rational solution. Empty if the point is feasible itself.
   */
  public List<Point> feasibleBox() {
    return ofCost
        .best()
        .filter(best -> !best.isExact())
        .map(best -> List.of(best.lower(), best.upper()))
        .orElse(List.of());
  }

  /** Why the objective may lack a value at some feasible points, which are then left out. */
  public Optional<Verdict> undefined() {
    return support.doubt();
  }

  /** The bound on the objective after the first node; it may be infinite. */
  public double rootBound() {
    return minimizes() ? effort.rootBound() : -effort.rootBound();
  }

  /** How many nodes of the search tree were bounded. */
  public long nodes() {
    return effort.nodes();
  }

  /** How many linear programmes were solved inside the nodes. */
  public long linearPrograms() {
    return effort.programs();
  }

  /** How many boxes were enclosed in all: for ranges, in propagation, and by the prover. */
  public long boxes() {
    return ofCost.boxes();
  }

  /** The part of {@link #boxes} that the prover spent on a gap that the nodes had left open. */
  public long proverBoxes() {
    return effort.proverBoxes();
  }

  public double seconds() {
    return effort.seconds();
  }

  /**
   * The bound as a claim, for a certificate. It uses all of the gap, so that a proof has room. If
   * the problem is infeasible it is {@code 0 >= 1}, which only an empty domain satisfies.
   */
  public Optional<Claim> claim() {
    if (ofCost.isEmpty()) {
      return Optional.of(
          claim("infeasible", Expr.ZERO, Assertion.Comparison.AT_LEAST, Rational.ONE));
    }
    return ofCost.lower().map(lower -> boundClaim(roomy(lower)));
  }

  private Rational roomy(Rational lower) {
    Rational target = gap.target(ofCost.upper().orElse(lower));
    return target.compareTo(lower) <= 0 || ofCost.meets(gap) ? target : gap.target(lower);
  }

  private Claim boundClaim(Rational least) {
    return minimizes()
        ? claim("bound", objective.function(), Assertion.Comparison.AT_LEAST, least)
        : claim("bound", objective.function(), Assertion.Comparison.AT_MOST, least.negate());
  }

  private Claim claim(String name, Expr left, Assertion.Comparison comparison, Rational right) {
    Domain domain = support.domain();
    return new Claim(
        name, domain, new Assertion.Inequality(left, comparison, Expr.of(right), Expr.ZERO));
  }

  private boolean minimizes() {
    return objective.sense() == Objective.Sense.MINIMIZE;
  }
}
