package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** One timeout and one count of boxes, shared out among many questions to the prover. */
@Internal
public final class Budget {
  /** The boxes for a question whose answer would be welcome but is not needed. */
  private static final long GLANCE_BOXES = 20_000;

  private final Options options;
  private final double timeoutSeconds;
  private final long start = System.nanoTime();
  private long boxes;

  public Budget(Options options) {
    this.options = options;
    timeoutSeconds = TimeUnit.NANOSECONDS.convert(options.timeout()) / 1e9;
  }

  /** The claim {@code f >= bound}. */
  public static Claim atLeast(Domain domain, Expr f, Expr bound) {
    return new Claim(
        "bound",
        domain,
        new Assertion.Inequality(f, Assertion.Comparison.AT_LEAST, bound, Expr.ZERO));
  }

  public boolean isSpent() {
    return seconds() > timeoutSeconds || options.monitor().isCancelled();
  }

  /** The share of the timeout that has passed. */
  public double shareUsed() {
    return seconds() / timeoutSeconds;
  }

  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  public long boxes() {
    return boxes;
  }

  /** Counts boxes that were examined outside the prover. */
  public void count(long examined) {
    boxes += examined;
    options.monitor().examined(boxes);
  }

  /** Decides a claim within a share of the time that is left. */
  public Verdict decide(Claim claim, double share) {
    return decide(claim, share, Long.MAX_VALUE);
  }

  /** Decides a claim only if that is easy. */
  public Verdict glance(Claim claim) {
    return decide(claim, 0.05, GLANCE_BOXES);
  }

  /** Options for work that may take a share of the time that is left. */
  public Options part(double share) {
    return part(share, Long.MAX_VALUE);
  }

  private Verdict decide(Claim claim, double share, long maxBoxes) {
    Result result = Prover.decide(claim, part(share, maxBoxes));
    count(result.boxes());
    return result.verdict();
  }

  /** The same, for work that also stops after so many boxes, which repeats from run to run. */
  public Options part(double share, long maxBoxes) {
    long before = boxes;
    Monitor monitor =
        new Monitor() {
          private volatile boolean over;

          @Override
          public void examined(long count) {
            over = count > maxBoxes;
            options.monitor().examined(before + count);
          }

          @Override
          public boolean isCancelled() {
            return over || options.monitor().isCancelled();
          }
        };
    long millis = (long) (1e3 * share * (timeoutSeconds - seconds()));
    return options
        .withTimeout(Duration.ofMillis(Math.max(1, millis)))
        .withProofsKept(false)
        .withMonitor(monitor);
  }
}
