package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Claim;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.search.Effort;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** Decides claims. It holds no state, so any number of threads may call it at once. */
public final class Prover {
  private Prover() {}

  /**
   * Proves or refutes a claim, or says why it could do neither.
   *
   * @throws IllegalArgumentException if the claim is not well formed
   */
  public static Result decide(Claim claim, Options options) {
    return decide(claim, options, List.of());
  }

  /** The same, but first trying witnesses that the caller suspects. None is taken on trust. */
  @Internal
  public static Result decide(Claim claim, Options options, List<Witness> hints) {
    long start = System.nanoTime();
    Stop stop = new Stop(start, options);
    Effort effort = new Effort(options.threads(), options.keepsProofs(), stop, stop);
    Verdict verdict = new Trial(claim, effort, options.monitor()).run(hints);
    return new Result(claim, verdict, (System.nanoTime() - start) / 1e9, effort.boxes());
  }

  /** Passes progress to the monitor, and says when time is up or the monitor cancels. */
  private record Stop(long start, Options options) implements BooleanSupplier, LongConsumer {
    @Override
    public boolean getAsBoolean() {
      return Duration.ofNanos(System.nanoTime() - start).compareTo(options.timeout()) > 0
          || options.monitor().isCancelled();
    }

    @Override
    public void accept(long boxes) {
      options.monitor().examined(boxes);
    }
  }
}
