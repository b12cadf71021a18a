package dev.boxproof.prove.tactic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** McCormick estimators as people write them, with exact coefficients and no slack. */
class EstimatesTest {
  private static String verdict(String text) {
    return Prover.decide(ClaimParser.parse("test", text).claims().get(0), Options.defaults())
        .verdict()
        .label();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x, y, z in [1, 2]; let w = min(x + 2*y - 2, 2*x + y - 2);"
            + " claim min(w + 4*z - 4, 2*w + z - 2) >= x*y*z",
        "var x, y, z, v in [-1, 1]; let a = max(x + y - 1, -x - y - 1);"
            + " let b = min(z - v + 1, v - z + 1); claim x*y - z*v >= a - b",
        "var x, y in [0, 1]; claim exp(x*y) >= exp(max(0, x + y - 1))",
        "var x, y in [1, 2]; claim log(min(x + 2*y - 2, 2*x + y - 2)) >= log(x*y)",
        "var x, y in [0, 1]; claim min(exp(1)*x, x + ((exp(1) - 1)*y + 1) - 1) >= x*exp(y)",
        "var x in [1, 4]; var y in [1, 3]; claim x/y >= ((x + 2)/3)^2/y",
        "var x, y in [0, 4]; claim sqrt(x)*sqrt(y) >= max(0, x + y - 4)",
        "var x, y in [-1, 1]; claim (x*y)^2 >= max(max(x + y - 1, -x - y - 1),"
            + " max(-min(x - y + 1, y - x + 1), 0))^2"
      })
  void isProvedButNotWhenMovedByAHair(String claim) {
    assertEquals("PROVED", verdict(claim));
    assertEquals("REFUTED", verdict(claim + " + 1e-12"));
  }
}
