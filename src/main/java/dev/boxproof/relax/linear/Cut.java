package dev.boxproof.relax.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inequality {@code sum coefficients[i] * z[columns[i]] <= bound}, in finite doubles that are
 * meant exactly. Do not modify the arrays.
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by content below.
public record Cut(int[] columns, double[] coefficients, double bound) {
  /** About how far a point lies on the wrong side, relative to the size of the terms. */
  double estimateViolation(double[] z) {
    double excess = -bound;
    double size = Math.abs(bound) + Double.MIN_NORMAL;
    for (int i = 0; i < columns.length; i++) {
      excess += coefficients[i] * z[columns[i]];
      size += Math.abs(coefficients[i] * z[columns[i]]);
    }
    return excess / size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut that
        && Double.compare(bound, that.bound) == 0
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(coefficients);
  }
}
