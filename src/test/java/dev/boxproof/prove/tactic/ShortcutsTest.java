package dev.boxproof.prove.tactic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Goals;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.search.Effort;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each shortcut proves a goal in few boxes, and fails once the bound is just false. */
class ShortcutsTest {
  private static Proof attempt(String problem, long boxes) {
    List<Goal> goals = Goals.of(ClaimParser.parse("test", problem).claims().get(0));
    Session session = new Session(new Effort(1, false, () -> false, examined -> {}));
    return Shortcuts.prove(goals.get(goals.size() - 1), session, boxes);
  }

  private static void separates(String problem, String holds, String fails, long boxes) {
    Proof proof = attempt(problem + holds, boxes);
    assertNotNull(proof);
    assertPremisesFollow(assertInstanceOf(Proof.Step.class, proof));
    assertNull(attempt(problem + fails, boxes));
  }

  private static void assertPremisesFollow(Proof proof) {
    if (proof instanceof Proof.Step step) {
      assertEquals(
          step.rule().premises(step.goal()), step.premises().stream().map(Proof::goal).toList());
      step.premises().forEach(ShortcutsTest::assertPremisesFollow);
    }
  }

  @Test
  void splitsAnErrorBoundInTwo() {
    String problem = "var x in [-0.1, 0.1]; claim abs(log(1 + x) - (x - x^2/2 + x^3/3)) <= ";
    separates(problem, "2.7183e-5", "2.7182e-5", 300);
  }

  @Test
  void boundsIndependentPartsOneByOne() {
    List<String> names = IntStream.range(0, 30).mapToObj(i -> "x" + i).toList();
    String sum =
        names.stream().map(x -> x + "^4 - 2*" + x + "^2").collect(Collectors.joining(" + "));
    String problem = "var " + String.join(", ", names) + " in [-3, 2]; claim " + sum + " >= ";
    separates(problem, "-30.00001", "-29.99999", 500);
  }

  @Test
  void distributesARootOverPositiveFactors() {
    String problem = "var x, y, z in [0.5, 4]; claim (x*y*z)^(1/3) - (x^2 + y^2 + z^2)/6 <= ";
    separates(problem, "0.50001", "0.49999", 1_000);
  }

  @Test
  void cancelsExponentialsThatOverflow() {
    separates("var x in [900, 999]; claim exp(2*x)/exp(2*x - 2) >= ", "7.389", "7.3891", 10);
  }

  @Test
  void clearsPositiveDenominatorsFromAssumptions() {
    String problem = "var x, y in [0.01, 100]; assume 1/x + 4/y <= 1; claim x + y >= ";
    separates(problem, "8.9999", "9.0001", 1_000);
    assertNull(attempt("var x in [-2, 2]; assume 1/x <= -1; claim x <= -1", 1_000));
  }
}
