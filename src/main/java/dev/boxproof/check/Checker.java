package dev.boxproof.check;

import static java.util.Objects.requireNonNull;

import dev.boxproof.claim.InputException;
import dev.boxproof.expr.LargeStack;
import dev.boxproof.proof.CertificateReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Replays certificates on its own threads, which it keeps until it is closed. No content of a file
 * makes it throw, and outcomes do not depend on the number of threads.
 *
 * <pre>{@code
 * try (Checker checker = new Checker()) {
 *   if (checker.check(Path.of("bound.cert")) instanceof Outcome.Valid valid) {
 *     System.out.println(valid.verdict() + "\n" + valid.statement());
 *   }
 * }
 * }</pre>
 */
public final class Checker implements AutoCloseable {
  /** How many files may be started before the outcome of the first of them is passed on. */
  private static final int FILES_AHEAD = 256;

  private final ThreadPoolExecutor pool;

  /** A checker on all cores. */
  public Checker() {
    this(Runtime.getRuntime().availableProcessors());
  }

  public Checker(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed");
    }
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> new LargeStack("boxproof-check", work));
  }

  public Outcome check(Path file) {
    return await(pool.submit(() -> replay(file)));
  }

  /** Reads a stream as if it were a file of the given name, and leaves it open. */
  public Outcome check(String name, InputStream in) {
    return await(pool.submit(() -> replay(name, in)));
  }

  /** Checks files side by side, and passes on their outcomes in order, on the calling thread. */
  public void checkAll(List<Path> files, Consumer<Outcome> outcomes) {
    Deque<Future<Outcome>> started = new ArrayDeque<>();
    for (Path file : files) {
      started.add(pool.submit(() -> replay(file)));
      if (started.size() > FILES_AHEAD) {
        outcomes.accept(await(started.remove()));
      }
    }
    while (!started.isEmpty()) {
      outcomes.accept(await(started.remove()));
    }
  }

  private Outcome replay(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return replay(file.toString(), in);
    } catch (IOException e) {
      return unreadable(InputException.unreadable(file.toString(), e));
    }
  }

  private Outcome replay(String name, InputStream in) {
    try {
      CertificateReader reader = new CertificateReader(in);
      reader.header(name);
      return new Replay(name, reader, new BoxChecks(pool)).run();
    } catch (Rejection rejection) {
      return rejection.toOutcome(name);
    } catch (InputException e) {
      return unreadable(e);
    } catch (UncheckedIOException e) {
      return unreadable(InputException.unreadable(name, requireNonNull(e.getCause())));
    }
  }

  private static Outcome unreadable(InputException failure) {
    return new Outcome.Unreadable(failure.file(), failure.reason());
  }

  /** The result of a task, or what it threw. */
  static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the check was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
