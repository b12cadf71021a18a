package dev.boxproof.testkit;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Problem;
import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import java.time.Duration;

/**
 * Assertions that pass only when boxproof proves them, over the reals and at every point of a
 * domain. Immutable.
 *
 * <p>Formulas are text in the claim language; build them from doubles with {@link Formulas#exact}.
 * Every assertion also says that its formulas have a value on the whole domain. It throws {@link
 * ProofFailure} unless it is proved, and {@link InputException} if a formula cannot be read.
 */
public final class ProofAssertions {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final String declarations;
  private final String slack;
  private final Options options;

  private ProofAssertions(String declarations, String slack, Options options) {
    this.declarations = declarations;
    this.slack = slack;
    this.options = options;
  }

  /** Assertions about a box, whose ends count exactly as the doubles that they are. */
  public static ProofAssertions on(Box box) {
    return on(Sides.declarations(box).toArray(String[]::new));
  }

  /** Assertions about ranges such as {@code x in [0, pi/2]} and {@code n in [0, 5] integer}. */
  public static ProofAssertions on(String... ranges) {
    StringBuilder declarations = new StringBuilder();
    for (String range : ranges) {
      declarations.append(statement("var " + range));
    }
    return new ProofAssertions(
        declarations.toString(), "", Options.defaults().withTimeout(TIMEOUT));
  }

  /** Narrows the domain to the points that satisfy a constraint such as {@code w = x*y}. */
  public ProofAssertions assuming(String constraint) {
    return new ProofAssertions(declarations + statement("assume " + constraint), slack, options);
  }

  /** Allows bounds and cuts, but not curvature, to be off by an absolute amount. */
  public ProofAssertions within(double absoluteSlack) {
    if (!(absoluteSlack >= 0) || Double.isInfinite(absoluteSlack)) {
      throw new IllegalArgumentException("a slack is finite and at least 0, not " + absoluteSlack);
    }
    return new ProofAssertions(declarations, " within " + absoluteSlack, options);
  }

  /** Replaces the default options, which give each assertion ten seconds on all cores. */
  public ProofAssertions withOptions(Options newOptions) {
    return new ProofAssertions(declarations, slack, newOptions);
  }

  public void assertUnderestimates(String estimator, String function) {
    prove("underestimates", estimator + " <= " + function + slack);
  }

  public void assertOverestimates(String estimator, String function) {
    prove("overestimates", estimator + " >= " + function + slack);
  }

  /** Proves that every value of the function lies in the bounds. */
  public void assertEncloses(Interval bounds, String function) {
    if (bounds.isEmpty()) {
      throw new AssertionError("the empty interval is no bound for " + function);
    }
    if (Double.isFinite(bounds.lo())) {
      assertUnderestimates(Formulas.number(bounds.lo()), function);
    }
    if (Double.isFinite(bounds.hi())) {
      assertOverestimates(Formulas.number(bounds.hi()), function);
    }
    if (bounds.equals(Interval.ENTIRE)) {
      prove("defined", "abs(" + function + ") >= 0");
    }
  }

  /** Proves that an inequality such as {@code w >= x + y - 1} cuts off no point of the domain. */
  public void assertValidCut(String inequality) {
    prove("cut", inequality + slack);
  }

  public void assertConvex(String function) {
    prove("curvature", "convex(" + function + ")");
  }

  public void assertConcave(String function) {
    prove("curvature", "concave(" + function + ")");
  }

  /** Proves that G, such as {@code t -> log(t)}, increases strictly and makes f convex. */
  public void assertGConvex(String function, String transform) {
    prove("curvature", "gconvex(" + function + ", " + transform + ")");
  }

  /** Proves that G increases strictly and makes f concave. */
  public void assertGConcave(String function, String transform) {
    prove("curvature", "gconcave(" + function + ", " + transform + ")");
  }

  /** Proves that the estimator is convex and underestimates the function. */
  public void assertConvexRelaxation(String estimator, String function) {
    prove("relaxation", "convex_relaxation(" + estimator + ", " + function + ")" + slack);
  }

  /** Proves that the estimator is concave and overestimates the function. */
  public void assertConcaveRelaxation(String estimator, String function) {
    prove("relaxation", "concave_relaxation(" + estimator + ", " + function + ")" + slack);
  }

  /** Proves anything that may follow the word {@code claim}, as written and with no added slack. */
  public void assertProved(String claim) {
    prove("assertion", claim);
  }

  private void prove(String name, String claimText) {
    String text = declarations + statement("claim " + name + ": " + claimText);
    Problem problem = ClaimParser.parse("<assertion>", text);
    for (Claim claim : problem.claims()) {
      ProofFailure.requireProved(Prover.decide(claim, options), problem.excerpt(claim));
    }
  }

  /**
   * A line end would close the statement early, so a formula in a text block is put on one line.
   */
  private static String statement(String text) {
    return text.replaceAll("#.*", "").replaceAll("\\s+", " ").strip() + "\n";
  }
}
