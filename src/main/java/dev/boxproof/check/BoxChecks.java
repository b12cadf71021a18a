package dev.boxproof.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;

/**
 * The costly checks of one certificate, shared with idle threads. Only a few batches wait at any
 * time, and their results are collected in order, so the first failure is the one reported.
 */
final class BoxChecks {
  private static final int BATCH_SIZE = 16;
  private static final int BATCHES_PER_THREAD = 4;

  private record Check(long line, long step, Runnable work) {}

  private final ThreadPoolExecutor pool;
  private final Deque<FutureTask<Boolean>> waiting = new ArrayDeque<>();
  private List<Check> batch = new ArrayList<>();

  BoxChecks(ThreadPoolExecutor pool) {
    this.pool = pool;
  }

  /** Schedules a check. Throws the {@link Rejection} of an earlier one, if that has failed. */
  void add(long line, long step, Runnable work) {
    batch.add(new Check(line, step, work));
    if (batch.size() == BATCH_SIZE) {
      pool.execute(seal());
      if (waiting.size() > BATCHES_PER_THREAD * pool.getCorePoolSize()) {
        collectOldest();
      }
    }
  }

  /** Returns when every check has passed, or throws the first {@link Rejection}. */
  void finish() {
    seal();
    while (!waiting.isEmpty()) {
      collectOldest();
    }
  }

  private Runnable seal() {
    List<Check> checks = batch;
    batch = new ArrayList<>();
    waiting.add(new FutureTask<>(() -> checks.forEach(BoxChecks::run), true));
    return waiting.getLast();
  }

  private static void run(Check check) {
    try {
      check.work().run();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw Rejection.of(check.line(), check.step(), e);
    }
  }

  private void collectOldest() {
    FutureTask<Boolean> oldest = waiting.element();
    // The other threads may all be busy, so work rather than wait. No task runs twice.
    for (FutureTask<Boolean> task : waiting) {
      if (oldest.isDone()) {
        break;
      }
      pool.remove(task);
      task.run();
    }
    // A failed batch stays at the head, so that asking again gives the same answer.
    Checker.await(oldest);
    waiting.remove();
  }
}
