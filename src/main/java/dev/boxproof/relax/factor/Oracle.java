package dev.boxproof.relax.factor;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.prove.guess.Landscape;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Puts quick questions about one domain to the prover. A question that is not quick gets a no. */
public final class Oracle {
  private static final long MAX_BOXES = 30_000;
  private static final Duration MAX_TIME = Duration.ofSeconds(3);

  private final Domain domain;
  private final Options options;
  private final Landscape landscape;
  private final Map<Assertion, Boolean> answers = new HashMap<>();
  private long boxes;

  public Oracle(Domain domain, Options options) {
    this.domain = domain;
    this.landscape = new Landscape(domain);
    Duration timeout = options.timeout().compareTo(MAX_TIME) < 0 ? options.timeout() : MAX_TIME;
    this.options = options.withTimeout(timeout).withThreads(1);
  }

  /** Impressions of the domain, to guess what is worth asking. */
  public Landscape landscape() {
    return landscape;
  }

  /** Whether no sampled chord shows otherwise. */
  public boolean seems(Curvature curvature, Expr e) {
    return landscape.looksConvex(curvature.orient(e));
  }

  public boolean provesShape(Curvature curvature, Expr e) {
    return AffineForm.isAffine(e)
        || (seems(curvature, e) && proves(new Assertion.Shape(curvature, e)));
  }

  public boolean proves(Assertion assertion) {
    Boolean known = answers.get(assertion);
    if (known == null) {
      Options limited = new Budget(options).part(1, MAX_BOXES);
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

  /** The options for one quick question. */
  public Options quickOptions() {
    return options;
  }

  /** The boxes that all the answers have cost. */
  public long boxes() {
    return boxes;
  }
}
