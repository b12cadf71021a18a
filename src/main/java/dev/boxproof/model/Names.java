package dev.boxproof.model;

import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names of a model's variables. A label is what the model's file calls a variable; its name is
 * the same unless the label is missing or repeated.
 */
final class Names {
  /** The index of a label that no variable has. */
  static final int UNKNOWN = -1;

  /** The index of a label that several variables have. */
  static final int AMBIGUOUS = -2;

  private final List<Expr> symbols = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final boolean labelled;

  private Names(List<String> labels, boolean labelled) {
    this.labelled = labelled;
    for (int i = 0; i < labels.size(); i++) {
      indices.merge(labels.get(i), i, (first, second) -> AMBIGUOUS);
    }
    indices.remove("");
    Set<String> taken = new HashSet<>(indices.keySet());
    for (int i = 0; i < labels.size(); i++) {
      String name = labels.get(i);
      if (indexOf(name) != i) {
        name = substitute(name, i, taken);
        indices.put(name, i);
      }
      symbols.add(Expr.variable(name));
    }
  }

  /** Names from labels, of which an empty one is missing. */
  static Names of(List<String> labels) {
    return new Names(
        labels.stream().map(Cursor::printable).toList(),
        labels.stream().anyMatch(label -> !label.isEmpty()));
  }

  /** The names x0, x1 and so on. */
  static Names numbered(int count) {
    return of(Collections.nCopies(count, ""));
  }

  private static String substitute(String label, int index, Set<String> taken) {
    String name = label.isEmpty() ? "x" + index : label;
    while (!taken.add(name)) {
      name += "_" + index;
    }
    return name;
  }

  /** Whether the model's files name its variables at all. */
  boolean isLabelled() {
    return labelled;
  }

  List<Expr> symbols() {
    return symbols;
  }

  String get(int index) {
    return symbols.get(index).name();
  }

  /** The index of the variable with this label or name, {@link #UNKNOWN} or {@link #AMBIGUOUS}. */
  int indexOf(String label) {
    return indices.getOrDefault(label, UNKNOWN);
  }
}
