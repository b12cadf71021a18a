package dev.boxproof.relax.factor;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.prove.Monitor;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Puts quick questions about one domain to the prover. A question that is not quick gets a no. */
public final class Oracle {
  private static final long MAX_BOXES = 30_000;
  private static final Duration MAX_TIME = Duration.ofSeconds(3);

  private final Domain domain;
  private final Options options;
  private final Map<Assertion, Boolean> answers = new HashMap<>();
  private long boxes;

  public Oracle(Domain domain, Options options) {
    this.domain = domain;
    Duration timeout = options.timeout().compareTo(MAX_TIME) < 0 ? options.timeout() : MAX_TIME;
    this.options = options.withTimeout(timeout).withThreads(1).withProofsKept(false);
  }

  public boolean proves(Assertion assertion) {
    Boolean known = answers.get(assertion);
    if (known == null) {
      Options limited = options.withMonitor(new BoxLimit(options.monitor(), MAX_BOXES));
      Result result = Prover.decide(new Claim("premise", domain, assertion), limited);
      boxes += result.boxes();
      known = result.verdict() instanceof Verdict.Proved;
      answers.put(assertion, known);
    }
    return known;
  }

  public boolean provesAtMost(Expr smaller, Expr larger) {
    return proves(
        new Assertion.Inequality(smaller, Assertion.Comparison.AT_MOST, larger, Expr.ZERO));
  }

  /** The boxes that all the answers have cost. */
  public long boxes() {
    return boxes;
  }

  /** Stops a search after so many boxes, which unlike a time limit repeats from run to run. */
  private static final class BoxLimit implements Monitor {
    private final Monitor outer;
    private final long limit;
    private volatile boolean spent;

    BoxLimit(Monitor outer, long limit) {
      this.outer = outer;
      this.limit = limit;
    }

    @Override
    public void examined(long boxes) {
      spent = boxes > limit;
    }

    @Override
    public boolean isCancelled() {
      return spent || outer.isCancelled();
    }
  }
}
