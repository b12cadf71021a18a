package dev.boxproof.rules;

import dev.boxproof.annotation.Internal;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Exact sparse Gaussian elimination. A row maps terms to nonzero coefficients and stands for the
 * equation that their weighted sum is zero; the term {@link Expr#ONE} carries its constant.
 */
@Internal
public final class Echelon {
  /** The limit on the summed squares of the sizes, in words, of the coefficients computed. */
  private static final long MAX_WORK = 2_000_000;

  private final List<Map<Expr, Rational>> rows = new ArrayList<>();
  private final List<Expr> pivots = new ArrayList<>();
  private final Map<Expr, Integer> rowOfPivot = new HashMap<>();
  private long work;

  /**
   * The row less a combination of those added, with none of their pivots left in it. It has no
   * terms exactly when it follows from them. Absent once the elimination has become too costly.
   */
  public Optional<Map<Expr, Rational>> reduce(Map<Expr, Rational> row) {
    Map<Expr, Rational> rest = new LinkedHashMap<>(row);
    TreeSet<Integer> pending = new TreeSet<>();
    notePivots(row, pending);
    for (Integer k = pending.pollFirst(); k != null; k = pending.pollFirst()) {
      Rational multiple = rest.get(pivots.get(k));
      if (multiple == null) {
        continue;
      }
      for (Map.Entry<Expr, Rational> term : rows.get(k).entrySet()) {
        Rational old = rest.getOrDefault(term.getKey(), Rational.ZERO);
        Rational reduced = old.subtract(multiple.multiply(term.getValue()));
        if (reduced.isZero()) {
          rest.remove(term.getKey());
        } else {
          rest.put(term.getKey(), reduced);
        }
        charge(reduced);
      }
      if (work > MAX_WORK) {
        return Optional.empty();
      }
      notePivots(rows.get(k), pending);
    }
    return Optional.of(rest);
  }

  /** Adds a reduced row, to eliminate the given one of its terms from later rows. */
  public void add(Map<Expr, Rational> reduced, Expr pivot) {
    Rational scale = reduced.getOrDefault(pivot, Rational.ZERO).reciprocal();
    Map<Expr, Rational> row = new LinkedHashMap<>();
    reduced.forEach((term, coefficient) -> row.put(term, coefficient.multiply(scale)));
    rowOfPivot.put(pivot, rows.size());
    pivots.add(pivot);
    rows.add(row);
  }

  /** The values of the pivots that satisfy every row when the other unknowns are zero. */
  public Optional<Map<Expr, Rational>> solution() {
    Map<Expr, Rational> values = new LinkedHashMap<>(Map.of(Expr.ONE, Rational.ONE));
    for (int k = rows.size() - 1; k >= 0 && work <= MAX_WORK; k--) {
      Rational sum = Rational.ZERO;
      for (Map.Entry<Expr, Rational> term : rows.get(k).entrySet()) {
        sum = sum.add(term.getValue().multiply(values.getOrDefault(term.getKey(), Rational.ZERO)));
        charge(sum);
      }
      values.put(pivots.get(k), sum.negate());
    }
    values.remove(Expr.ONE);
    return work <= MAX_WORK ? Optional.of(values) : Optional.empty();
  }

  private void notePivots(Map<Expr, Rational> row, Set<Integer> pending) {
    for (Expr term : row.keySet()) {
      Integer k = rowOfPivot.get(term);
      if (k != null) {
        pending.add(k);
      }
    }
  }

  private void charge(Rational computed) {
    long words = 1L + computed.bitLength() / 64;
    work += words * words;
  }
}
