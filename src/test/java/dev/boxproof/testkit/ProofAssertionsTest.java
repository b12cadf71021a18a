package dev.boxproof.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.Boxproof;
import dev.boxproof.claim.InputException;
import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ProofAssertionsTest {
  private static final ProofAssertions POSITIVE = ProofAssertions.on("x in [1, 4]");

  /** The failure's claims file must be refuted too. */
  private static String refutation(Executable assertion) {
    ProofFailure failure = assertThrows(ProofFailure.Refuted.class, assertion);
    assertEquals("REFUTED", Boxproof.verify(failure.claimsFile()).get(0).verdict().label());
    return failure.getMessage();
  }

  @Test
  void boundsPassWhenTrueAndFailWithBothValues() {
    POSITIVE.assertUnderestimates("(x + 2)/3", "sqrt(x)");
    POSITIVE.assertOverestimates("(x + 1)/2", "sqrt(x)");
    refutation(() -> POSITIVE.assertOverestimates("(x + 2)/3", "sqrt(x)"));
    String message =
        refutation(() -> ProofAssertions.on("x in [4, 4]").assertUnderestimates("3", "sqrt(x)"));
    assertTrue(
        message.matches("(?s).*x = 4.*= 3\n.*= 2\n.*claim underestimates: 3 <= sqrt\\(x\\)"),
        message);
  }

  @Test
  void aBoxIsItsDoublesAndNotTheirDecimals() {
    ProofAssertions box = ProofAssertions.on(Box.of("x", 0, 0.1));
    box.assertEncloses(Interval.of(0, 0.1), "x");
    refutation(() -> box.assertUnderestimates("x", "0.1"));
    box.within(1e-17).assertUnderestimates("x", "0.1");
    refutation(() -> box.within(1e-18).assertUnderestimates("x", "0.1"));
  }

  @Test
  void anEnclosureIsCheckedAtBothEndsAndForAValue() {
    refutation(() -> POSITIVE.assertEncloses(Interval.of(1.5, 4), "x"));
    refutation(() -> POSITIVE.assertEncloses(Interval.of(1, 3.5), "x"));
    refutation(() -> POSITIVE.assertEncloses(Interval.ENTIRE, "1/(x - 2)"));
    assertThrows(AssertionError.class, () -> POSITIVE.assertEncloses(Interval.EMPTY, "x"));
  }

  @Test
  void curvatureIsProvedOrRefuted() {
    POSITIVE.assertConvex("1/x");
    POSITIVE.assertConcave("log(x)");
    POSITIVE.assertGConvex("sqrt(x)", "t -> t^4");
    POSITIVE.assertGConcave("x^2", "t -> log(t)");
    POSITIVE.assertConvexRelaxation("x^2 - 20", "log(x)");
    POSITIVE.assertConcaveRelaxation("sqrt(x)", "log(x)");
    refutation(() -> POSITIVE.assertConvex("log(x)"));
    refutation(() -> POSITIVE.assertConcave("1/x"));
    refutation(() -> POSITIVE.assertGConvex("x^2", "t -> log(t)"));
    refutation(() -> POSITIVE.assertGConcave("sqrt(x)", "t -> t^4"));
    refutation(() -> POSITIVE.assertConvexRelaxation("log(x)", "sqrt(x)"));
    refutation(() -> POSITIVE.assertConcaveRelaxation("log(x)", "sqrt(x)"));
  }

  @Test
  void aCutNeedHoldOnlyAtFeasiblePoints() {
    ProofAssertions square = ProofAssertions.on("x, y in [0, 1]");
    square.assuming("x^2 + y^2 <= 1").assertValidCut("x + y <= 1.5");
    refutation(() -> square.assuming("x^2 + y^2 <= 1").assertValidCut("x + y <= 1.4"));
    refutation(() -> square.assertValidCut("x + y <= 1.5"));
  }

  @Test
  void anUndecidedClaimFailsInItsOwnWords() {
    ProofAssertions hurried =
        ProofAssertions.on("x in [0, 1e6]")
            .withOptions(Options.defaults().withTimeout(Duration.ofMillis(1)));
    String message =
        assertThrows(
                ProofFailure.Undecided.class,
                () ->
                    hurried.assertProved(
                        "sin(x + exp(sin(x))) <= sin(x)*cos(exp(sin(x))) + cos(x)*sin(exp(sin(x))) + 1e-30"))
            .getMessage();
    assertTrue(message.startsWith("UNKNOWN") && message.contains("neither proved nor refuted"));
    assertFalse(message.contains("REFUTED"));
  }

  @Test
  void aFormulaMaySpanLinesAndABadOneNamesItsFault() {
    POSITIVE.assertUnderestimates("x  # a comment\n - 1", "x");
    Exception error = assertThrows(InputException.class, () -> POSITIVE.assertConvex("x + z"));
    assertTrue(error.getMessage().contains("z"), error.getMessage());
    assertThrows(IllegalArgumentException.class, () -> Formulas.exact("{}*x", Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Formulas.exact("{}*x + {}", 1.0));
  }

  @Test
  void aFolderBecomesATestForEachClaim(@TempDir Path folder) throws Throwable {
    Files.writeString(
        folder.resolve("a.claims"), "var x in [0, 1]\nclaim good: x < 2\nclaim bad: x < 1");
    Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("c.claims"), "claim <");
    Files.writeString(folder.resolve("notes.txt"), "no claims");
    List<DynamicTest> tests =
        ClaimFileTests.in(folder).flatMap(ProofAssertionsTest::leaves).toList();

    assertEquals(
        List.of("good", "bad", Path.of("b", "c.claims").toString()),
        tests.stream().map(DynamicTest::getDisplayName).toList());
    tests.get(0).getExecutable().execute();
    assertTrue(refutation(tests.get(1).getExecutable()).contains("a.claims"));
    assertThrows(InputException.class, tests.get(2).getExecutable());
  }

  @Test
  void aFolderWithNoClaimsIsAFailingTest(@TempDir Path folder) {
    for (Path path : List.of(folder, folder.resolve("missing"))) {
      DynamicTest only = (DynamicTest) ClaimFileTests.in(path).findFirst().orElseThrow();
      assertThrows(InputException.class, only.getExecutable());
    }
  }

  private static Stream<DynamicTest> leaves(DynamicNode node) {
    return node instanceof DynamicContainer container
        ? container.getChildren().flatMap(ProofAssertionsTest::leaves)
        : Stream.of((DynamicTest) node);
  }
}
