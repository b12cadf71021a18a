package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.precise.Rational;
import dev.boxproof.proof.InvalidStepException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Krawczyk's test that n continuous functions have a common zero on the cube [-1, 1]^n, given for
 * each an enclosure {@code f(u) in b + sum a_j u_j} with interval coefficients.
 *
 * <p>Let C be any matrix such that in each row of CA the diagonal entry exceeds the magnitudes of
 * all the others and of Cb together. Then (Cf)_i has the sign of u_i on the faces u_i = 1 and -1,
 * so Cf has a zero (Poincare-Miranda). CA is diagonally dominant, so C is regular and f is zero
 * there. C is guessed in doubles; the inequality is checked in integers.
 */
final class Krawczyk {
  /** The bits kept below a function's largest coefficient. */
  private static final int BITS = 60;

  /** A coefficient: of {@code u_column}, or the constant b if the column is n. */
  record Term(int column, Rational lower, Rational upper) {}

  /** One function, scaled: each coefficient is its centre give or take a share of the spread. */
  private static final class ScaledRow {
    final int[] columns;
    final BigInteger[] centres;
    BigInteger spread = BigInteger.ZERO;

    ScaledRow(List<Term> terms) {
      Rational largest = Rational.ZERO;
      for (Term term : terms) {
        largest = largest.max(term.lower().abs()).max(term.upper().abs());
      }
      require(!largest.isZero(), "an equation does not vary on the box");
      Rational scale = Rational.TWO.pow(BITS).divide(largest);
      columns = new int[terms.size()];
      centres = new BigInteger[terms.size()];
      for (int e = 0; e < columns.length; e++) {
        BigInteger lower = terms.get(e).lower().multiply(scale).floor();
        BigInteger upper = terms.get(e).upper().multiply(scale).ceiling();
        columns[e] = terms.get(e).column();
        centres[e] = lower.add(upper);
        spread = spread.add(upper.subtract(lower));
      }
    }

    SparseLu.Row estimate(int n) {
      double[] values = new double[columns.length];
      for (int e = 0; e < columns.length; e++) {
        values[e] = columns[e] == n ? 0 : centres[e].doubleValue();
      }
      return new SparseLu.Row(columns, values);
    }
  }

  private Krawczyk() {}

  /** Returns only if the functions, each a list of terms, certainly have a common zero. */
  static void confirm(List<List<Term>> functions) {
    int n = functions.size();
    List<ScaledRow> rows = new ArrayList<>();
    List<SparseLu.Row> estimates = new ArrayList<>();
    for (List<Term> function : functions) {
      ScaledRow row = new ScaledRow(function);
      rows.add(row);
      estimates.add(row.estimate(n));
    }
    SparseLu lu =
        SparseLu.of(estimates, n + 1)
            .orElseThrow(() -> new InvalidStepException("the equations are too densely coupled"));
    require(lu.pivotColumns().length == n, "the Jacobian of the equations is singular");
    for (int i = 0; i < n; i++) {
      require(
          dominates(i, lu.inverseRow(i), rows),
          "the Krawczyk test does not place a solution of the equations in the box");
    }
  }

  private static boolean dominates(int diagonal, double[] guess, List<ScaledRow> rows) {
    double unit = SparseLu.largest(guess) / 0x1p60;
    BigInteger[] sums = new BigInteger[rows.size() + 1];
    BigInteger rest = BigInteger.ZERO;
    for (int k = 0; k < rows.size(); k++) {
      BigInteger weight = BigInteger.valueOf((long) (guess[k] / unit));
      if (weight.signum() != 0) {
        ScaledRow row = rows.get(k);
        rest = rest.add(weight.abs().multiply(row.spread));
        for (int e = 0; e < row.columns.length; e++) {
          BigInteger product = weight.multiply(row.centres[e]);
          int j = row.columns[e];
          sums[j] = sums[j] == null ? product : sums[j].add(product);
        }
      }
    }
    for (int j = 0; j < sums.length; j++) {
      if (j != diagonal && sums[j] != null) {
        rest = rest.add(sums[j].abs());
      }
    }
    return sums[diagonal] != null && sums[diagonal].compareTo(rest) > 0;
  }
}
