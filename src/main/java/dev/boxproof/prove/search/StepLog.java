package dev.boxproof.prove.search;

import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.BoxStep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The tree of steps of one search, written in any order and read depth first.
 *
 * <p>A record is a header, a slot for each part, and the hints. A slot receives the address of the
 * part's own record. Large logs spill to temporary files, which vanish with the process.
 */
final class StepLog implements Iterable<BoxStep> {
  /** The slot of the whole box. */
  static final long ROOT = 0;

  private static final BoxRule[] RULES = BoxRule.values();
  private static final int LARGEST_HEAP_CHUNK = 1 << 19;
  private static final int FILE_CHUNK = 1 << 22;

  private final List<LongBuffer> chunks = new ArrayList<>();
  private final List<List<BoxStep>> subtrees = new ArrayList<>();
  private LongBuffer last = LongBuffer.allocate(256).put(0);

  StepLog() {
    chunks.add(last);
  }

  /** Puts a step in a slot, and returns the first of the consecutive slots of its parts. */
  @SuppressWarnings("EnumOrdinal") // The log never outlives the process.
  synchronized long write(long slot, Step step) {
    int parts = step.rule.parts();
    int length = 1 + parts + step.hints.length;
    if (last.remaining() < length) {
      int capacity = Math.max(2 * last.capacity(), length);
      last =
          capacity <= LARGEST_HEAP_CHUNK
              ? LongBuffer.allocate(capacity)
              : spill(Math.max(FILE_CHUNK, length));
      chunks.add(last);
    }
    long address = (long) (chunks.size() - 1) << 32 | last.position();
    last.put((long) step.hints.length << 8 | step.rule.ordinal());
    last.position(last.position() + parts);
    for (double hint : step.hints) {
      last.put(Double.doubleToRawLongBits(hint));
    }
    fill(slot, address);
    return address + 1;
  }

  /** Puts a complete subtree, in depth-first order, in a slot. */
  synchronized void attach(long slot, List<BoxStep> subtree) {
    subtrees.add(subtree);
    fill(slot, -subtrees.size());
  }

  private void fill(long slot, long value) {
    chunks.get((int) (slot >>> 32)).put((int) slot, value);
  }

  private long read(long address) {
    return chunks.get((int) (address >>> 32)).get((int) address);
  }

  private static LongBuffer spill(int words) {
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("boxproof", ".steps"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      return file.map(FileChannel.MapMode.READ_WRITE, 0, 8L * words).asLongBuffer();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot keep the proof in a temporary file", e);
    }
  }

  /** The steps in depth-first order. Every slot must have been filled. */
  @Override
  public Iterator<BoxStep> iterator() {
    return new Reader();
  }

  private final class Reader implements Iterator<BoxStep> {
    private final Deque<Long> slots = new ArrayDeque<>(List.of(ROOT));
    private Iterator<BoxStep> subtree = Collections.emptyIterator();

    @Override
    public boolean hasNext() {
      return subtree.hasNext() || !slots.isEmpty();
    }

    @Override
    public BoxStep next() {
      if (subtree.hasNext()) {
        return subtree.next();
      }
      if (slots.isEmpty()) {
        throw new NoSuchElementException();
      }
      long address = read(slots.pop());
      if (address < 0) {
        subtree = subtrees.get((int) (-address - 1)).iterator();
        return subtree.next();
      }
      long header = read(address);
      BoxRule rule = RULES[(int) header & 0xFF];
      for (int part = rule.parts(); part > 0; part--) {
        slots.push(address + part);
      }
      List<Rational> hints = new ArrayList<>();
      for (long k = 1; k <= header >>> 8; k++) {
        hints.add(Rational.ofDouble(Double.longBitsToDouble(read(address + rule.parts() + k))));
      }
      return new BoxStep(rule, hints);
    }
  }
}
