package dev.boxproof.check.box;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Goals;
import dev.boxproof.proof.InvalidStepException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Each rule is accepted where its condition just holds, and rejected where it just fails. */
class BoxReplayTest {
  private static BoxReplay replay(String problem, String... steps) {
    List<Goal> goals = Goals.of(ClaimParser.parse("test", problem).claims().get(0));
    BoxReplay replay = new BoxReplay(goals.get(goals.size() - 1), 64);
    for (String step : steps) {
      List<String> words = Arrays.asList(step.split(" ", -1));
      BoxRule rule = BoxRule.valueOf(words.get(0).toUpperCase(Locale.ROOT));
      List<Rational> hints = words.stream().skip(1).map(Rational::parse).toList();
      replay.accept(new BoxStep(rule, hints), Runnable::run);
    }
    return replay;
  }

  private static void accepts(String problem, String... steps) {
    assertTrue(replay(problem, steps).isComplete());
  }

  /** All the steps but the last are valid. */
  private static void rejectsLast(String problem, String... steps) {
    replay(problem, Arrays.copyOf(steps, steps.length - 1));
    assertThrows(InvalidStepException.class, () -> replay(problem, steps));
  }

  @Test
  void enclose() {
    accepts("var x in [0, 1]; claim x >= 0", "enclose");
    rejectsLast("var x in [0, 1]; claim x > 0", "enclose");
    rejectsLast("var x in [-1e-40, 1]; claim x >= 0", "enclose");
    rejectsLast("var x in [0, 1]; claim convex(exp(-x^2))", "enclose");
  }

  @Test
  void aFailedLeafIsRetriedAtHigherPrecision() {
    accepts("var x in [1, 2]; claim x + sqrt(2)^2 >= 3 - 1e-40", "enclose");
  }

  @Test
  void anEmptyRangeClosesEverything() {
    accepts("var n in [0.25, 0.75] integer; var x in [0, 1]; claim x <= -1", "enclose");
    rejectsLast("var n in [0.25, 1] integer; var x in [0, 1]; claim x <= -1", "enclose");
  }

  @Test
  void splitLeavesBothPartsOpen() {
    String problem = "var x in [-1, 1]; claim x*abs(x)*x >= 0";
    assertFalse(replay(problem, "split 0 0", "enclose").isComplete());
    assertEquals(2, replay(problem, "split 0 0", "enclose", "enclose").leaves());
    rejectsLast(problem, "split 0 0", "enclose", "enclose", "enclose");
    rejectsLast(problem, "split 0 1e-30", "enclose");
  }

  @Test
  void onlyAnIntegerSplitSkipsTheGap() {
    accepts("var n in [0, 1] integer; claim n^2 >= n", "split 0 0.5", "enclose", "enclose");
    rejectsLast("var n in [0, 1]; claim n^2 >= n", "split 0 0", "enclose", "enclose");
  }

  @Test
  void exclude() {
    accepts("var x in [0, 1]; assume x > 1; claim x <= -1", "exclude 1");
    rejectsLast("var x in [0, 1]; assume x >= 1; claim x <= -1", "exclude 1");
    accepts("var x in [0, 1]; assume x + 1e-30 = 0; claim x <= -1", "exclude 1");
    rejectsLast("var x in [0, 1]; assume x = 0; claim x <= -1", "exclude 1");
    accepts("var x in [0, 1]; assume log(-x) >= 0; claim x <= -1", "exclude 1");
    rejectsLast("var x in [0, 1]; assume sqrt(-x) >= 0; claim x <= -1", "exclude 1");
    rejectsLast("var x in [0, 1]; assume x >= 0; claim x <= -1", "exclude 0");
  }

  @Test
  void faceNeedsMonotonicityAndNoPole() {
    accepts("var x in [0, 0.5]; claim x - x^2 >= 0", "face 0 -1", "enclose");
    rejectsLast("var x in [0, 0.5 + 1e-15]; claim x - x^2 >= 0", "face 0 -1");
    rejectsLast("var x in [0, 0.5]; claim x - x^2 >= 0", "face 0 1");
    rejectsLast("var x in [-1, 1]; assume x^2 + 1 >= 0; claim -1/x >= 0", "face 0 -1");
    rejectsLast("var x in [-inf, 1]; claim x >= 0", "face 0 -1", "enclose");
  }

  @Test
  void faceKeepsTheAssumptionsTrue() {
    accepts("var x in [0, 1]; assume x <= 0.5; claim 2*x - x >= 0", "face 0 -1", "enclose");
    rejectsLast("var x in [0, 1]; assume x >= 1e-30; claim x >= 2", "face 0 -1");
    rejectsLast("var x in [0, 1]; assume x > 0; claim x >= 2", "face 0 -1");
    rejectsLast("var x in [0, 1]; assume 0.5 - x = 0; claim x >= 2", "face 0 -1");
    rejectsLast("var x in [0, 1]; assume 0*log(x) >= 0; claim x >= 2", "face 0 -1");
  }

  @Test
  void aCentreSharpensThePartial() {
    String problem = "var x in [1, 1.5]; claim x^3 - 3*x^2 + 4*x >= 2";
    rejectsLast(problem, "face 0 -1");
    accepts(problem, "face 0 -1 1.25", "enclose");
    rejectsLast("var x in [1, 1.5]; claim x^3 - 3*x^2 + 2.999*x >= 0", "face 0 -1 1.25");
  }

  @Test
  void descendNeedsRoomAndAStrictSlope() {
    String problem = "var x in [0, 1]; claim x^2 >= 0";
    accepts(problem, "split 0 1e-30", "enclose", "descend 0 -1");
    rejectsLast("var x in [0, 1]; claim x >= 2", "descend 0 -1");
    rejectsLast("var x in [-1, 1]; claim x^2 >= 0", "split 0 0", "enclose", "descend 0 -1");
    rejectsLast("var x in [-inf, 1]; claim x >= 2", "descend 0 -1");
    rejectsLast("var n in [0, 9] integer; claim n >= 0", "split 0 4", "enclose", "descend 0 -1");
  }

  @Test
  void descendStopsAtTheEdgeOfTheDomain() {
    String steps = "split 0 0";
    String below = "var x in [-1, 1]; assume x >= 0; claim x - abs(x) + x >= -3";
    accepts(below, "split 0 1e-30", "enclose", "descend 0 -1");
    rejectsLast("var x in [-1, 1]; assume x >= 0; claim x >= -3", steps, "enclose", "descend 0 -1");
    rejectsLast(
        "var x in [-1, 1]; assume x^1.5 + 1 >= 0; claim x >= -3", steps, "enclose", "descend 0 -1");
  }

  @Test
  void slope() {
    accepts("var x in [0, 1]; claim x^2 - x >= -0.75", "slope 0.5");
    rejectsLast("var x in [0, 1]; claim x^2 - x > -0.75", "slope 0.5");
    // A centre outside the box takes the slopes between with it.
    rejectsLast("var x in [1, 2]; claim 1/x >= 2", "slope -1");
    rejectsLast("var x in [0, 0]; claim x^2 >= 1", "slope 1");
  }

  @Test
  void weightsHaveSigns() {
    accepts("var x, y in [0, 1]; assume x >= y; claim x - y >= 0", "slope 0 0 1 1");
    rejectsLast("var x, y in [0, 1]; assume x >= y; claim x - y > 0", "slope 0 0 1 1");
    rejectsLast("var x, y in [0, 1]; assume x >= y; claim y - x >= 0", "slope 0 0 1 -1");
    accepts("var x, y in [0, 1]; assume x - y = 0; claim y - x >= 0", "slope 0 0 1 -1");
    rejectsLast("var x in [0, 1]; assume x >= 0; claim x <= -1", "slope 0 -1 0");
    rejectsLast("var x in [0, 1]; assume x >= 0; claim x <= -1", "slope 0 0 0");
  }

  @Test
  void quadratic() {
    accepts("var x in [0, 1]; claim x^2 - x >= -0.25", "quadratic 0.25");
    rejectsLast("var x in [0, 1]; claim x^2 - x >= -0.25 + 1e-30", "quadratic 0.25");
    accepts("var x, y in [-1, 1]; claim x*y >= -1", "quadratic 0 0");
    rejectsLast("var x, y in [-1, 1]; claim x*y >= -1 + 1e-30", "quadratic 0 0");
    rejectsLast("var x in [-1, 1]; claim 0.5 - abs(x) >= 0", "quadratic 0");
  }

  @Test
  void aTangentNeedsTheHessianAboveItsDiagonal() {
    String box = "var x, y in [-inf, inf]; claim ";
    accepts(box + "x^2 + 2*x*y + y^2 >= 0", "quadratic 0 0 1 1 0 0");
    rejectsLast(box + "x^2 + (2 + 1e-30)*x*y + y^2 >= 0", "quadratic 0 0 1 1 0 0");
    accepts(box + "x^2 + x*y + y^2 + x >= -0.5", "quadratic 0 0 1 1 1 1");
    rejectsLast(box + "x^2 + x*y + y^2 + x >= -0.5", "quadratic 0 0 1 1 1.0001 1");
    rejectsLast(box + "x^2 + 3*x*y + y^2 >= 0", "quadratic 0 0 1 0 0 0");
  }

  @Test
  void series() {
    String claim = "var x in [0, 1]; claim exp(x) - 1 - x - x^2/2 - x^3/6 ";
    accepts(claim + ">= 0", "series 4 0");
    rejectsLast(claim + ">= 1e-30", "series 4 0");
    rejectsLast("var x in [-1, 1]; claim 0.5 - abs(x) >= 0", "series 3 0.25");
    rejectsLast("var x, y in [0, 1]; claim x + y >= 0", "series 2 0 0");
  }

  @Test
  void sharpenServesOneStep() {
    String claim = "var x in [0, 1]; claim exp(x^2 - x) >= exp(-0.25";
    rejectsLast(claim + "00001)", "enclose");
    accepts(claim + "00001)", "sharpen 0.5", "enclose");
    rejectsLast(claim + " + 1e-30)", "sharpen 0.5", "enclose");
    rejectsLast(claim + "00001)", "sharpen 0.5", "split 0 1", "enclose");
  }

  @Test
  void sharpenReachesACentreOutsideTheBox() {
    String claim = "var x in [0.1, 1]; claim log(x^2 - x + 0.5) >= ";
    rejectsLast(claim + "-100", "slope 0.09");
    accepts(claim + "-100", "sharpen 0.5", "slope 0.09");
    rejectsLast(claim + "-1.38", "sharpen 0.5", "slope 0.09");
  }

  @Test
  void sharpenIsNotFooledByTheNameOfAVariable() {
    String box = "var x, \"centre of x\" in [0, 1]; let c = \"centre of x\"; ";
    rejectsLast(box + "claim exp(c^2 - c) + x >= 0.9", "sharpen 0 0", "enclose");
  }

  @Test
  void definite() {
    String box = "var x, y in [0, 1]; claim ";
    accepts(box + "convex(x^2 + 2*x*y + y^2)", "definite 1 1");
    rejectsLast(box + "convex(x^2 + (2 + 1e-30)*x*y + y^2)", "definite 1 1");
    rejectsLast(box + "convex(x^2 + 1e-30*x*y)", "definite 1 1");
    rejectsLast(box + "convex(x^2 - y^2)", "definite 1 0");
    rejectsLast(box + "convex(x^2 + y^2 - abs(x - 1))", "definite 1 1");
    rejectsLast(box + "x^2 + y^2 >= 1", "definite 1 1");
    accepts("var x in [0, 1]; var y in [0.1, 0.1]; claim convex(x^2 - y^2)", "definite 1 0");
  }

  @Test
  void definiteAtTheVertices() {
    String claim = "claim convex(x^4/12 - x^3/3 + 0.75*x^2)";
    rejectsLast("var x in [0.5, 1.5]; " + claim, "definite 1");
    accepts("var x in [0.5, 1.5]; " + claim, "definite 1 1");
    accepts("var x in [0, 1]; claim convex(x^3)", "definite 1 0.5");
    rejectsLast("var x in [-1e-10, 1]; claim convex(x^3)", "definite 1 0.5");
  }

  @Test
  void aParabolaThatRisesAlongARayIsLeastAtItsEnd() {
    accepts("var x in [3, inf]; claim x^2 - 4*x >= -3", "quadratic 0");
    accepts("var x in [-inf, -3]; claim x^2 + 4*x >= -3", "quadratic 0");
    rejectsLast("var x in [3, inf]; claim x^2 - 4*x > -3", "quadratic 0");
    rejectsLast("var x in [1.999, inf]; claim x^2 - 4*x >= -3.9999999", "quadratic 0");
  }

  @Test
  void anEndTooLongForAFractionIsStillAnEnd() {
    // Just under 2^262144, and rounded out to it.
    Expr shortfall = Expr.PI.multiply(Rational.TWO.pow(-80));
    Expr end = Expr.of(2).pow(262_144).multiply(Expr.ONE.subtract(shortfall));
    Variable x = Variable.between("x", end.negate(), Expr.ZERO);
    BoxReplay replay = new BoxReplay(Goal.sign(Domain.of(x), x.symbol(), false), 64);
    BoxStep descend = new BoxStep(BoxRule.DESCEND, List.of(Rational.ZERO, Rational.MINUS_ONE));
    assertThrows(InvalidStepException.class, () -> replay.accept(descend, Runnable::run));
  }

  @Test
  void malformedHintsAreRejected() {
    for (String step :
        List.of(
            "enclose 1",
            "split 0",
            "split 1 0",
            "split 0.5 0",
            "split 0 0 0",
            "face 0 0",
            "slope",
            "slope 0 0",
            "quadratic 0 1",
            "series 0 0",
            "series 99 0",
            "exclude 1")) {
      rejectsLast("var x in [0, 1]; claim x >= -1", step);
    }
    rejectsLast("var x in [0, 1]; claim x >= -1", "sharpen 0 0", "enclose");
  }
}
