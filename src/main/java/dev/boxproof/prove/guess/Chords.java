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

  /** The share of the values that the rounding of a midpoint might explain. */
  private static final double NOISE = 1e-10;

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
      double ends = f.applyAsDouble(chord.get(0)) + f.applyAsDouble(chord.get(1));
      double middle = f.applyAsDouble(between(chord.get(0), chord.get(1), 0.5));
      if (2 * middle - ends > NOISE * Math.abs(middle)
          && noisy++ < 8
          && isBroken(landscape, e, chord)) {
        return Optional.of(chord);
      }
    }
    return Optional.empty();
  }

  /** Whether a chord lies clearly below the function at about its midpoint. */
  public static boolean isBroken(Landscape landscape, Expr e, List<double[]> chord) {
    Interval atA = landscape.at(chord.get(0)).of(e);
    Interval atB = landscape.at(chord.get(1)).of(e);
    Interval middle = landscape.at(between(chord.get(0), chord.get(1), 0.5)).of(e);
    boolean defined = !atA.isEmpty() && !atB.isEmpty() && !middle.isEmpty();
    return defined
        && 2 * middle.lo() - atA.hi() - atB.hi()
            > NOISE * (atA.magnitude() + atB.magnitude()) + 1e-13;
  }
}
