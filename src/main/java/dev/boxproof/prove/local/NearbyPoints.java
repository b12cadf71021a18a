package dev.boxproof.prove.local;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a point in doubles into exact points that are worth trying as witnesses. */
public final class NearbyPoints {
  /** How far to round, as shares of each variable's scale. */
  private static final double[] TOLERANCES = {3e-2, 2e-3, 1e-4, 1e-6, 1e-8, 1e-11, 1e-14};

  /** Past this many variables and constraints, only the finest roundings are tried. */
  private static final int LARGE = 150;

  private static final int MAX_REPAIRS = 4;

  private final Terrain terrain;
  private final List<Expr> symbols;
  private final List<Constraint> constraints;
  private final List<Expr> constraintExprs = new ArrayList<>();

  NearbyPoints(Terrain terrain) {
    this.terrain = terrain;
    symbols = terrain.domain.symbols();
    constraints = terrain.domain.assumptions();
    for (Constraint constraint : constraints) {
      constraintExprs.add(constraint.expr());
    }
  }

  /**
   * Points near x within the true bounds, simplest first. None is known to break an assumption,
   * except that x itself is returned alone when nothing better is found.
   */
  public static List<Point> of(Domain domain, double[] x) {
    Terrain terrain = new Terrain(domain);
    if (terrain.hasEmptyRange()) {
      return List.of();
    }
    NearbyPoints nearby = new NearbyPoints(terrain);
    boolean large = x.length + domain.assumptions().size() > LARGE;
    Set<Point> points = new LinkedHashSet<>();
    for (double tolerance : TOLERANCES) {
      if (!large || tolerance < 1e-7) {
        points.addAll(nearby.within(x, tolerance));
      }
    }
    // A coordinate may matter although it is tiny, or down to its last bit.
    for (double share : new double[] {1e-3, 0x1p-53, 0}) {
      Rational[] rounded = new Rational[x.length];
      for (int i = 0; i < x.length; i++) {
        InnerRange range = terrain.ranges[i];
        rounded[i] = range.simplestNear(x[i], share * Math.abs(range.nearest(x[i])));
      }
      boolean lastResort = share == 0 && points.isEmpty();
      if (lastResort || nearby.broken(nearby.substitution(rounded)).isEmpty()) {
        points.add(terrain.point(rounded));
      }
    }
    return List.copyOf(points);
  }

  /** The plausible points, simplest first, that come from rounding by so much of each scale. */
  List<Point> within(double[] x, double tolerance) {
    Rational[] rounded = round(x, tolerance);
    if (constraints.isEmpty() || broken(substitution(rounded)).isEmpty()) {
      return List.of(terrain.point(rounded));
    }
    List<Point> points = new ArrayList<>();
    Iterate inside = terrain.settle(x, 2 * Math.min(x.length, 10) * tolerance);
    if (inside.misfit() < 1e-7) {
      Rational[] pushed = round(inside.x, tolerance);
      repair(pushed).ifPresent(points::add);
      // On the boundary itself an exact vertex may lie, or the only feasible points.
      if (points.isEmpty() || tolerance < 1e-13) {
        repair(rounded).ifPresent(points::add);
      }
    }
    return points;
  }

  private Rational[] round(double[] x, double tolerance) {
    Rational[] rounded = new Rational[x.length];
    for (int i = 0; i < x.length; i++) {
      InnerRange range = terrain.ranges[i];
      rounded[i] = range.simplestNear(x[i], tolerance * range.scale(range.nearest(x[i])));
    }
    return rounded;
  }

  /** Solves the equations, along with any inequality that is broken on the way. */
  private Optional<Point> repair(Rational[] start) {
    Rational[] coordinates = start.clone();
    Set<Expr> equations = new LinkedHashSet<>();
    for (Constraint constraint : constraints) {
      if (constraint.isEquation()) {
        equations.add(constraint.expr());
      }
    }
    for (int round = 0; round < MAX_REPAIRS; round++) {
      Map<Expr, Expr> point = substitution(coordinates);
      ExactEquations.solve(List.copyOf(equations), point, room(coordinates));
      boolean clamped = false;
      for (int i = 0; i < coordinates.length; i++) {
        Rational solved = point.getOrDefault(symbols.get(i), Expr.ZERO).value();
        coordinates[i] = terrain.ranges[i].clamp(solved);
        clamped |= !coordinates[i].equals(solved);
      }
      List<Expr> broken = broken(substitution(coordinates));
      if (broken.isEmpty()) {
        return Optional.of(terrain.point(coordinates));
      }
      if (!equations.addAll(broken) && !clamped) {
        break;
      }
    }
    return Optional.empty();
  }

  private Map<Expr, Double> room(Rational[] coordinates) {
    Map<Expr, Double> room = new HashMap<>();
    for (int i = 0; i < coordinates.length; i++) {
      double distance = terrain.ranges[i].room(coordinates[i]);
      if (distance > 0) {
        room.put(symbols.get(i), distance);
      }
    }
    return room;
  }

  private Map<Expr, Expr> substitution(Rational[] coordinates) {
    Map<Expr, Expr> point = new HashMap<>();
    for (int i = 0; i < coordinates.length; i++) {
      point.put(symbols.get(i), Expr.of(coordinates[i]));
    }
    return point;
  }

  /** The expressions of the constraints that certainly fail at a point. */
  private List<Expr> broken(Map<Expr, Expr> point) {
    List<Expr> values = Graph.substitute(constraintExprs, point);
    List<Expr> broken = new ArrayList<>();
    for (int j = 0; j < values.size(); j++) {
      if (!mayHold(constraints.get(j), values.get(j))) {
        broken.add(constraintExprs.get(j));
      }
    }
    return broken;
  }

  private static boolean mayHold(Constraint constraint, Expr value) {
    if (value.isNumber()) {
      return constraint.relation().admits(value.value().signum());
    }
    Interval range = new Enclosures(Map.of()).of(value);
    return !range.isEmpty() && range.hi() >= 0 && (range.lo() <= 0 || !constraint.isEquation());
  }
}
