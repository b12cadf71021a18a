package dev.boxproof.prove.search;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.prove.local.LocalSolution;
import dev.boxproof.prove.local.LocalSolver;
import dev.boxproof.prove.local.NearbyPoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks for points of the domain where a sign goal's expression is negative or zero. */
final class SignHunter implements Hunter {
  private static final int CLOSE_LOOK_BITS = 256;
  private static final int MOST_VARIABLES_TO_SCAN = 200;

  private final Region region;
  private final Domain domain;
  private final Expr expr;
  private @Nullable LocalSolver solver;
  private int hunts;
  private boolean contact;

  SignHunter(Region region) {
    this.region = region;
    domain = region.goal.goal().domain();
    expr = region.goal.goal().expr();
  }

  @Override
  public List<List<Point>> near(double[] point) {
    Interval value = region.enclosures(point, point).of(expr);
    double noise = 4 * (value.hi() - value.lo());
    List<List<Point>> candidates = new ArrayList<>();
    if (!value.isEmpty() && !(value.lo() > noise)) {
      for (Point exact : NearbyPoints.of(domain, region.inDomainOrder(point))) {
        if (value.hi() < -noise || failsOnCloseLook(exact)) {
          candidates.add(List.of(exact));
        }
      }
    }
    return candidates;
  }

  private boolean failsOnCloseLook(Point point) {
    Expr value = expr.substitute(point.substitution());
    contact = contact || (value.isZero() && isEvidentlyFeasible(point));
    boolean strict = region.goal.isStrict();
    if (value.isNumber()) {
      return value.value().signum() < (strict ? 1 : 0);
    }
    PreciseInterval range = new PreciseEvaluator(Map.of(), CLOSE_LOOK_BITS).enclose(value);
    return range.isNegative() || (strict && range.containsZero());
  }

  private boolean isEvidentlyFeasible(Point point) {
    for (Constraint assumption : domain.assumptions()) {
      Expr value = assumption.expr().substitute(point.substitution());
      if (!value.isNumber() || !assumption.relation().admits(value.value().signum())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<List<Point>> from(Box box) {
    if (solver == null) {
      solver = new LocalSolver(region.symbols, expr, domain.assumptions());
    }
    Box limits = region.whole();
    double[] start = region.centre(box);
    boolean free = domain.assumptions().isEmpty() && limits.isBounded();
    if (++hunts > 2 && hunts % 2 == 1 && free && region.size <= MOST_VARIABLES_TO_SCAN) {
      scanAxes(start, limits);
    }
    LocalSolution solution = solver.minimize(limits.lower, limits.upper, start);
    if (!region.isIntegral(solution.point())) {
      for (int i = 0; i < start.length; i++) {
        if (region.isInteger(i)) {
          double inBox = Math.min(Math.max(solution.point()[i], box.lower[i]), box.upper[i]);
          limits.lower[i] = Math.rint(inBox);
          limits.upper[i] = limits.lower[i];
        }
      }
      solution = solver.minimize(limits.lower, limits.upper, solution.point());
    }
    return solution.violation() < 1e-7 ? near(solution.point()) : List.of();
  }

  /**
   * Moves each coordinate in turn to the best of a grid, which can cross hills as descent cannot.
   */
  private void scanAxes(double[] point, Box limits) {
    Estimator estimator = Estimator.compile(region.symbols, List.of(expr));
    int steps = Math.min(32 * hunts, 512);
    double[] value = new double[1];
    estimator.evaluate(point, value);
    double least = Double.isNaN(value[0]) ? Double.POSITIVE_INFINITY : value[0];
    for (int i = 0; i < point.length; i++) {
      double best = point[i];
      for (int step = 0; step <= steps; step++) {
        point[i] = Math.min(limits.lower[i] + limits.width(i) / steps * step, limits.upper[i]);
        estimator.evaluate(point, value);
        if (value[0] < least) {
          least = value[0];
          best = point[i];
        }
      }
      point[i] = best;
    }
  }

  @Override
  public boolean hasSeenContact() {
    return contact;
  }
}
