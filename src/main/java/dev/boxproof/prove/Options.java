package dev.boxproof.prove;

import java.time.Duration;

/** How to search. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private final Duration timeout;
  private final int threads;
  private final boolean keepsProofs;
  private final Monitor monitor;

  private Options(Duration timeout, int threads, boolean keepsProofs, Monitor monitor) {
    this.timeout = timeout;
    this.threads = threads;
    this.keepsProofs = keepsProofs;
    this.monitor = monitor;
  }

  /** A minute for each claim, on all cores, with no certificates. */
  public static Options defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Options(Duration.ofSeconds(60), cores, false, Monitor.NONE);
  }

  /** The time after which a claim is left UNKNOWN. */
  public Options withTimeout(Duration newTimeout) {
    if (newTimeout.isNegative() || newTimeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
    return new Options(newTimeout, threads, keepsProofs, monitor);
  }

  /** The number of threads that search. Verdicts and certificates do not depend on it. */
  public Options withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one thread is needed");
    }
    return new Options(timeout, count, keepsProofs, monitor);
  }

  /** Whether to keep every step of a proof, so that a certificate can be written. */
  public Options withProofsKept(boolean keep) {
    return new Options(timeout, threads, keep, monitor);
  }

  public Options withMonitor(Monitor newMonitor) {
    return new Options(timeout, threads, keepsProofs, newMonitor);
  }

  public Duration timeout() {
    return timeout;
  }

  public int threads() {
    return threads;
  }

  public boolean keepsProofs() {
    return keepsProofs;
  }

  public Monitor monitor() {
    return monitor;
  }
}
