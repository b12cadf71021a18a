package dev.boxproof.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimQueueTest {
  /** True, since sin and cos have slopes of at most 1, but hopeless to subdivide. */
  private static final String ENDLESS =
      "claim sin(a*b + c) - sin(a*b + c + 1e-9*d) + cos(d*e*f) - cos(d*e*f + 1e-9*a) <= 1e-3\n";

  private static List<Claim> claims(String text) {
    return ClaimParser.parse("test", "var a, b, c, d, e, f in [0, 1000]\n" + text).claims();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void resultsKeepTheOrderOfTheClaims(int threads) {
    List<Claim> claims =
        claims(
            IntStream.range(0, 600)
                .mapToObj(i -> "claim a <= " + (i % 3 == 0 ? -i : 1000 + i) + "\n")
                .collect(Collectors.joining()));
    List<Result> results = ClaimQueue.decideAll(claims, Options.defaults().withThreads(threads));
    for (int i = 0; i < claims.size(); i++) {
      assertEquals(claims.get(i), results.get(i).claim());
      assertEquals(i % 3 == 0 ? "REFUTED" : "PROVED", results.get(i).verdict().label());
    }
  }

  private static List<Result> amongManyVariables(String statements) {
    String unused =
        IntStream.range(0, 50)
            .mapToObj(i -> "var u" + i + " in [" + i + ", inf]\n")
            .collect(Collectors.joining());
    return ClaimQueue.decideAll(claims(unused + statements), Options.defaults());
  }

  @Test
  void unusedVariablesChangeNoVerdictAndStayInTheWitness() {
    List<Result> results =
        amongManyVariables("var r in [1/pi, 2/pi]; assume b <= u3 - 1; claim u3 >= 1; claim a < 9");
    assertEquals("PROVED", results.get(0).verdict().label());
    assertEquals(57, results.get(0).claim().domain().variables().size());
    Verdict.Refuted refuted = (Verdict.Refuted) results.get(1).verdict();
    assertEquals(57, refuted.witness().points().get(0).coordinates().size());
  }

  @Test
  void anUnusedVariableWithNoValueStillEmptiesTheDomain() {
    Result result = amongManyVariables("var n in [0.2, 0.8] integer; claim a < 9").get(0);
    assertTrue(((Verdict.Proved) result.verdict()).isVacuous());
  }

  @Test
  void aClaimThatWasPostponedStillGetsItsWholeTimeout() {
    Options options = Options.defaults().withThreads(2).withTimeout(Duration.ofMillis(500));
    for (Result result : ClaimQueue.decideAll(claims(ENDLESS + ENDLESS), options)) {
      assertTrue(result.seconds() >= 0.5, result.verdict().explanation().toString());
    }
  }

  @Test
  void aFailureOfTheProverLosesNoOtherClaim() {
    Claim good = claims("claim a >= -1").get(0);
    Claim undeclared = new Claim("bad", Domain.of(), good.assertion());
    try (ClaimQueue queue = ClaimQueue.start(List.of(undeclared, good), Options.defaults())) {
      assertThrows(IllegalArgumentException.class, queue::next);
      assertEquals("PROVED", queue.next().verdict().label());
    }
  }

  @Test
  void afterCancellationNothingIsDecided() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Options options = Options.defaults().withMonitor(cancelled);
    for (Result result : ClaimQueue.decideAll(claims(ENDLESS + "claim a >= -1"), options)) {
      assertEquals(List.of("interrupted"), result.verdict().explanation());
    }
  }
}
