package dev.boxproof.prove.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Witness;
import dev.boxproof.rules.Witnesses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchesTest {
  /**
   * The limits on boxes are a few times what is needed, and far below what plain bisection needs.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ENCLOSE   |    1 | var x in [-1, 1]; var unused in [-inf, inf]; claim x^2 >= 0
          ENCLOSE   |    1 | var n in [0.2, 0.8] integer; claim -1 >= 0
          ENCLOSE   |  200 | var n, m in [-9, 9] integer; claim abs(2*n - 2*m + 1) >= 1
          EXCLUDE   |  100 | var x in [-2, 2]; assume log(x) >= 1; claim -1 >= 0
          FACE      |   10 | var x in [0.1, pi/2]; claim exp(x) - x >= 1.005
          FACE      |   10 | var x in [2, inf]; claim x^2 - x >= 2
          DESCEND   | 2000 | var a, b, c, d in [-5, 5]; claim sin(3*a)+sin(3*b)*c + d^4 - d*a + c^2 >= -5.4
          SLOPE     |    5 | var x, y in [0, 9]; assume x + 2*y >= 3; assume 2*x + y >= 3; claim x + y >= 1.999
          QUADRATIC |  300 | var x, y, z in [-2, 2]; assume x^2 + y^2 + z^2 = 1; claim x + y + z <= 1.7320509
          QUADRATIC |  300 | var x, y, z in [-99, 99]; claim x^2 + y^2 + z^2 - 1.4*x*y - 1.4*y*z + x >= -6.3751
          QUADRATIC |  500 | var x, y, z in [0, inf]; assume x + y + z <= 30; claim x*y*z <= 1000.001
          SERIES    |  300 | var x in [-1, 1]; claim sin(x) - (x - x^3/6 + x^5/120 - x^7/5040) <= 2.74e-6
          SHARPEN   |  300 | var x, y in [4, 6]; claim log(x^2 - 2*x*y + y^2 + 0.1) >= -2.9
          DEFINITE  | 1000 | var x, y in [1, 2]; claim convex(x^1.5/sqrt(y)*x^0.1)
          DEFINITE  | 1000 | var x, y in [-1, 1]; assume x + y >= 0.1; claim convex((x + y)^3 + 0.1*x^2)
          """)
  void closesAndReplays(BoxRule expected, long mostBoxes, String problem) {
    Outcome outcome = Outcome.of(Outcome.goal(problem), mostBoxes, 1);
    assertTrue(outcome.steps().stream().anyMatch(step -> step.rule() == expected));
    outcome.assertReplays();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in [0, 0.1]; claim x <= 0.1 + 1e-30",
        "var x in [0, 1]; claim exp(x) <= exp(1) + 1e-200",
        "var x in [1, 1 + 1e-30]; claim (x - 1)*(x - 1 - 1e-30) >= -0.26e-60",
        "var x in [0, 1]; claim x^2 - 2*x/3 + 1/9 > -1e-30",
        "var x in [710, 712]; claim exp(x) >= 2*exp(x - 1)",
        "var x in [-1e-3, 1e-3]; claim exp(x) - (1 + x + x^2/2 + x^3/6 + x^4/24 + x^5/120) <= 1.4e-21",
      })
  void escalatesWhereDoublesFail(String problem) {
    Outcome outcome = Outcome.persisting(Outcome.goal(problem), 500_000);
    assertTrue(outcome.proof().bits() > 64);
    outcome.assertReplays();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in [0, 1]; claim 1 - 2*exp(-1e18*(x - 0.7312345)^2) >= 0",
        "var x in [0, 0.1]; claim x < 0.1",
        "var x in [0, 1]; claim x^2 - 2*x/3 + 1/9 >= 1e-30",
        "var x, y in [-inf, inf]; claim x^2 - 1e-12*x^3 + y^2 >= -1",
        "var x, y in [0, 2]; assume x^2 + y^2 <= 1; claim x + y <= 1.4142",
        "var n, m in [1, 40] integer; claim abs(n^2 - 2*m^2) >= 2",
        "var x in [0, 1]; claim convex(x^2 + 1e-6*exp(-1e18*(x - 0.7312345)^2))",
        "var x, y in [-1, 1]; claim convex(x^2 + y^2 - 0.001*abs(x - 0.3))",
        "var x, y in [0, 1]; claim convex(x^2 + y^2 + (2 + 1e-25)*x*y)",
        "var x, y in [0, 1]; assume x + 2*y = 1; claim convex(x*y)",
      })
  void offersACounterexampleEarly(String problem) {
    Claim claim = ClaimParser.parse("test", problem).claims().get(0);
    Outcome outcome = Outcome.of(Outcome.goal(problem), 3_000, 1);
    assertFalse(outcome.last() instanceof Progress.Closed);
    assertTrue(
        outcome.suspicions().stream()
            .flatMap(suspect -> suspect.candidates().stream())
            .anyMatch(points -> refutes(claim, points)));
  }

  private static boolean refutes(Claim claim, List<Point> points) {
    try {
      Witness.Kind kind = points.size() == 1 ? Witness.Kind.VIOLATION : Witness.Kind.CHORD;
      Witnesses.confirm(claim, new Witness(kind, points));
      return true;
    } catch (InvalidStepException notAWitness) {
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x, y in [0, 1]; claim exp(x) + exp(y) >= 2*exp((x + y)/2)",
        "var x in [0, 3]; claim sin(x)^2 + cos(x)^2 <= 1",
        "var x, y in [1, 2]; claim convex(x^2/y)",
      })
  void saysEarlyThatItIsStuckWithNoSlack(String problem) {
    Outcome outcome = Outcome.of(Outcome.goal(problem), 1_000_000, 1);
    Progress.Open open = assertInstanceOf(Progress.Open.class, outcome.last());
    assertTrue(open.stuck());
    assertFalse(open.openBoxes().isEmpty());
    assertTrue(outcome.boxes() < 2_000, outcome.boxes() + " boxes");
  }

  @Test
  void theLowerBoundOfAnOpenSearchIsTrueAndClose() {
    Goal goal = Outcome.goal("var x, y in [0, 1]; claim exp(x) + exp(y) - 2*exp((x + y)/2) >= 0.5");
    Search search = Searches.start(goal, new Effort(1, false, () -> false, boxes -> {}));
    Progress progress = search.advance(2_000);
    while (progress instanceof Progress.Suspect) {
      progress = search.advance(2_000);
    }
    double bound = assertInstanceOf(Progress.Open.class, progress).lowerBound();
    assertTrue(-0.51 < bound && bound <= -0.5, "bound " + bound);
  }

  @Test
  void stepsAndCountsDoNotDependOnTheThreads() {
    Goal goal =
        Outcome.goal("var x, y in [0, 1]; claim exp(x) + exp(y) + 1e-10 >= 2*exp((x + y)/2)");
    Outcome one = Outcome.of(goal, 1_000_000, 1);
    Outcome three = Outcome.of(goal, 1_000_000, 3);
    assertTrue(one.boxes() > 5_000, "too few boxes to share: " + one.boxes());
    assertEquals(one.boxes(), three.boxes());
    assertEquals(one.steps(), three.steps());
  }

  @Test
  void aLargeLogSpillsAndReadsBackDepthFirst() {
    StepLog log = new StepLog();
    int splits = 300_000;
    long slot = StepLog.ROOT;
    long[] later = new long[splits];
    for (int k = 0; k < splits; k++) {
      later[k] = log.write(slot, new Step(BoxRule.SPLIT, 0, k));
      slot = later[k] + 1;
    }
    log.write(slot, Step.ENCLOSE);
    for (int k = splits - 1; k >= 0; k--) {
      log.write(later[k], new Step(BoxRule.EXCLUDE, k));
    }
    int read = 0;
    for (var step : log) {
      if (read < 2 * splits) {
        assertEquals(read % 2 == 0 ? BoxRule.SPLIT : BoxRule.EXCLUDE, step.rule());
        assertEquals(Rational.of(read / 2), step.hints().get(step.hints().size() - 1));
      }
      read++;
    }
    assertEquals(2 * splits + 1, read);
  }
}
