package dev.boxproof.prove.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Solves sparse symmetric systems of one pattern by LDL^T, in minimum-degree order and without
 * pivoting. The signs of D give the inertia, which the libraries' sparse Cholesky does not.
 */
final class SymmetricSystem {
  private static final long MAX_OPERATIONS = 20_000_000;

  private final int[] rows;
  private final int[] columns;
  private final int[] order;

  /** Column k of L is at {@code starts[k]..starts[k+1]}; {@code below} has its rows, in order. */
  private final int[] starts;

  private final int[] below;

  /** Where each entry of the pattern falls in L; -1 on the diagonal. */
  private final int[] slots;

  private final long operations;

  private SymmetricSystem(
      int[] rows, int[] columns, int[] order, List<Set<Integer>> neighbours, long operations) {
    this.rows = rows;
    this.columns = columns;
    this.order = order;
    this.operations = operations;
    int[] rank = new int[order.length];
    starts = new int[order.length + 1];
    for (int k = 0; k < order.length; k++) {
      rank[order[k]] = k;
      starts[k + 1] = starts[k] + neighbours.get(order[k]).size();
    }
    below = new int[starts[order.length]];
    for (int k = 0; k < order.length; k++) {
      int slot = starts[k];
      for (int neighbour : neighbours.get(order[k])) {
        below[slot++] = rank[neighbour];
      }
      Arrays.sort(below, starts[k], slot);
    }
    slots = new int[rows.length];
    for (int e = 0; e < rows.length; e++) {
      int first = Math.min(rank[rows[e]], rank[columns[e]]);
      int last = Math.max(rank[rows[e]], rank[columns[e]]);
      slots[e] =
          first == last ? -1 : Arrays.binarySearch(below, starts[first], starts[first + 1], last);
    }
  }

  /** The system with one triangle's entries at these places; empty if it fills in too much. */
  static Optional<SymmetricSystem> of(int size, int[] rows, int[] columns) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      neighbours.add(new HashSet<>());
    }
    for (int e = 0; e < rows.length; e++) {
      if (rows[e] != columns[e]) {
        neighbours.get(rows[e]).add(columns[e]);
        neighbours.get(columns[e]).add(rows[e]);
      }
    }
    TreeSet<Long> byDegree = new TreeSet<>();
    for (int i = 0; i < size; i++) {
      byDegree.add((long) neighbours.get(i).size() * size + i);
    }
    int[] order = new int[size];
    long operations = (long) size + rows.length;
    for (int k = 0; k < size; k++) {
      Long least = byDegree.first();
      byDegree.remove(least);
      order[k] = (int) (least % size);
      Set<Integer> clique = neighbours.get(order[k]);
      operations += (long) clique.size() * clique.size();
      if (operations > MAX_OPERATIONS) {
        return Optional.empty();
      }
      for (int i : clique) {
        Set<Integer> around = neighbours.get(i);
        byDegree.remove((long) around.size() * size + i);
        around.addAll(clique);
        around.remove(i);
        around.remove(order[k]);
        byDegree.add((long) around.size() * size + i);
      }
    }
    return Optional.of(new SymmetricSystem(rows, columns, order, neighbours, operations));
  }

  /** About how many arithmetic operations one {@link #solve} takes. */
  long operations() {
    return operations;
  }

  /**
   * Overwrites the right-hand side with the solution.
   *
   * @param diagonal added to the entries
   * @param given the unknowns whose equations are dropped, and whose values the vector holds
   * @return the number of negative pivots, or -1 if the elimination broke down
   */
  int solve(double[] entries, double[] diagonal, boolean[] given, double[] vector) {
    double[] pivots = diagonal.clone();
    double[] factor = new double[below.length];
    for (int e = 0; e < entries.length; e++) {
      int i = rows[e];
      int j = columns[e];
      if (given[i] != given[j]) {
        vector[given[i] ? j : i] -= entries[e] * vector[given[i] ? i : j];
      } else if (i == j) {
        pivots[i] += entries[e];
      } else if (!given[i]) {
        factor[slots[e]] += entries[e];
      }
    }
    int negative = 0;
    for (int k = 0; k < order.length; k++) {
      if (!given[order[k]]) {
        double pivot = pivots[order[k]];
        if (pivot == 0 || !Double.isFinite(pivot)) {
          return -1;
        }
        negative += pivot < 0 ? 1 : 0;
        eliminate(k, factor, pivots, vector);
      }
    }
    for (int k = order.length - 1; k >= 0; k--) {
      if (!given[order[k]]) {
        double rest = vector[order[k]];
        for (int slot = starts[k]; slot < starts[k + 1]; slot++) {
          rest -= factor[slot] * vector[order[below[slot]]];
        }
        vector[order[k]] = rest / pivots[order[k]];
      }
    }
    return negative;
  }

  private void eliminate(int k, double[] factor, double[] pivots, double[] vector) {
    for (int slot = starts[k]; slot < starts[k + 1]; slot++) {
      if (factor[slot] == 0) {
        continue;
      }
      int row = below[slot];
      double ratio = factor[slot] / pivots[order[k]];
      pivots[order[row]] -= ratio * factor[slot];
      vector[order[row]] -= ratio * vector[order[k]];
      // The rest of column k is a subset of the later column, by the construction of the fill.
      int target = starts[row];
      for (int later = slot + 1; later < starts[k + 1]; later++) {
        while (below[target] != below[later]) {
          target++;
        }
        factor[target] -= ratio * factor[later];
      }
    }
  }
}
