package dev.boxproof.prove.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The open boxes. They leave lowest bound first, which finds counterexamples early, until memory
 * runs short; further boxes then leave deepest first, which keeps their number small.
 */
final class Frontier {
  private static final long HEAP_BYTES = 1 << 21;
  private static final long MOST_BYTES = 96L << 20;

  private final PriorityQueue<Box> lowest = new PriorityQueue<>(new LowestFirst());
  private final PriorityQueue<Box> deepest = new PriorityQueue<>(new DeepestFirst());
  private final long boxBytes;

  Frontier(int variables) {
    boxBytes = 96 + 16L * variables;
  }

  int size() {
    return lowest.size() + deepest.size();
  }

  /** Whether these boxes and so many more would take more memory than a search may use. */
  boolean isFullWith(int others) {
    return (size() + others) * boxBytes > MOST_BYTES;
  }

  void add(Box box) {
    (lowest.size() * boxBytes < HEAP_BYTES && deepest.isEmpty() ? lowest : deepest).add(box);
  }

  Box remove() {
    return (deepest.isEmpty() ? lowest : deepest).remove();
  }

  /** The box most likely to hold a counterexample. */
  Box mostPromising() {
    return (lowest.isEmpty() ? deepest : lowest).element();
  }

  double lowerBound() {
    double bound = lowest.isEmpty() ? Double.POSITIVE_INFINITY : lowest.element().bound;
    for (Box box : deepest) {
      bound = Math.min(bound, box.bound);
    }
    return bound;
  }

  /** Some of the boxes that have been split most often, deepest first. */
  List<Box> mostDivided(int count) {
    List<Box> chosen = new ArrayList<>();
    for (PriorityQueue<Box> queue : List.of(deepest, lowest)) {
      for (Box box : queue) {
        if (chosen.size() < count || box.depth > chosen.get(count - 1).depth) {
          chosen.add(box);
          chosen.sort(new DeepestFirst());
          chosen.subList(Math.min(count, chosen.size()), chosen.size()).clear();
        }
      }
    }
    return chosen;
  }

  private static final class LowestFirst implements Comparator<Box> {
    @Override
    public int compare(Box a, Box b) {
      return a.bound == b.bound ? b.depth - a.depth : Double.compare(a.bound, b.bound);
    }
  }

  private static final class DeepestFirst implements Comparator<Box> {
    @Override
    public int compare(Box a, Box b) {
      return b.depth - a.depth;
    }
  }
}
