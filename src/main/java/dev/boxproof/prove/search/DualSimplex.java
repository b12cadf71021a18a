package dev.boxproof.prove.search;

import java.util.Arrays;

/**
 * Multipliers for a small dense linear program, in plain doubles. They are hints only.
 *
 * <p>One is solved for nearly every box, in a microsecond or so, which is far less than a general
 * library needs to set one up. The variables are the columns and then the rows, and all have finite
 * bounds, so every basis is dual feasible once the nonbasic variables sit at their cheaper ends.
 */
final class DualSimplex {
  private static final double TOLERANCE = 1e-9;

  /** Basic variables in terms of nonbasic ones. Fill in the rows, of size about 1, after reset. */
  final double[][] tableau;

  final double[] lower;
  final double[] upper;

  /** By row: with these weights the rows add up to the bound or contradiction that was found. */
  final double[] multipliers;

  private final int columns;
  private final int[] basic;
  private final int[] nonbasic;
  private final double[] costs;
  private final double[] values;
  private int rows;

  DualSimplex(int columns, int mostRows) {
    this.columns = columns;
    tableau = new double[mostRows][columns];
    lower = new double[columns + mostRows];
    upper = new double[columns + mostRows];
    multipliers = new double[mostRows];
    basic = new int[mostRows];
    nonbasic = new int[columns];
    costs = new double[columns];
    values = new double[columns];
  }

  void reset() {
    rows = 0;
    for (int k = 0; k < columns; k++) {
      nonbasic[k] = k;
      values[k] = 0;
    }
  }

  /** Adopts the next row of the tableau. */
  void addRow(double least, double most) {
    lower[columns + rows] = least;
    upper[columns + rows] = most;
    basic[rows] = columns + rows;
    rows++;
  }

  int rows() {
    return rows;
  }

  /**
   * The least value of a variable times a sign, starting from the last basis; infinity if no point
   * is feasible.
   */
  double minimise(int variable, int sign) {
    express(variable, sign);
    for (int pivots = 0; pivots < 2 * (rows + columns); pivots++) {
      placeNonbasic();
      int leaving = -1;
      int direction = 0;
      double worst = TOLERANCE;
      for (int r = 0; r < rows; r++) {
        double value = dot(tableau[r]);
        double excess = Math.max(lower[basic[r]] - value, value - upper[basic[r]]);
        if (excess > worst) {
          worst = excess;
          leaving = r;
          direction = value < lower[basic[r]] ? 1 : -1;
        }
      }
      if (leaving < 0) {
        break;
      }
      int entering = entering(tableau[leaving], direction);
      if (entering < 0) {
        express(basic[leaving], -direction);
        collect(basic[leaving], -direction);
        return Double.POSITIVE_INFINITY;
      }
      pivot(leaving, entering, direction);
    }
    placeNonbasic();
    collect(variable, sign);
    return dot(costs);
  }

  private void express(int variable, int sign) {
    for (int k = 0; k < columns; k++) {
      costs[k] = nonbasic[k] == variable ? sign : 0;
    }
    for (int r = 0; r < rows; r++) {
      for (int k = 0; k < columns && basic[r] == variable; k++) {
        costs[k] = sign * tableau[r][k];
      }
    }
  }

  private void placeNonbasic() {
    for (int k = 0; k < columns; k++) {
      boolean indifferent = Math.abs(costs[k]) < 1e-13;
      boolean atUpper = indifferent ? values[k] == upper[nonbasic[k]] : costs[k] < 0;
      values[k] = atUpper ? upper[nonbasic[k]] : lower[nonbasic[k]];
    }
  }

  private double dot(double[] row) {
    double sum = 0;
    for (int k = 0; k < columns; k++) {
      sum += row[k] * values[k];
    }
    return sum;
  }

  /** The column that moves a row in the given direction at the least cost, or -1. */
  private int entering(double[] row, int direction) {
    int best = -1;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < columns; k++) {
      double rate = direction * (values[k] == lower[nonbasic[k]] ? row[k] : -row[k]);
      if (rate > TOLERANCE && lower[nonbasic[k]] < upper[nonbasic[k]]) {
        double cost = (Math.abs(costs[k]) + 1e-13) / rate;
        if (cost < cheapest) {
          cheapest = cost;
          best = k;
        }
      }
    }
    return best;
  }

  private void pivot(int r, int k, int direction) {
    double[] row = tableau[r];
    double inverse = 1 / row[k];
    for (int c = 0; c < columns; c++) {
      row[c] *= -inverse;
    }
    row[k] = inverse;
    for (int other = 0; other < rows; other++) {
      if (other != r) {
        substitute(tableau[other], k, row);
      }
    }
    substitute(costs, k, row);
    int leaving = basic[r];
    basic[r] = nonbasic[k];
    nonbasic[k] = leaving;
    values[k] = direction > 0 ? lower[leaving] : upper[leaving];
  }

  private void substitute(double[] target, int k, double[] row) {
    double factor = target[k];
    target[k] = 0;
    for (int c = 0; c < columns && factor != 0; c++) {
      target[c] += factor * row[c];
    }
  }

  private void collect(int objective, int sign) {
    Arrays.fill(multipliers, 0);
    for (int k = 0; k < columns; k++) {
      if (nonbasic[k] >= columns) {
        multipliers[nonbasic[k] - columns] = costs[k];
      }
    }
    if (objective >= columns) {
      multipliers[objective - columns] -= sign;
    }
  }
}
