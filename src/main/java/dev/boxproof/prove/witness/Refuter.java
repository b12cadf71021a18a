package dev.boxproof.prove.witness;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Transform;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Statement;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.guess.Chords;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.local.FeasibleBoxes;
import dev.boxproof.prove.local.NearbyPoints;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.rules.Witnesses;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns suspicions about one claim's goals into confirmed witnesses. Not thread-safe. */
public final class Refuter {
  private final Claim claim;
  private final Effort effort;
  private final Set<Witness> rejected = new HashSet<>();
  private @Nullable Witness found;

  public Refuter(Claim claim, Effort effort) {
    this.claim = claim;
    this.effort = effort;
  }

  /** The first witness that was confirmed. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(found);
  }

  /** Tries a witness, unless one is known already. Returns whether the claim is now refuted. */
  public boolean offer(Witness witness) {
    if (found == null && !rejected.contains(witness)) {
      try {
        Witnesses.confirm(claim, witness);
        found = witness;
      } catch (InvalidStepException unconfirmed) {
        if (rejected.size() < 10_000) {
          rejected.add(witness);
        }
      }
    }
    return found != null;
  }

  /** The same for one of many guesses, each of which may be slow to reject. */
  private boolean offerInTime(Witness witness) {
    return found != null || (!effort.mustStop() && offer(witness));
  }

  /** Tries one point as a violation and as undefined, or two as a chord. */
  public boolean offer(List<Point> points) {
    Point first = points.get(0);
    if (points.size() == 2) {
      return offerInTime(
          Witness.of(Witness.Kind.CHORD, first, withIntegersOf(first, points.get(1))));
    }
    return offerInTime(Witness.of(Witness.Kind.VIOLATION, first))
        || offerInTime(Witness.of(Witness.Kind.UNDEFINED, first));
  }

  /** A shape claim names no integer variable, so a chord may leave them all as they are. */
  private Point withIntegersOf(Point fixed, Point point) {
    Map<String, Rational> coordinates = new LinkedHashMap<>(point.coordinates());
    for (Variable v : claim.domain().variables()) {
      if (v.integer()) {
        coordinates.put(v.name(), fixed.get(v.name()));
      }
    }
    return new Point(coordinates);
  }

  /** Tries a search's candidates, and where equations keep them off the domain, a box near one. */
  public boolean offerAll(List<List<Point>> candidates) {
    for (List<Point> candidate : candidates) {
      if (offer(candidate)) {
        return true;
      }
    }
    return !candidates.isEmpty()
        && candidates.get(0).size() == 1
        && offerBoxAround(estimate(candidates.get(0).get(0)));
  }

  /** Tries the exact points near one in doubles. */
  boolean offerNear(double[] x) {
    for (Point point : near(x)) {
      if (offer(List.of(point))) {
        return true;
      }
    }
    return false;
  }

  boolean offerBoxAround(double[] x) {
    return !claim.domain().assumptions().isEmpty()
        && Witnesses.boundOf(claim.assertion()).isPresent()
        && FeasibleBoxes.around(claim.domain(), x).filter(this::offer).isPresent();
  }

  /** Tries pairs of exact points near two in doubles, the simplest first. */
  boolean offerNear(Witness.Kind kind, double[] a, double[] b) {
    List<Point> nearA = near(a);
    List<Point> nearB = near(b);
    int count = nearA.isEmpty() || nearB.isEmpty() ? 0 : Math.max(nearA.size(), nearB.size());
    for (int i = 0; i < count; i++) {
      Point first = nearA.get(Math.min(i, nearA.size() - 1));
      Point second = nearB.get(Math.min(i, nearB.size() - 1));
      if (offerInTime(Witness.of(kind, first, withIntegersOf(first, second)))) {
        return true;
      }
    }
    return false;
  }

  List<Point> near(double[] x) {
    return NearbyPoints.of(claim.domain(), x);
  }

  private double[] estimate(Point point) {
    return claim.domain().variables().stream()
        .mapToDouble(v -> point.get(v.name()).estimate())
        .toArray();
  }

  /**
   * Looks where subdivision cannot: at exact bounds and contact points, across poles, and along
   * directions of no curvature. The goal's domain is the claim's.
   */
  public boolean hunt(Goal goal, Landscape landscape, List<Domain> openBoxes) {
    Statement statement = goal.statement();
    if (statement instanceof Statement.Sign) {
      return new PointHunt(this, landscape, goal.expr()).run(openBoxes)
          || (goal.expr().op() == Op.ABS
              && new PoleHunt(this, landscape).run(goal.expr().arg(0), openBoxes));
    }
    if (statement instanceof Statement.Transformable wanted) {
      Transform transform = wanted.transform();
      return transform == null
          ? new ChordHunt(this, landscape, wanted.curvature().orient(goal.expr()))
              .againstQuasiconvexity()
          : new OrderHunt(this, landscape, goal.expr(), transform).run();
    }
    return new ChordHunt(this, landscape, goal.expr()).againstConvexity(openBoxes);
  }

  /** Tries a sampled chord that shows a convexity goal false. */
  public boolean huntBySampling(Goal goal, Landscape landscape) {
    return Chords.broken(landscape, goal.expr())
        .filter(chord -> offerNear(Witness.Kind.CHORD, chord.get(0), chord.get(1)))
        .isPresent();
  }
}
