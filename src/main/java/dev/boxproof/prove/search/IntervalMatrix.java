package dev.boxproof.prove.search;

import dev.boxproof.interval.Interval;
import dev.boxproof.interval.Round;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric interval matrix, reused in place.
 *
 * <p>For any positive scales s, each member lies above the point matrix that has the midpoints off
 * the diagonal and lower(i, i) - sum radius(i, j) sj / si on it, since 2 |x y| is at most x^2 t +
 * y^2 / t. So one factorisation shows all members semidefinite.
 */
final class IntervalMatrix {
  /** Only the lower triangles are read. */
  final double[][] lower;

  final double[][] upper;
  int size;

  IntervalMatrix(int capacity) {
    lower = new double[capacity][capacity];
    upper = new double[capacity][capacity];
  }

  double middle(int i, int j) {
    return lower[i][j] == upper[i][j] ? lower[i][j] : lower[i][j] / 2 + upper[i][j] / 2;
  }

  /** Estimates the point matrix below all members, with row and column i multiplied by si. */
  void estimateFloor(double[] scales, SymmetricMatrix into) {
    into.size = size;
    for (int i = 0; i < size; i++) {
      into.entries[i][i] = lower[i][i] * scales[i] * scales[i];
      for (int j = 0; j < i; j++) {
        double radius = (upper[i][j] - lower[i][j]) / 2 * scales[i] * scales[j];
        into.entries[i][j] = middle(i, j) * scales[i] * scales[j];
        into.entries[i][i] -= radius;
        into.entries[j][j] -= radius;
      }
    }
  }

  /** Powers of two that bring the diagonal near 1. */
  double[] diagonalScales() {
    double[] scales = new double[size];
    for (int i = 0; i < size; i++) {
      double root = Math.sqrt(Math.abs(lower[i][i]));
      scales[i] = root > 1e-150 && root < 1e150 ? Cuts.powerOfTwo(1 / root) : 1;
    }
    return scales;
  }

  /** Whether {@link #isAbove} is likely to hold with no shifts. */
  boolean seemsDefinite(double[] scales, SymmetricMatrix scratch) {
    estimateFloor(scales, scratch);
    return scratch.factorAbove(-1e-14);
  }

  /**
   * Scales with which all members seem semidefinite, or null. The radii cost least when the scales
   * follow the direction of least curvature.
   */
  double @Nullable [] scalesThatSeemDefinite(SymmetricMatrix scratch) {
    double[] scales = diagonalScales();
    if (seemsDefinite(scales, scratch)) {
      return scales;
    }
    for (int i = 0; i < size; i++) {
      scratch.entries[i][i] = lower[i][i] * scales[i] * scales[i];
    }
    scratch.fillEmptyRows();
    if (!scratch.factorAbove(0)) {
      return null;
    }
    double[] flattest = scratch.eigenvectorAbove(0);
    for (int i = 0; i < size; i++) {
      double share = Math.abs(flattest[i]) + 1.0 / 16;
      scales[i] *= share < 2 ? Cuts.nearest(share, share / 8) : 1;
    }
    return seemsDefinite(scales, scratch) ? scales : null;
  }

  /** Whether every member, less the diagonal matrix of the shifts, is certainly semidefinite. */
  boolean isAbove(double[] shifts, double[] scales) {
    Interval[][] floor = new Interval[size][size];
    double[] diagonal = new double[size];
    for (int i = 0; i < size; i++) {
      diagonal[i] = Round.subDown(lower[i][i], shifts[i]);
      for (int j = 0; j < i; j++) {
        double middle = middle(i, j);
        if (!Double.isFinite(middle)) {
          return false;
        }
        double radius =
            Math.max(Round.subUp(upper[i][j], middle), Round.subUp(middle, lower[i][j]));
        floor[i][j] = Interval.point(middle);
        diagonal[i] = lessScaled(diagonal[i], radius, scales[j], scales[i]);
        diagonal[j] = lessScaled(diagonal[j], radius, scales[i], scales[j]);
      }
    }
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(diagonal[i])) {
        return false;
      }
      floor[i][i] = Interval.point(diagonal[i]);
    }
    return isSemidefinite(floor);
  }

  private static double lessScaled(double from, double radius, double times, double over) {
    return Round.subDown(from, Round.divUp(Round.mulUp(radius, times), over));
  }

  /** Symmetric elimination: a pivot must be positive, or nonnegative with nothing beneath it. */
  private static boolean isSemidefinite(Interval[][] a) {
    for (int k = 0; k < a.length; k++) {
      if (!(a[k][k].lo() >= 0)) {
        return false;
      }
      for (int i = k + 1; i < a.length; i++) {
        if (a[i][k].lo() == 0 && a[i][k].hi() == 0) {
          continue;
        }
        if (a[k][k].lo() == 0) {
          return false;
        }
        Interval ratio = a[i][k].divide(a[k][k]);
        for (int j = k + 1; j <= i; j++) {
          a[i][j] = a[i][j].subtract(ratio.multiply(a[j][k]));
        }
      }
    }
    return true;
  }
}
