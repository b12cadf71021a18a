package dev.boxproof.optimize;

import dev.boxproof.interval.Interval;
import dev.boxproof.relax.linear.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * Guesses, with ojAlgo, the solution and the multipliers of a linear programme over cuts.
 *
 * <p>Each column is mapped to w in [0, 1], and the dual is what is solved: it has a row for each
 * column, not for each cut, and a cap on the multipliers' sum gives it a solution even when the
 * cuts exclude each other.
 */
final class LinearProgram {
  /** The most entries of a simplex tableau that is worth building. */
  private static final long MAX_TABLEAU = 1_500_000;

  private static final double MULTIPLIER_CAP = 1e4;

  /** How many times its finite end an unbounded column is taken to reach. */
  private static final double FAR = 1e4;

  static {
    // Otherwise ojAlgo may print a greeting on standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  /** Values for the columns, and a multiplier for each cut. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Guess(double[] point, double[] multipliers) {}

  private final Interval[] ranges;
  private final double[] origins;

  /** A column is its origin plus w times its span, which may be negative. */
  private final double[] spans;

  /** The row of the dual for each column, or -1 if the column is fixed. */
  private final int[] rowOf;

  private final int rows;

  LinearProgram(Interval[] ranges) {
    this.ranges = ranges;
    origins = new double[ranges.length];
    spans = new double[ranges.length];
    rowOf = new int[ranges.length];
    int count = 0;
    for (int j = 0; j < ranges.length; j++) {
      Interval range = ranges[j];
      boolean fromBelow = Math.abs(range.lo()) <= Math.abs(range.hi());
      double end = fromBelow ? range.lo() : range.hi();
      origins[j] = Double.isFinite(end) ? end : -FAR / 2;
      double reach = range.isBounded() ? range.width() : FAR * Math.max(1, Math.abs(origins[j]));
      spans[j] = (fromBelow ? 1 : -1) * (Double.isFinite(end) ? reach : FAR);
      rowOf[j] = range.width() > 1e-15 * range.mignitude() ? count++ : -1;
    }
    rows = count;
  }

  /** Minimises a column times a sign; empty if the solver fails or the programme is too large. */
  Optional<Guess> minimize(List<Cut> cuts, int column, int sign) {
    List<Integer> binding = new ArrayList<>();
    for (int k = 0; k < cuts.size(); k++) {
      if (canBind(cuts.get(k))) {
        binding.add(k);
      }
    }
    int m = binding.size();
    if (rows == 0 || (rows + 1L) * (m + 2L * rows) > MAX_TABLEAU) {
      return Optional.empty();
    }
    // Minimise b.y + sum v subject to -A'y - v <= c and sum y <= cap, with y and v nonnegative.
    R064Store matrix = R064Store.FACTORY.make(rows + 1, m + rows);
    double[] objective = new double[m + rows];
    Arrays.fill(objective, 1);
    for (int k = 0; k < m; k++) {
      Cut cut = cuts.get(binding.get(k));
      double size = size(cut);
      objective[k] = slackAtOrigin(cut) / size;
      matrix.set(rows, k, 1.0);
      for (int e = 0; e < cut.columns().length; e++) {
        int j = cut.columns()[e];
        if (rowOf[j] >= 0) {
          matrix.set(rowOf[j], k, -cut.coefficients()[e] * spans[j] / size);
        }
      }
    }
    for (int row = 0; row < rows; row++) {
      matrix.set(row, m + row, -1.0);
    }
    return solve(objective, matrix, costs(column, sign))
        .map(result -> guess(result, cuts, binding, rowOf[column] < 0 ? 1 : spans[column]));
  }

  /** The costs of the w, and then the cap. */
  private double[] costs(int column, int sign) {
    double[] costs = new double[rows + 1];
    for (int j = 0; j < ranges.length; j++) {
      if (rowOf[j] >= 0) {
        // Uneven costs keep the simplex method from cycling. A negative one leaves an unbounded
        // column a true reduced cost that is certainly positive, as a safe bound needs.
        double nudge = (ranges[j].isBounded() ? 1e-9 : -1e-9) * (1 + (j * 0.618) % 1);
        costs[rowOf[j]] = nudge + (j == column ? sign * Math.signum(spans[j]) : 0);
      }
    }
    costs[rows] = MULTIPLIER_CAP;
    return costs;
  }

  private Optional<Optimisation.Result> solve(double[] objective, R064Store matrix, double[] rhs) {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = 200 + 10 * rows;
    options.sparse = false;
    try {
      Optimisation.Result result =
          LinearSolver.newBuilder(objective)
              .inequalities(matrix, ArrayR064.wrap(rhs))
              .build(options)
              .solve();
      return result.getDualSolution().isPresent() ? Optional.of(result) : Optional.empty();
    } catch (ArithmeticException | IllegalArgumentException | IllegalStateException failure) {
      return Optional.empty();
    }
  }

  private Guess guess(
      Optimisation.Result dual, List<Cut> cuts, List<Integer> binding, double unit) {
    double[] multipliers = new double[cuts.size()];
    for (int k = 0; k < binding.size(); k++) {
      int index = binding.get(k);
      multipliers[index] = dual.doubleValue(k) * Math.abs(unit) / size(cuts.get(index));
    }
    Access1D<?> shares = dual.getDualSolution().orElseThrow().get();
    double[] point = origins.clone();
    for (int j = 0; j < point.length; j++) {
      double w = rowOf[j] < 0 ? 0 : Math.abs(shares.doubleValue(rowOf[j]));
      point[j] += w > 0 ? Math.min(1, w) * spans[j] : 0;
    }
    return new Guess(point, multipliers);
  }

  private boolean canBind(Cut cut) {
    double most = 0;
    for (int e = 0; e < cut.columns().length; e++) {
      most += Math.max(0, cut.coefficients()[e] * spans[cut.columns()[e]]);
    }
    double size = size(cut);
    return size > 0 && Double.isFinite(size) && most - slackAtOrigin(cut) > 1e-12 * size;
  }

  private double slackAtOrigin(Cut cut) {
    double slack = cut.bound();
    for (int e = 0; e < cut.columns().length; e++) {
      slack -= cut.coefficients()[e] * origins[cut.columns()[e]];
    }
    return slack;
  }

  private double size(Cut cut) {
    double size = 0;
    for (int e = 0; e < cut.columns().length; e++) {
      size = Math.max(size, Math.abs(cut.coefficients()[e] * spans[cut.columns()[e]]));
    }
    return size;
  }
}
