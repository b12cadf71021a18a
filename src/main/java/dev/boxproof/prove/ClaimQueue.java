package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.LargeStack;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides many claims and hands out their results in order.
 *
 * <p>Small claims run side by side. One that turns out hard while an earlier one is still open is
 * stopped, and started afresh in its turn, so it has every thread for the whole of its timeout.
 */
@Internal
public final class ClaimQueue implements AutoCloseable {
  private static final long SMALL_CLAIM_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(1000);
  private static final long POLL_MILLIS = 50;

  /** How many results, with their proofs, may wait to be taken. */
  private static final int LOOK_AHEAD = 256;

  private final List<Job> jobs = new ArrayList<>();
  private final Options options;
  private final Function<Claim, List<Witness>> hints;
  private final AtomicInteger started = new AtomicInteger();
  private final Semaphore room = new Semaphore(LOOK_AHEAD);
  private volatile int taken;
  private volatile boolean closed;
  private long nanosSinceCancelled;

  private ClaimQueue(List<Claim> claims, Options options, Function<Claim, List<Witness>> hints) {
    this.hints = hints;
    this.options = options;
    IdentityHashMap<Domain, SharedDomain> domains = new IdentityHashMap<>();
    for (Claim claim : claims) {
      SharedDomain domain = domains.computeIfAbsent(claim.domain(), SharedDomain::new);
      jobs.add(new Job(jobs.size(), claim, domain));
    }
  }

  /** Starts work on the claims. The monitor hears of the claim whose result is next. */
  public static ClaimQueue start(List<Claim> claims, Options options) {
    return start(claims, options, claim -> List.of());
  }

  /** The same, with witnesses to try first for each claim. Any thread may ask for them. */
  public static ClaimQueue start(
      List<Claim> claims, Options options, Function<Claim, List<Witness>> hints) {
    ClaimQueue queue = new ClaimQueue(claims, options, hints);
    for (int i = 0; i < Math.min(options.threads(), claims.size()); i++) {
      new LargeStack("boxproof-claims", queue::work).start();
    }
    return queue;
  }

  public static List<Result> decideAll(List<Claim> claims, Options options) {
    List<Result> results = new ArrayList<>();
    try (ClaimQueue queue = start(claims, options)) {
      while (results.size() < claims.size()) {
        results.add(queue.next());
      }
    }
    return results;
  }

  /**
   * Waits for the next claim's result. If the prover threw, so does this, and the claims after that
   * one can still be taken. Once the monitor cancels, whatever is undecided is UNKNOWN.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public Result next() {
    Job job = jobs.get(taken);
    job.turn.countDown();
    try {
      while (nanosSinceCancelled < GRACE_NANOS
          && !job.done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        nanosSinceCancelled += isCancelled() ? TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS) : 0;
      }
      return job.takeResult();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while deciding " + job.claim.name());
    } finally {
      taken = job.index + 1;
      room.release();
    }
  }

  /** Stops whatever is still running. */
  @Override
  public void close() {
    closed = true;
    room.release(jobs.size());
    for (Job job : jobs) {
      job.turn.countDown();
    }
  }

  private boolean isCancelled() {
    return closed || options.monitor().isCancelled();
  }

  private void work() {
    while (!closed) {
      room.acquireUninterruptibly();
      int index = started.getAndIncrement();
      if (index >= jobs.size()) {
        room.release();
        return;
      }
      jobs.get(index).run();
    }
  }

  /** One claim, which watches its own search. */
  private final class Job implements Monitor {
    private final int index;
    private final Claim claim;
    private final SharedDomain domain;
    private final CountDownLatch turn = new CountDownLatch(1);
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile long startNanos;
    private volatile boolean postponed;
    private volatile @Nullable Result result;
    private volatile @Nullable Throwable failure;

    Job(int index, Claim claim, SharedDomain domain) {
      this.index = index;
      this.claim = claim;
      this.domain = domain;
    }

    void run() {
      try {
        Result attempt = attempt();
        if (postponed) {
          turn.await();
          postponed = false;
          attempt = attempt();
        }
        result = attempt;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        done.countDown();
      }
    }

    private Result attempt() {
      startNanos = System.nanoTime();
      return ClaimQueue.this.isCancelled()
          ? interrupted()
          : domain.decide(claim, options.withMonitor(this), hints.apply(claim));
    }

    private Result interrupted() {
      return new Result(claim, Verdict.Unknown.because("interrupted"), 0, 0);
    }

    Result takeResult() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      Result finished = result;
      result = null;
      return finished == null ? interrupted() : finished;
    }

    @Override
    public void examined(long boxes) {
      if (index == taken) {
        options.monitor().examined(boxes);
      }
    }

    @Override
    public boolean isCancelled() {
      // With one thread nothing runs beside this claim, however late its turn comes.
      boolean early = options.threads() > 1 && turn.getCount() > 0;
      if (early && System.nanoTime() - startNanos > SMALL_CLAIM_NANOS) {
        postponed = true;
      }
      return postponed || ClaimQueue.this.isCancelled();
    }
  }
}
