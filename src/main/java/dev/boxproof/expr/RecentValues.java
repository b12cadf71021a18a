package dev.boxproof.expr;

import dev.boxproof.precise.PreciseInterval;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * The results of recent costly operations. Neighbouring boxes share their constants and most of
 * their sides, so the same operation on the same arguments comes up again and again.
 */
final class RecentValues {
  private static final int SLOTS = 4096;

  /** Longer numbers are not kept, which bounds the memory held here. */
  private static final int MOST_BITS = 256;

  private static final AtomicReferenceArray<Entry> TABLE = new AtomicReferenceArray<>(SLOTS);

  private record Entry(
      Expr node, List<PreciseInterval> arguments, int bits, PreciseInterval value) {}

  private RecentValues() {}

  /** The value of a node on these arguments, from the table or else from the computation. */
  static PreciseInterval of(
      Expr node, List<PreciseInterval> arguments, int bits, Supplier<PreciseInterval> computation) {
    if (bits > MOST_BITS) {
      return computation.get();
    }
    int hash = (node.hashCode() + arguments.hashCode()) * 0x9E3779B1;
    int slot = (hash >>> 16) % SLOTS;
    Entry entry = TABLE.get(slot);
    if (entry == null
        || !entry.node().equals(node)
        || entry.bits() != bits
        || !entry.arguments().equals(arguments)) {
      entry = new Entry(node, arguments, bits, computation.get());
      TABLE.set(slot, entry);
    }
    return entry.value();
  }
}
