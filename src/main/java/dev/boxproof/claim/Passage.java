package dev.boxproof.claim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One statement as the user wrote it, and the lets that it names. */
final class Passage {
  private final int offset;
  private final String text;
  private final List<Passage> lets;

  Passage(int offset, String text, List<Passage> lets) {
    this.offset = offset;
    this.text = text;
    this.lets = lets;
  }

  /** The statements with every let that they need, one to a line and in their first order. */
  static String join(List<Passage> statements) {
    SortedMap<Integer, String> needed = new TreeMap<>();
    Deque<Passage> pending = new ArrayDeque<>(statements);
    while (!pending.isEmpty()) {
      Passage passage = pending.pop();
      if (needed.put(passage.offset, passage.text) == null) {
        pending.addAll(passage.lets);
      }
    }
    return String.join("\n", needed.values()) + "\n";
  }
}
