package dev.boxproof.prove.guess;

import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Sampled chords of a domain, to tell which functions cannot be convex on it. */
public final class Chords {
  private static final double[] LENGTHS = {1, 0.25, 0.03};

  private Chords() {}

  /** Pairs of sample points, and shorter chords from one towards the other or along an axis. */
  public static List<List<double[]>> of(Landscape landscape) {
    List<double[]> points = landscape.points();
    List<List<double[]>> chords = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      double[] a = points.get(k);
      for (int j = 0; j < LENGTHS.length && a.length > 0; j++) {
        double[] far = points.get((7 * k + 11 * j + 1) % points.size());
        double[] alongAxis = a.clone();
        alongAxis[(k + j) % a.length] = far[(k + j) % a.length];
        for (double[] b : List.of(between(a, far, LENGTHS[j]), between(a, alongAxis, LENGTHS[j]))) {
          if (landscape.sampler().isFeasible(b)) {
            chords.add(List.of(a, b));
          }
        }
      }
    }
    return chords;
  }

  /** The point a share of the way from a to b. */
  public static double[] between(double[] a, double[] b, double share) {
    double[] point = new double[a.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = share == 1 ? b[i] : a[i] + share * (b[i] - a[i]);
    }
    return point;
  }

  /** A sampled chord whose midpoint lies above it by more than rounding explains. */
  public static Optional<List<double[]>> broken(Landscape landscape, Expr e) {
    ToDoubleFunction<double[]> f = landscape.estimator(e);
    int noisy = 0;
    for (List<double[]> chord : of(landscape)) {
      double[] a = chord.get(0);
      double[] b = chord.get(1);
      double[] middle = between(a, b, 0.5);
      double atA = f.applyAsDouble(a);
      double atB = f.applyAsDouble(b);
      double noise = 1e-10 * (Math.abs(atA) + Math.abs(atB));
      if (2 * f.applyAsDouble(middle) - atA - atB > noise && noisy++ < 8) {
        Interval ends = landscape.at(a).of(e).add(landscape.at(b).of(e));
        if (2 * landscape.at(middle).of(e).lo() - ends.hi() > noise + 1e-13) {
          return Optional.of(chord);
        }
      }
    }
    return Optional.empty();
  }
}
