package dev.boxproof.rules.box;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shows that every member of a symmetric interval matrix is positive semidefinite. */
final class Semidefinite {
  private Semidefinite() {}

  /**
   * Tests the rows and columns whose scales s are positive; missing entries are zero. Since 2 |x y|
   * is at most x^2 t + y^2 / t, an entry may be moved to its midpoint if its radius times sj / si
   * is taken from the diagonal in row i, and likewise in row j.
   */
  static boolean holds(Map<Cell, PreciseInterval> entries, List<PreciseInterval> scales) {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < scales.size(); i++) {
      if (scales.get(i).isPositive()) {
        kept.add(i);
      }
    }
    PreciseInterval[][] floor = new PreciseInterval[kept.size()][kept.size()];
    for (int i = 0; i < floor.length; i++) {
      PreciseInterval si = scales.get(kept.get(i));
      PreciseInterval zero = PreciseInterval.of(Rational.ZERO, si.bits());
      PreciseInterval half = PreciseInterval.of(Rational.HALF, si.bits());
      floor[i][i] = entries.getOrDefault(new Cell(kept.get(i), kept.get(i)), zero).lowerEnd();
      for (int j = 0; j < i; j++) {
        PreciseInterval entry = entries.getOrDefault(new Cell(kept.get(i), kept.get(j)), zero);
        floor[i][j] = entry.lowerEnd().add(entry.upperEnd()).multiply(half).lowerEnd();
        if (!entry.isZero()) {
          PreciseInterval radius = entry.subtract(floor[i][j]).abs().upperEnd();
          PreciseInterval sj = scales.get(kept.get(j));
          floor[i][i] = floor[i][i].subtract(radius.multiply(sj).divide(si));
          floor[j][j] = floor[j][j].subtract(radius.multiply(si).divide(sj));
        }
      }
    }
    return eliminates(floor);
  }

  /** Symmetric elimination: a pivot must be positive, or nonnegative with nothing beneath it. */
  private static boolean eliminates(PreciseInterval[][] a) {
    for (int k = 0; k < a.length; k++) {
      if (!a[k][k].isNonnegative()) {
        return false;
      }
      for (int i = k + 1; i < a.length; i++) {
        if (!a[i][k].isZero()) {
          if (!a[k][k].isPositive()) {
            return false;
          }
          PreciseInterval ratio = a[i][k].divide(a[k][k]);
          for (int j = k + 1; j <= i; j++) {
            a[i][j] = a[i][j].subtract(ratio.multiply(a[j][k]));
          }
        }
      }
    }
    return true;
  }
}
