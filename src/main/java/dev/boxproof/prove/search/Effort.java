package dev.boxproof.prove.search;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** What all the searches for one claim share: threads, a box count, and the signal to stop. */
public final class Effort {
  private final int threads;
  private final boolean keepsProofs;
  private final BooleanSupplier stop;
  private final LongConsumer progress;
  private final AtomicLong boxes = new AtomicLong();

  public Effort(int threads, boolean keepsProofs, BooleanSupplier stop, LongConsumer progress) {
    this.threads = threads;
    this.keepsProofs = keepsProofs;
    this.stop = stop;
    this.progress = progress;
  }

  public int threads() {
    return threads;
  }

  public boolean keepsProofs() {
    return keepsProofs;
  }

  /** Whether time is up or the user cancelled. Nothing but stopping may depend on this. */
  public boolean mustStop() {
    return stop.getAsBoolean();
  }

  public void count(long examined) {
    progress.accept(boxes.addAndGet(examined));
  }

  public long boxes() {
    return boxes.get();
  }
}
