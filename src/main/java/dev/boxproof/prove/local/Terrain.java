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
  private enum Bounds {
    STICKY,
    PLAIN,
    AVOIDED
  }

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
    Iterate pinned = restored(x, margin, Bounds.STICKY);
    return pinned.misfit() <= Iterate.SETTLED && !violatesInequality(pinned)
        ? pinned
        : better(pinned, restored(x, margin, Bounds.PLAIN));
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

  /** As {@link #settle}, but with the continuous variables the margin inside their bounds too. */
  Iterate settleInside(double[] x, double margin) {
    return restored(x, margin, Bounds.AVOIDED);
  }

  private Iterate restored(double[] x, double margin, Bounds bounds) {
    double[] start = new double[x.length];
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int i = 0; i < x.length; i++) {
      start[i] = ranges[i].nearest(x[i]);
      double scale = ranges[i].scale(start[i]);
      if (ranges[i].isInteger()) {
        from[i] = start[i];
        to[i] = start[i];
      } else if (bounds == Bounds.AVOIDED) {
        from[i] += margin * scale;
        to[i] -= margin * scale;
      } else if (bounds == Bounds.STICKY && start[i] - lower[i] <= 1e-9 * scale) {
        to[i] = lower[i];
      } else if (bounds == Bounds.STICKY && upper[i] - start[i] <= 1e-9 * scale) {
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
      constraints = new SparseProblem(domain.symbols(), Expr.ZERO, domain.assumptions());
    }
    return new Iterate(constraints, from, to, x);
  }

  double[] estimate(Point point) {
    return domain.variables().stream().mapToDouble(v -> point.get(v.name()).estimate()).toArray();
  }

  Point point(Rational[] coordinates) {
    Map<String, Rational> named = new LinkedHashMap<>();
    for (int i = 0; i < coordinates.length; i++) {
      named.put(domain.variables().get(i).name(), coordinates[i]);
    }
    return new Point(named);
  }
}
