package dev.boxproof.rules;

import dev.boxproof.annotation.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A sparse factorisation A = LU in plain doubles, by rows, choosing a pivot column for each. It
 * gives guesses only. Java's basic operations round alike everywhere, so the guesses repeat.
 */
@Internal
public final class SparseLu {
  private static final long MAX_OPERATIONS = 100_000_000;
  private static final long MAX_ENTRIES = 3_000_000;

  /** What is left of a row below this share of its size is taken for rounding errors. */
  private static final double NEGLIGIBLE = 1e-11;

  /** The nonzero entries of a row. */
  public static final class Row {
    final int[] columns;
    private final double[] values;

    public Row(int[] columns, double[] values) {
      this.columns = columns;
      this.values = values;
    }

    private static Row of(double[] dense) {
      int[] columns = new int[dense.length];
      double[] values = new double[dense.length];
      int count = 0;
      for (int j = 0; j < dense.length; j++) {
        if (dense[j] != 0) {
          columns[count] = j;
          values[count++] = dense[j];
        }
      }
      return new Row(Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
    }

    private void subtractFrom(double[] dense, double multiple) {
      for (int e = 0; e < columns.length; e++) {
        dense[columns[e]] -= multiple * values[e];
      }
    }
  }

  /** Row {@code row} of A is {@code upper} plus the {@code lower} multiples of earlier stages. */
  private record Stage(int row, int column, double pivot, Row lower, Row upper) {}

  private final List<Stage> stages = new ArrayList<>();
  private final int height;
  private final int width;
  private final int[] columnCounts;
  private long operations;
  private long entries;

  private SparseLu(List<Row> rows, int width) {
    this.height = rows.size();
    this.width = width;
    columnCounts = new int[width];
    for (Row row : rows) {
      for (int column : row.columns) {
        columnCounts[column]++;
      }
    }
  }

  /** Factorises, passing over rows that seem to depend on others; empty if it is too costly. */
  public static Optional<SparseLu> of(List<Row> rows, int width) {
    SparseLu lu = new SparseLu(rows, width);
    List<Integer> shortestFirst = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      shortestFirst.add(i);
    }
    shortestFirst.sort(Comparator.comparingInt(i -> rows.get(i).columns.length));
    for (int i : shortestFirst) {
      lu.eliminate(i, rows.get(i));
      if (lu.operations > MAX_OPERATIONS || lu.entries > MAX_ENTRIES) {
        return Optional.empty();
      }
    }
    return Optional.of(lu);
  }

  /** One column for each row that seems independent. */
  public int[] pivotColumns() {
    return stages.stream().mapToInt(Stage::column).toArray();
  }

  /** The weights of the rows of A that add up to about the unit row of a pivot column. */
  double[] inverseRow(int column) {
    double[] unit = new double[width];
    unit[column] = 1;
    double[] multiples = reduce(unit);
    double[] weights = new double[height];
    for (int k = stages.size() - 1; k >= 0; k--) {
      if (multiples[k] != 0) {
        weights[stages.get(k).row()] = multiples[k];
        stages.get(k).lower().subtractFrom(multiples, multiples[k]);
      }
    }
    return weights;
  }

  private void eliminate(int index, Row row) {
    double[] rest = new double[width];
    row.subtractFrom(rest, -1);
    double size = largest(rest);
    Row lower = Row.of(reduce(rest));
    double largest = largest(rest);
    if (!(largest > NEGLIGIBLE * size) || Double.isInfinite(largest)) {
      return;
    }
    // Among the large entries, the one in the emptiest column causes the least fill.
    int pivot = -1;
    for (int j = 0; j < width; j++) {
      if (Math.abs(rest[j]) >= 0.9 * largest
          && (pivot < 0 || columnCounts[j] < columnCounts[pivot])) {
        pivot = j;
      }
    }
    for (int column : row.columns) {
      columnCounts[column]--;
    }
    Row upper = Row.of(rest);
    entries += lower.columns.length + upper.columns.length;
    stages.add(new Stage(index, pivot, rest[pivot], lower, upper));
  }

  /** Clears the pivot columns of a row, and returns the multiple of each stage that did it. */
  private double[] reduce(double[] rest) {
    double[] multiples = new double[stages.size()];
    operations += width;
    for (int k = 0; k < multiples.length; k++) {
      Stage stage = stages.get(k);
      if (rest[stage.column()] != 0) {
        multiples[k] = rest[stage.column()] / stage.pivot();
        stage.upper().subtractFrom(rest, multiples[k]);
        rest[stage.column()] = 0;
        operations += stage.upper().columns.length;
      }
    }
    return multiples;
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
