package dev.boxproof.expr;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps one node for each structure, for as long as anything else refers to it. */
final class Interner {
  private static final ConcurrentHashMap<Object, Entry> NODES = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Expr> COLLECTED = new ReferenceQueue<>();

  private Interner() {}

  static Expr canonical(Expr candidate) {
    // Most nodes exist already, and a look-up needs neither a lock nor a weak reference.
    Entry existing = NODES.get(new Probe(candidate));
    Expr found = existing == null ? null : existing.get();
    return found != null ? found : insert(candidate);
  }

  private static Expr insert(Expr candidate) {
    for (Reference<? extends Expr> dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
      NODES.remove((Entry) dead);
    }
    Entry entry = new Entry(candidate);
    while (true) {
      Entry earlier = NODES.putIfAbsent(entry, entry);
      Expr node = earlier == null ? candidate : earlier.get();
      if (node != null) {
        return node;
      }
    }
  }

  /** A key that finds the entry of a node with the same structure, and is never stored. */
  private record Probe(Expr node) {
    @Override
    public boolean equals(@Nullable Object other) {
      Expr stored = other instanceof Entry entry ? entry.get() : null;
      return stored != null && node.hasSameStructure(stored);
    }

    @Override
    public int hashCode() {
      return node.hashCode();
    }
  }

  private static final class Entry extends WeakReference<Expr> {
    private final int hash;

    Entry(Expr node) {
      super(node, COLLECTED);
      hash = node.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (this == other) {
        return true;
      }
      Expr node = get();
      Expr otherNode = other instanceof Entry entry ? entry.get() : null;
      return node != null && otherNode != null && node.hasSameStructure(otherNode);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
