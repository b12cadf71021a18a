package dev.boxproof.prove.local;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A domain as local search sees it: ranges in doubles, and a way onto its constraints. */
final class Terrain {
  final Domain domain;
  final InnerRange[] ranges;
  final double[] lower;
  final double[] upper;

  private @Nullable SparseProblem constraints;

  Terrain(Domain domain) {
    this.domain = domain;
    ranges = new InnerRange[domain.variables().size()];
    lower = new double[ranges.length];
    upper = new double[ranges.length];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = new InnerRange(domain.variables().get(i));
      lower[i] = ranges[i].lower;
      upper[i] = ranges[i].upper;
    }
  }

  boolean hasEmptyRange() {
    for (InnerRange range : ranges) {
      if (range.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * A point near x, with integers rounded, that is as nearly as possible on the equations and the
   * relative margin inside the inequalities. Variables stay on their bounds if that will do.
   */
  Iterate settle(double[] x, double margin) {
    Iterate pinned = restored(x, margin, true);
    return pinned.misfit() <= Iterate.SETTLED && !violatesInequality(pinned)
        ? pinned
        : better(pinned, restored(x, margin, false));
  }

  private boolean violatesInequality(Iterate at) {
    for (int j = 0; j < domain.assumptions().size(); j++) {
      if (!domain.assumptions().get(j).isEquation() && at.values[j] < 0) {
        return true;
      }
    }
    return false;
  }

  private Iterate better(Iterate pinned, Iterate released) {
    boolean releaseHelps = pinned.misfit() > Iterate.SETTLED || !violatesInequality(released);
    return releaseHelps && released.misfit() <= Math.max(Iterate.SETTLED, pinned.misfit())
        ? released
        : pinned;
  }

  private Iterate restored(double[] x, double margin, boolean pinned) {
    double[] start = new double[x.length];
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int i = 0; i < x.length; i++) {
      start[i] = ranges[i].nearest(x[i]);
      double close = 1e-9 * ranges[i].scale(start[i]);
      if (ranges[i].isInteger()) {
        from[i] = start[i];
        to[i] = start[i];
      } else if (pinned && start[i] - lower[i] <= close) {
        to[i] = lower[i];
      } else if (pinned && upper[i] - start[i] <= close) {
        from[i] = upper[i];
      }
    }
    Iterate at = at(from, to, start);
    Restoration.restore(at, margin);
    return at;
  }

  /** The constraints, evaluated at a point that can move within the given box. */
  Iterate at(double[] from, double[] to, double[] x) {
    if (constraints == null) {
      constraints = new SparseProblem(domain.symbols(), Expr.ZERO, domain.assumptions(), false);
    }
    return new Iterate(constraints, from, to, x);
  }

  Point point(Rational[] coordinates) {
    Map<String, Rational> named = new LinkedHashMap<>();
    for (int i = 0; i < coordinates.length; i++) {
      named.put(domain.variables().get(i).name(), coordinates[i]);
    }
    return new Point(named);
  }
}
