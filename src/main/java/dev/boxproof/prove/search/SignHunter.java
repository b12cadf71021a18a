package dev.boxproof.prove.search;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.local.LocalSolution;
import dev.boxproof.prove.local.LocalSolver;
import dev.boxproof.prove.local.NearbyPoints;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for points of the domain where a sign goal's expression is negative or zero. */
final class SignHunter implements Hunter {
  private final Region region;
  private final Domain domain;
  private final Expr expr;
  private @Nullable LocalSolver solver;
  private boolean contact;

  SignHunter(Region region) {
    this.region = region;
    domain = region.goal.goal().domain();
    expr = region.goal.goal().expr();
  }

  @Override
  public List<List<Point>> near(double[] point) {
    Interval value = region.enclosures(point, point).of(expr);
    double noise = value.hi() - value.lo();
    List<List<Point>> candidates = new ArrayList<>();
    if (!value.isEmpty() && !(value.lo() > 4 * noise)) {
      for (Point exact : NearbyPoints.of(domain, region.inDomainOrder(point))) {
        candidates.add(List.of(exact));
        contact = contact || (value.hi() >= -4 * noise && isContact(exact));
      }
    }
    return candidates;
  }

  /** Whether folding alone shows that the point is in the domain and the expression zero there. */
  private boolean isContact(Point point) {
    for (Constraint assumption : domain.assumptions()) {
      Expr value = assumption.expr().substitute(point.substitution());
      if (!value.isNumber() || !assumption.relation().admits(value.value().signum())) {
        return false;
      }
    }
    return expr.substitute(point.substitution()).isZero();
  }

  @Override
  public List<List<Point>> from(Box box) {
    if (solver == null) {
      solver = new LocalSolver(region.symbols, expr, domain.assumptions());
    }
    Box whole = region.whole();
    double[] start = region.centre(box);
    LocalSolution solution = solver.minimize(whole.lower, whole.upper, start);
    if (!region.isIntegral(solution.point())) {
      for (int i = 0; i < start.length; i++) {
        if (region.isInteger(i)) {
          whole.lower[i] =
              Math.rint(Math.min(Math.max(solution.point()[i], box.lower[i]), box.upper[i]));
          whole.upper[i] = whole.lower[i];
        }
      }
      solution = solver.minimize(whole.lower, whole.upper, solution.point());
    }
    return solution.violation() < 1e-7 ? near(solution.point()) : List.of();
  }

  @Override
  public boolean hasSeenContact() {
    return contact;
  }
}
