package dev.boxproof.relax.factor;

import dev.boxproof.claim.Curvature;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** Fixed chords of a box, long and short, on which to guess signs and curvatures. Hints only. */
public final class Chords {
  private static final int COUNT = 192;

  /** How far an unbounded range is sampled. */
  private static final double REACH = 20;

  private final Map<Expr, double[]> coordinates = new HashMap<>();

  /** Each variable gets its values at one end, the middle and the other end of each chord. */
  public Chords(List<Expr> variables, double[] lower, double[] upper) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < lower.length; i++) {
      double from = Double.isFinite(lower[i]) ? lower[i] : Math.min(upper[i], 0) - REACH;
      double to = Double.isFinite(upper[i]) ? upper[i] : Math.max(from, 0) + REACH;
      double[] values = new double[3 * COUNT];
      for (int k = 0; k < COUNT; k++) {
        double start = Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2));
        double end = start + (random.nextDouble() - start) / (1 << (2 * (k % 3)));
        values[3 * k] = start == 1 ? to : from + start * (to - from);
        values[3 * k + 2] = from + end * (to - from);
        values[3 * k + 1] = values[3 * k] / 2 + values[3 * k + 2] / 2;
      }
      coordinates.put(variables.get(i), values);
    }
  }

  /** Whether no chord shows otherwise. Points without a value are passed over. */
  public boolean seems(Curvature curvature, Expr e) {
    double[] y = values(curvature.orient(e));
    double tolerance = tolerance(y);
    for (int k = 0; k < y.length; k += 3) {
      if (y[k + 1] > y[k] / 2 + y[k + 2] / 2 + tolerance) {
        return false;
      }
    }
    return true;
  }

  /** 1 if no sample is negative, else -1 if none is positive, else 0. */
  public int apparentSign(Expr e) {
    double[] y = values(e);
    double tolerance = tolerance(y);
    boolean positive = false;
    boolean negative = false;
    for (double value : y) {
      positive |= value > tolerance;
      negative |= value < -tolerance;
    }
    return !negative ? 1 : !positive ? -1 : 0;
  }

  public boolean seemsDefined(Expr e) {
    for (double value : values(e)) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  private static double tolerance(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
    }
    return 1e-12 * largest;
  }

  private double[] values(Expr e) {
    List<Expr> variables = e.variables();
    Estimator estimator = Estimator.compile(variables, List.of(e));
    double[] point = new double[variables.size()];
    double[] result = new double[1];
    double[] values = new double[3 * COUNT];
    for (int k = 0; k < values.length; k++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = Objects.requireNonNull(coordinates.get(variables.get(i)))[k];
      }
      estimator.evaluate(point, result);
      values[k] = result[0];
    }
    return values;
  }
}
