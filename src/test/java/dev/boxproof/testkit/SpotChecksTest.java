package dev.boxproof.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SpotChecksTest {
  private static final SpotChecks LINE = SpotChecks.on(Box.of("x", -2, 3));
  private static final SpotChecks PLANE = SpotChecks.on(Box.of("x", 0, 1).and("y", -1, 2));

  private static void assertFails(Executable check, String... parts) {
    String message = assertThrows(AssertionError.class, check).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void soundCodePassesEvenWhereItTouchesTheFunction() {
    LINE.assertNeverFoundAbove(p -> Math.min(p[0], 0), "x");
    LINE.assertNeverFoundBelow(p -> Math.nextUp(p[0] * p[0]), "x^2");
    LINE.assertNeverFoundAbove(p -> Double.NEGATIVE_INFINITY, "x");
    LINE.assertNeverFoundNonconvex(p -> Math.abs(p[0]));
    LINE.assertNeverFoundToMiss(box -> box.side(0).sin(), "sin(x)");
    PLANE.assertNeverFoundToMiss(box -> box.side(0).pow(box.side(1)), "x^y");
  }

  @Test
  void aNarrowViolationIsClimbedTo() {
    assertFails(
        () -> PLANE.assertNeverFoundAbove(p -> 1e-7, "(x - 0.3)^2 + (y - 0.7)^2"),
        "REFUTED by a spot check",
        "above the function at x = 0.",
        "estimator: 1.0E-7",
        "can refute but not prove");
  }

  @Test
  void anErrorBelowOneUlpIsFoundUnlessRoundoffIsAllowed() {
    assertFails(() -> LINE.assertNeverFoundBelow(p -> Math.exp(p[0]), "exp(x)"), "below");
    LINE.allowingRoundoff(1e-15).assertNeverFoundBelow(p -> Math.exp(p[0]), "exp(x)");
    assertFails(
        () -> LINE.allowingRoundoff(1e-15).assertNeverFoundBelow(p -> p[0] - 1e-14, "x"), "below");
  }

  @Test
  void aSmallDentInAConvexFunctionIsFound() {
    SpotChecks checks = LINE.allowingRoundoff(1e-14);
    checks.assertNeverFoundNonconvex(p -> p[0] * p[0]);
    checks.assertNeverFoundNonconcave(p -> 0.1 * p[0] + 0.7);
    assertFails(
        () -> checks.assertNeverFoundNonconvex(p -> p[0] * p[0] - 0.05 * Math.abs(p[0] - 1.1)),
        "not convex",
        "their midpoint gives");
  }

  @Test
  void aSaddleIsFoundThoughEveryAxisIsStraight() {
    assertFails(
        () -> PLANE.allowingRoundoff(1e-14).assertNeverFoundNonconcave(p -> p[0] * p[1]),
        "not concave");
  }

  @Test
  void aRoutineThatLooksOnlyAtTheEndsIsCaught() {
    assertFails(
        () ->
            LINE.assertNeverFoundToMiss(
                box ->
                    Interval.point(box.side(0).lo())
                        .sin()
                        .hull(Interval.point(box.side(0).hi()).sin()),
                "sin(x)"),
        "misses",
        "subbox:");
    assertFails(() -> LINE.assertNeverFoundToMiss(box -> Interval.EMPTY, "x"), "misses");
  }

  @Test
  void nanAndExceptionsNameTheirPoint() {
    assertFails(() -> LINE.assertNeverFoundAbove(p -> 0 / p[0], "1"), "NaN at x = 0.0");
    assertFails(() -> LINE.assertNeverFoundNonconvex(p -> Math.sqrt(-1)), "is NaN");
    assertFails(() -> LINE.assertNeverFoundAbove(p -> p[1], "1"), "threw", "for x = -2.0");
  }

  @Test
  void pointsWithNoValueAreSkippedButNotAllOfThem() {
    LINE.assertNeverFoundAbove(p -> Math.sqrt(p[0]) - 1, "sqrt(x)");
    assertFails(() -> LINE.assertNeverFoundAbove(p -> 0, "log(x - 5)"), "nothing was checked");
  }

  @Test
  void badSettingsAreRefused() {
    Box ray = Box.of("x", 0, Double.POSITIVE_INFINITY);
    assertThrows(IllegalArgumentException.class, () -> SpotChecks.on(ray));
    assertThrows(IllegalArgumentException.class, () -> LINE.withPoints(0));
    assertThrows(IllegalArgumentException.class, () -> LINE.allowingRoundoff(Double.NaN));
  }
}
