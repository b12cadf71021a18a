package dev.boxproof.prove.tactic;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplifyingTest {
  private static Verdict decide(String text) {
    return Prover.decide(ClaimParser.parse("test", text).claims().get(0), Options.defaults())
        .verdict();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in [1, 1.2]; let u = tan(x^-1.3); claim u^log(x)*u >= u^(log(x) + 1)",
        "var x in [-pi/2, pi/2]; claim asin(sin(x)) >= x",
        "var x in [0, pi]; claim acos(cos(x)) >= x"
      })
  void provesIdentities(String text) {
    assertInstanceOf(Verdict.Proved.class, decide(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in [0, 1.5707963267948966192314]; claim asin(sin(x)) >= x",
        "var x in [-1e-30, 1]; claim acos(cos(x)) <= x"
      })
  void refutesThemJustBeyondTheirRange(String text) {
    assertInstanceOf(Verdict.Refuted.class, decide(text));
  }
}
