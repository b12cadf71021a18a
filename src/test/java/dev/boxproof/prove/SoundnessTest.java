package dev.boxproof.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.boxproof.check.Checker;
import dev.boxproof.check.Outcome;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Problem;
import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.RandomClaims.Case;
import dev.boxproof.support.Jet;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.opentest4j.TestAbortedException;

/**
 * The whole prover on random claims. It never throws, every certificate replays, no planted
 * counterexample is missed by a proof, and an evaluation that shares no code with it agrees.
 */
@PropertyDefaults(tries = 18, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SoundnessTest {
  /** The error allowed to the independent evaluation, which keeps 80 digits below 1e18. */
  private static final BigDecimal NOISE = new BigDecimal("1e-40");

  /** Stops a search by its work, not by the clock, so that every run is the same. */
  private static final class Patience implements Monitor {
    private long boxes;
    private long polls;

    @Override
    public void examined(long count) {
      boxes = count;
    }

    @Override
    public boolean isCancelled() {
      return boxes > 8_000 || ++polls > 400;
    }
  }

  @Provide
  Arbitrary<Case> falseClaims() {
    return Arbitraries.oneOf(
        RandomClaims.violated(), RandomClaims.undefined(), RandomClaims.brokenChords());
  }

  @Provide
  Arbitrary<Case> tightInequalities() {
    return RandomClaims.tightInequalities();
  }

  @Provide
  Arbitrary<Case> shapes() {
    return RandomClaims.shapes();
  }

  @Property(seed = "1", tries = 45)
  void aPlantedCounterexampleIsNeverProvedAway(@ForAll("falseClaims") Case planted)
      throws IOException {
    Verdict verdict = certified(planted);
    assertFalse(verdict instanceof Verdict.Proved);
    expectOften(verdict, "REFUTED");
  }

  @Property(seed = "2")
  void aVerdictOnAnInequalityHoldsAtExactPoints(@ForAll("tightInequalities") Case tight)
      throws IOException {
    Verdict verdict = certified(tight);
    compareWithValues(tight, verdict);
    expectOften(verdict, "PROVED");
  }

  @Property(seed = "3")
  void aProvedShapeHoldsOnChords(@ForAll("shapes") Case shape) throws IOException {
    Verdict verdict = certified(shape);
    compareWithChords(shape, verdict);
    expectOften(verdict, "PROVED");
  }

  /** A prover that always said UNKNOWN would be sound, and would test nothing. */
  private static void expectOften(Verdict verdict, String label) {
    Statistics.collect(verdict.label());
    Statistics.coverage(coverage -> coverage.check(label).percentage(share -> share > 12));
  }

  /** The verdict, once its certificate has been replayed. */
  static Verdict certified(Case random) throws IOException {
    Problem problem = parse(random);
    Options options =
        Options.defaults().withThreads(1).withProofsKept(true).withMonitor(new Patience());
    Result result = Prover.decide(problem.claims().get(0), options);
    Verdict verdict = result.verdict();
    assertFalse(verdict.explanation().isEmpty());
    if (!(verdict instanceof Verdict.Unknown)) {
      Path file = Files.createTempFile("random", ".cert");
      try (Checker checker = new Checker(1)) {
        Certificates.write(file, problem, result);
        Outcome outcome = checker.check(file);
        Outcome.Valid valid = assertInstanceOf(Outcome.Valid.class, outcome, outcome::toString);
        assertEquals(result.claim(), valid.claim());
        assertEquals(verdict.label(), valid.verdict());
      } finally {
        Files.delete(file);
      }
    }
    return verdict;
  }

  /** The language refuses huge constants, and exponents that may be integers in disguise. */
  private static Problem parse(Case random) {
    try {
      return ClaimParser.parse("random", random.text());
    } catch (InputException refused) {
      throw new TestAbortedException(refused.getMessage());
    }
  }

  static void compareWithValues(Case tight, Verdict verdict) {
    Expr margin = ((Assertion.Inequality) tight.claim().assertion()).margin();
    if (verdict instanceof Verdict.Proved) {
      for (Point point : tight.points()) {
        assertNonnegative(point, () -> Jet.valueAt(margin, point));
      }
    } else if (verdict instanceof Verdict.Refuted refuted
        && refuted.witness().kind() == Witness.Kind.VIOLATION) {
      Point point = refuted.witness().points().get(0);
      assertNonnegative(point, () -> Jet.valueAt(margin, point).negate());
    }
  }

  static void compareWithChords(Case shape, Verdict verdict) {
    if (verdict instanceof Verdict.Proved proved) {
      Expr h = convexFunction(shape.claim().assertion(), proved);
      List<Point> points = shape.points();
      for (int i = 0; i < points.size(); i++) {
        Point a = points.get(i);
        Point b = points.get((i + 1) % points.size());
        assertNonnegative(
            List.of(a, b),
            () -> {
              BigDecimal middle = Jet.valueAt(h, a.midpoint(b));
              return Jet.valueAt(h, a).add(Jet.valueAt(h, b)).subtract(middle.add(middle));
            });
      }
    }
  }

  private static Expr convexFunction(Assertion assertion, Verdict.Proved proved) {
    if (assertion instanceof Assertion.TransformedShape g) {
      Transform transform =
          g.transform() == null ? proved.transform().orElseThrow() : g.transform();
      return g.curvature().orient(transform.apply(g.function()));
    }
    Assertion.Shape shape = (Assertion.Shape) assertion;
    return shape.curvature().orient(shape.function());
  }

  private interface Evaluation {
    BigDecimal value() throws Jet.UndefinedException, Jet.UnreliableException;
  }

  private static void assertNonnegative(Object place, Evaluation evaluation) {
    try {
      BigDecimal value = evaluation.value();
      assertTrue(value.add(NOISE).signum() >= 0, () -> "off by " + value + " at " + place);
    } catch (Jet.UndefinedException e) {
      fail("there is no value at " + place);
    } catch (Jet.UnreliableException e) {
      // The other points still count.
    }
  }
}
