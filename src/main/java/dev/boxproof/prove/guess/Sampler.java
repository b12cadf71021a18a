package dev.boxproof.prove.guess;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Expr;
import dev.boxproof.prove.local.LocalSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Repeatable points of a domain, in doubles: its centre, corners, faces and inside. */
public final class Sampler {
  private static final int RANDOM_POINTS = 40;
  private static final int MAX_CORNERS = 32;
  private static final int FEW = 6;

  private final Domain domain;
  private final double[] lower;
  private final double[] upper;
  private final Estimator assumptions;
  private final SplittableRandom random = new SplittableRandom(1788);

  public Sampler(Domain domain) {
    this.domain = domain;
    int n = domain.variables().size();
    lower = new double[n];
    upper = new double[n];
    Enclosures constants = new Enclosures(Map.of());
    for (int i = 0; i < n; i++) {
      Variable v = domain.variables().get(i);
      // Rounded inward, so that the points are in the true box wherever it holds a double.
      lower[i] =
          v.lower().isFinite()
              ? constants.of(v.lower().finiteValue()).hi()
              : Double.NEGATIVE_INFINITY;
      upper[i] =
          v.upper().isFinite()
              ? constants.of(v.upper().finiteValue()).lo()
              : Double.POSITIVE_INFINITY;
      if (v.integer()) {
        lower[i] = Math.ceil(lower[i]);
        upper[i] = Math.floor(upper[i]);
      }
      lower[i] = Math.min(lower[i], Double.MAX_VALUE);
      upper[i] = Math.max(Math.max(lower[i], -Double.MAX_VALUE), upper[i]);
    }
    assumptions = Estimator.compile(domain.symbols(), domain.assumedExpressions());
  }

  public double[] lower() {
    return lower.clone();
  }

  public double[] upper() {
    return upper.clone();
  }

  /** The width of a variable's range, or 1 if it is unbounded. */
  public double width(int index) {
    double width = upper[index] - lower[index];
    return Double.isFinite(width) ? width : 1;
  }

  /** Points that about satisfy the assumptions; none if the domain looks empty. */
  List<double[]> spread() {
    int n = lower.length;
    List<double[]> points = new ArrayList<>();
    points.add(point(i -> 0.5));
    for (int corner = 0; corner < Math.min(MAX_CORNERS, 1L << Math.min(n, 8)); corner++) {
      int bits =
          1L << Math.min(n, 8) <= MAX_CORNERS ? corner : corner < 2 ? -corner : random.nextInt();
      points.add(point(i -> bits >> (i % Integer.SIZE) & 1));
    }
    for (int k = 0; k < RANDOM_POINTS && n > 0; k++) {
      double onFace = k % 4 == 0 && n > 1 ? 0.4 : 0;
      points.add(
          point(i -> random.nextDouble() < onFace ? random.nextInt(2) : random.nextDouble()));
    }
    List<double[]> feasible = new ArrayList<>(points);
    feasible.removeIf(point -> !isFeasible(point));
    if (feasible.size() < FEW && !domain.assumptions().isEmpty()) {
      LocalSolver projection = new LocalSolver(domain.symbols(), Expr.ZERO, domain.assumptions());
      for (double[] start : points.subList(Math.max(0, points.size() - FEW), points.size())) {
        double[] projected = projection.minimize(lower, upper, start).point();
        if (isFeasible(projected)) {
          feasible.add(projected);
        }
      }
    }
    return feasible;
  }

  /** Points far out along the unbounded directions, one axis at a time and all at once. */
  public List<double[]> farPoints() {
    List<double[]> points = new ArrayList<>();
    boolean bounded =
        IntStream.range(0, lower.length).allMatch(i -> Double.isFinite(upper[i] - lower[i]));
    for (int digits = 1; digits <= 256 && !bounded; digits += 1 + digits / 3) {
      for (int axis = -1; axis < lower.length; axis++) {
        for (double far : new double[] {Math.pow(10, digits), -Math.pow(10, digits)}) {
          double[] point = point(i -> 0.5);
          boolean moved = false;
          for (int i = 0; i < point.length; i++) {
            if ((axis < 0 || axis == i) && Double.isInfinite(far > 0 ? upper[i] : lower[i])) {
              point[i] = Math.max(lower[i], Math.min(upper[i], far));
              moved = true;
            }
          }
          if (moved && isFeasible(point)) {
            points.add(point);
          }
        }
      }
    }
    return points;
  }

  /** A further point of the box, which may break the assumptions. */
  public double[] next() {
    return point(i -> random.nextDouble());
  }

  private double[] point(IntToDoubleFunction share) {
    double[] point = new double[lower.length];
    for (int i = 0; i < point.length; i++) {
      double x = coordinate(lower[i], upper[i], share.applyAsDouble(i));
      point[i] = domain.variables().get(i).integer() ? Math.rint(x) : x;
    }
    return point;
  }

  /** Spreads shares of [0, 1] evenly over a finite range, and by magnitude over an infinite one. */
  private static double coordinate(double lo, double hi, double share) {
    if (Double.isFinite(lo) && Double.isFinite(hi)) {
      return Math.max(lo, Math.min(hi, lo * (1 - share) + hi * share));
    }
    if (Double.isFinite(lo)) {
      return lo + Math.sinh(4 * share * share);
    }
    return Double.isFinite(hi)
        ? hi - coordinate(0, Double.POSITIVE_INFINITY, 1 - share)
        : Math.sinh(8 * share - 4);
  }

  /** Whether a point is in the box and about satisfies the assumptions and integrality. */
  public boolean isFeasible(double[] point) {
    for (int i = 0; i < point.length; i++) {
      boolean fractional = domain.variables().get(i).integer() && point[i] != Math.rint(point[i]);
      if (fractional || !(lower[i] <= point[i] && point[i] <= upper[i])) {
        return false;
      }
    }
    double[] values = new double[domain.assumptions().size()];
    assumptions.evaluate(point, values);
    for (int k = 0; k < values.length; k++) {
      if (!((domain.assumptions().get(k).isEquation() ? -Math.abs(values[k]) : values[k])
          >= -1e-9)) {
        return false;
      }
    }
    return true;
  }
}
