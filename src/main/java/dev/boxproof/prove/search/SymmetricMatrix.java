package dev.boxproof.prove.search;

/** A small symmetric matrix in plain doubles, reused in place. What it computes are estimates. */
final class SymmetricMatrix {
  /** Only the lower triangle is read. */
  final double[][] entries;

  int size;
  private final double[][] factor;
  private final double[] pivots;

  SymmetricMatrix(int capacity) {
    entries = new double[capacity][capacity];
    factor = new double[capacity][capacity];
    pivots = new double[capacity];
  }

  /** Factors the matrix less a multiple of the identity; returns whether that is definite. */
  boolean factorAbove(double shift) {
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      double pivot = entries[i][i] - shift;
      for (int j = 0; j < i; j++) {
        double entry = entries[i][j];
        for (int k = 0; k < j; k++) {
          entry -= row[k] * factor[j][k] * pivots[k];
        }
        row[j] = entry / pivots[j];
        pivot -= row[j] * entry;
      }
      if (!(pivot > 0)) {
        return false;
      }
      pivots[i] = pivot;
    }
    return true;
  }

  /** Replaces a vector by its product with the inverse of what was last factored. */
  void solve(double[] x) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= factor[i][k] * x[k];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] /= pivots[i];
      for (int k = i + 1; k < size; k++) {
        x[i] -= factor[k][i] * x[k];
      }
    }
  }

  double entry(int i, int j) {
    return i >= j ? entries[i][j] : entries[j][i];
  }

  /** Puts 1 on the diagonal of each row of zeros, which has no bearing on semidefiniteness. */
  void fillEmptyRows() {
    for (int i = 0; i < size; i++) {
      boolean empty = true;
      for (int j = 0; j < size && empty; j++) {
        empty = entry(i, j) == 0;
      }
      entries[i][i] += empty ? 1 : 0;
    }
  }

  /** A number just below the least eigenvalue, by so many bisections of Gershgorin's range. */
  double belowLeastEigenvalue(int bisections) {
    double below = Double.POSITIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double norm = 0;
    for (int i = 0; i < size; i++) {
      double radius = 0;
      for (int j = 0; j < size; j++) {
        radius += j == i ? 0 : Math.abs(entry(i, j));
      }
      below = Math.min(below, entries[i][i] - radius);
      above = Math.min(above, entries[i][i]);
      norm = Math.max(norm, Math.abs(entries[i][i]) + radius);
    }
    for (int round = 0; round < bisections && below < above; round++) {
      double trial = below < 0 && above > 0 ? 0 : below / 2 + above / 2;
      if (factorAbove(trial)) {
        below = trial;
      } else {
        above = trial;
      }
    }
    return below - 1e-12 * norm;
  }

  /** The eigenvector nearest a shift that lies below all eigenvalues, with largest entry 1. */
  double[] eigenvectorAbove(double shift) {
    double[] x = new double[size];
    for (int i = 0; i < size; i++) {
      x[i] = 1 / (1.3 + i);
    }
    boolean factored = factorAbove(shift);
    for (int round = 0; round < 3 && factored; round++) {
      solve(x);
      double largest = 0;
      for (double entry : x) {
        largest = Math.max(largest, Math.abs(entry));
      }
      for (int i = 0; i < size; i++) {
        x[i] /= largest;
      }
    }
    return x;
  }
}
