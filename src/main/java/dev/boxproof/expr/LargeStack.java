package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A daemon thread whose stack holds any recursion over the deepest expression that is read. */
@Internal
public final class LargeStack extends Thread {
  private static final long BYTES = 256L << 20;

  public LargeStack(String name, Runnable work) {
    super(null, work, name, BYTES);
    setDaemon(true);
  }

  /** Does the work on such a thread, which may be the caller's, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    if (currentThread() instanceof LargeStack) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, task -> new LargeStack("boxproof", task).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
