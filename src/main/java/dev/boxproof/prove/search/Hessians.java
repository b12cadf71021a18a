package dev.boxproof.prove.search;

import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tape of the nonzero second derivatives of a sign goal's functions, in the lower triangle.
 * Each output belongs to a cell of the pattern that all the functions share; cell i is (i, i).
 */
final class Hessians {
  final Tape tape;

  /** For each function, its first output; one more entry ends the last. */
  final int[] firstEntry;

  final int[] cellOf;
  final int[] row;
  final int[] column;

  Hessians(Gradients gradients, Derivatives derivatives, List<Expr> inputs) {
    int n = gradients.partialsBy.length;
    Map<Long, Integer> cells = new HashMap<>();
    for (int i = 0; i < n; i++) {
      cells.put((long) i * n + i, i);
    }
    List<Expr> outputs = new ArrayList<>();
    List<Long> places = new ArrayList<>();
    firstEntry = new int[gradients.functions + 1];
    for (int j = 0; j < gradients.functions; j++) {
      for (int k = gradients.firstPartial[j]; k < gradients.firstPartial[j + 1]; k++) {
        Map<Expr, Expr> second = derivatives.sparseGradient(gradients.outputs.get(k));
        for (Map.Entry<Expr, Expr> entry : second.entrySet()) {
          int other = gradients.variableIndex.getOrDefault(entry.getKey(), n);
          if (other <= gradients.variableOf[k]) {
            long place = (long) gradients.variableOf[k] * n + other;
            cells.putIfAbsent(place, cells.size());
            places.add(place);
            outputs.add(entry.getValue());
          }
        }
      }
      firstEntry[j + 1] = outputs.size();
    }
    cellOf = new int[outputs.size()];
    for (int k = 0; k < cellOf.length; k++) {
      cellOf[k] = cells.getOrDefault(places.get(k), -1);
    }
    row = new int[cells.size()];
    column = new int[cells.size()];
    for (Map.Entry<Long, Integer> cell : cells.entrySet()) {
      row[cell.getValue()] = (int) (cell.getKey() / n);
      column[cell.getValue()] = (int) (cell.getKey() % n);
    }
    tape = Tape.compile(inputs, outputs);
  }
}
