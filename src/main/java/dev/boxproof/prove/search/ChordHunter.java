package dev.boxproof.prove.search;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.local.NearbyPoints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks for chords that pass below the graph: along the direction of least curvature, and, for
 * kinks, along the axes. All lengths are tried, since a dent may be very narrow.
 */
final class ChordHunter implements Hunter {
  private static final int MOST_AXES = 12;
  private static final int MOST_ROUNDINGS = 3;
  private static final int MOST_BLIND_GUESSES = 2;

  private final Region region;
  private final ConvexMethod method;
  private final Domain domain;
  private final Box whole;
  private final Estimator functions;
  private final Estimator hessian;
  private final double[] values;

  /** An orthonormal basis of the equations' gradients, which a chord must be square to. */
  private final List<double[]> normals = new ArrayList<>();

  private boolean singular;
  private int blindGuesses;

  ChordHunter(Region region, ConvexMethod method) {
    this.region = region;
    this.method = method;
    domain = region.goal.goal().domain();
    whole = region.whole();
    functions = Estimator.compile(region.symbols, region.goal.functions());
    hessian = Estimator.compile(region.symbols, method.hessian);
    values = new double[region.goal.functions().size()];
    for (int j = 1; j < values.length; j++) {
      if (region.goal.assumption(j).isEquation()) {
        List<Expr> gradient =
            new Derivatives().gradient(region.goal.functions().get(j), region.symbols);
        double[] normal = new double[region.size];
        Estimator.compile(region.symbols, gradient).evaluate(region.centre(whole), normal);
        if (project(normal)) {
          normals.add(normal);
        }
      }
    }
  }

  @Override
  public List<List<Point>> from(Box box) {
    double[] centre = region.centre(box);
    if (Double.isNaN(valueAt(centre))) {
      List<Point> feasible = NearbyPoints.of(domain, region.inDomainOrder(centre));
      centre = feasible.isEmpty() ? centre : estimate(feasible.get(feasible.size() - 1));
    }
    return near(centre);
  }

  @Override
  public List<List<Point>> near(double[] point) {
    List<double[]> directions = new ArrayList<>();
    double[] flattest = new double[region.size];
    double curvature = leastCurvature(point, flattest);
    if (curvature < 1e-9 && project(flattest)) {
      directions.add(flattest);
    }
    boolean doubtful = !directions.isEmpty();
    singular |= doubtful && curvature > -1e-9;
    for (int k = 0; k < Math.min(method.free.length, MOST_AXES); k++) {
      double[] axis = new double[region.size];
      axis[method.free[k]] = 1;
      if (project(axis)) {
        directions.add(axis);
      }
    }
    for (double[] direction : directions) {
      List<List<Point>> chords = along(point, direction);
      if (!chords.isEmpty()) {
        return chords;
      }
    }
    boolean guesses = doubtful && normals.isEmpty() && blindGuesses++ < MOST_BLIND_GUESSES;
    return guesses ? unseenChords(point, flattest) : List.of();
  }

  @Override
  public boolean hasSeenContact() {
    return singular;
  }

  /** The least eigenvalue of the scaled Hessian, or NaN; its direction goes into the array. */
  private double leastCurvature(double[] point, double[] direction) {
    int size = method.free.length;
    double[] entries = new double[method.hessian.size()];
    hessian.evaluate(point, entries);
    IntervalMatrix matrix = new IntervalMatrix(size);
    matrix.size = size;
    double largest = 0;
    for (double entry : entries) {
      largest = Math.max(largest, Math.abs(entry));
    }
    for (int i = 0, k = 0; i < size; i++) {
      for (int j = 0; j <= i; j++, k++) {
        for (double[] normal : normals) {
          entries[k] += 1e4 * largest * normal[method.free[i]] * normal[method.free[j]];
        }
        matrix.lower[i][j] = entries[k];
        matrix.upper[i][j] = entries[k];
      }
    }
    double[] scales = matrix.diagonalScales();
    SymmetricMatrix scaled = new SymmetricMatrix(size);
    matrix.estimateFloor(scales, scaled);
    scaled.fillEmptyRows();
    double least = scaled.belowLeastEigenvalue(60);
    double[] vector = scaled.eigenvectorAbove(least);
    for (int k = 0; k < size; k++) {
      direction[method.free[k]] = vector[k] * scales[k];
    }
    return least;
  }

  /** Makes a vector square to the equations and of length 1; returns whether anything was left. */
  private boolean project(double[] vector) {
    double before = Math.sqrt(dot(vector, vector));
    for (double[] normal : normals) {
      System.arraycopy(moved(vector, normal, -dot(vector, normal)), 0, vector, 0, vector.length);
    }
    double length = Math.sqrt(dot(vector, vector));
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= length;
    }
    return length > 1e-9 * before;
  }

  /** Exact chords near the longest one about a point that doubles can see is below the graph. */
  private List<List<Point>> along(double[] point, double[] direction) {
    double length = room(point, direction);
    for (int halvings = 0; halvings < 60; halvings++, length /= 2) {
      double[] a = moved(point, direction, -length);
      double[] b = moved(point, direction, length);
      if (sags(a, b)) {
        return rounded(a, b);
      }
    }
    return List.of();
  }

  private List<List<Point>> rounded(double[] a, double[] b) {
    List<Point> starts = NearbyPoints.of(domain, region.inDomainOrder(a));
    List<Point> ends = NearbyPoints.of(domain, region.inDomainOrder(b));
    List<List<Point>> chords = new ArrayList<>();
    for (int k = 0; k < Math.max(starts.size(), ends.size()); k++) {
      if (chords.size() < MOST_ROUNDINGS && !starts.isEmpty() && !ends.isEmpty()) {
        Point start = starts.get(Math.min(k, starts.size() - 1));
        Point end = ends.get(Math.min(k, ends.size() - 1));
        if (sags(estimate(start), estimate(end))) {
          chords.add(List.of(start, end));
        }
      }
    }
    return chords;
  }

  /** Chords whose sag, if there is one, is too small for doubles; short ones see only curvature. */
  private List<List<Point>> unseenChords(double[] point, double[] direction) {
    List<Point> centres = NearbyPoints.of(domain, region.inDomainOrder(point));
    double length = Cuts.powerOfTwo(room(point, direction));
    if (centres.isEmpty() || !(length > 0)) {
      return List.of();
    }
    Point centre = centres.get(centres.size() - 1);
    double largest = 0;
    for (double component : direction) {
      largest = Math.max(largest, Math.abs(component));
    }
    List<List<Point>> chords = new ArrayList<>();
    for (double share : new double[] {0.5, 0x1p-70}) {
      Map<String, Rational> start = new LinkedHashMap<>(centre.coordinates());
      Map<String, Rational> end = new LinkedHashMap<>(start);
      for (int i = 0; i < direction.length; i++) {
        String name = region.symbols.get(i).name();
        Rational step =
            Rational.ofDouble(Cuts.nearest(direction[i] / largest, 0x1p-48) * length * share);
        start.put(name, centre.get(name).subtract(step));
        end.put(name, centre.get(name).add(step));
      }
      chords.add(List.of(new Point(start), new Point(end)));
    }
    return chords;
  }

  /** How far the box reaches both ways from a point; if unbounded, about the point's own size. */
  private double room(double[] point, double[] direction) {
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < point.length; i++) {
      if (direction[i] != 0) {
        double free = Math.min(point[i] - whole.lower[i], whole.upper[i] - point[i]);
        room = Math.min(room, free / Math.abs(direction[i]));
      }
    }
    return Math.min(room, 1e3 * (1 + Math.sqrt(dot(point, point))));
  }

  private boolean sags(double[] a, double[] b) {
    double[] middle = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      middle[i] = a[i] / 2 + b[i] / 2;
    }
    double atStart = valueAt(a);
    double atEnd = valueAt(b);
    double sag = valueAt(middle) - (atStart + atEnd) / 2;
    return sag > 2e-15 * (Math.abs(atStart) + Math.abs(atEnd));
  }

  /** The expression's value, or NaN if the point plainly breaks an assumption. */
  private double valueAt(double[] point) {
    functions.evaluate(point, values);
    for (int j = 1; j < values.length; j++) {
      double slack = region.goal.assumption(j).isEquation() ? -Math.abs(values[j]) : values[j];
      if (!(slack > -1e-9)) {
        return Double.NaN;
      }
    }
    return values[0];
  }

  private double[] estimate(Point point) {
    double[] coordinates = new double[region.size];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = point.get(region.symbols.get(i).name()).estimate();
    }
    return coordinates;
  }

  private static double[] moved(double[] point, double[] direction, double length) {
    double[] moved = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      moved[i] = point[i] + length * direction[i];
    }
    return moved;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
