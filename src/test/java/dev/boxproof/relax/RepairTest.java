package dev.boxproof.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private static Optional<Repair> repair(String text) {
    Result result =
        Prover.decide(ClaimParser.parse("test", text).claims().get(0), Options.defaults());
    assertEquals("REFUTED", result.verdict().label());
    return Repair.of(result, Options.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var x in [0, 1]; claim x^2 >= x | 0.25",
        "var x in [0, 1]; claim x^2 > x | 0.25",
        "var x in [0, 1]; claim x^2 >= x within 0.2 | 0.05",
        "var x in [0, 1]; claim convex_relaxation(x, x^2) | 0.25",
        "var x, y in [0, 2]; assume x + y <= 2; claim x*y <= 0.5 | 0.5",
        "var n in [0, 5] integer; claim (n - 2.5)^2 >= 1 | 0.75",
        "var x in [0, 1]; claim sqrt(x) >= x + 1e-25*x | 1e-25",
        "var x, y in [0, 1]; claim x*y >= x + y - 1 + 1e-60 | 1e-60"
      })
  void theShiftIsValidAndWithinOnePercent(String claim, String smallest) {
    Repair repair = repair(claim).orElseThrow();
    assertTrue(repair.needed().compareTo(Rational.parse(smallest)) <= 0);
    assertTrue(repair.shift().compareTo(Rational.parse(smallest)) > 0);
    assertTrue(repair.isNearlySmallest());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in [-1, 1]; claim convex(x^3)",
        "var x in [-1, 4]; claim sqrt(x) <= 1",
        "var x in [0, 1]; claim convex_relaxation(sqrt(x), x)",
        "var x in [0, 1]; claim x > 0"
      })
  void thereIsNoneWhereNoShiftMendsTheClaimOrNoneIsSmallest(String claim) {
    assertEquals(Optional.empty(), repair(claim));
  }
}
