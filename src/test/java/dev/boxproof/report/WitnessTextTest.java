package dev.boxproof.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.proof.Witness;
import dev.boxproof.proof.Witness.Kind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WitnessTextTest {
  private static List<String> lines(String assertion, Kind kind, String... values) {
    Claim claim =
        ClaimParser.parse("test", "var x in [-2, 800]; claim " + assertion).claims().get(0);
    var points =
        Arrays.stream(values).map(x -> ClaimParser.parsePoint("x=" + x, claim.domain())).toList();
    return WitnessText.lines(claim, new Witness(kind, points));
  }

  @Test
  void theSidesHaveEnoughDigitsToDiffer() {
    assertEquals(
        List.of(
            "false at x = 1",
            "left side  = 2.7182818284590452353602874713526...",
            "right side = 2.7182818284590452353602874713",
            "off by 5.26...e-29"),
        lines("exp(x) <= 2.7182818284590452353602874713", Kind.VIOLATION, "1"));
  }

  @Test
  void valuesMayOverflowDoubles() {
    assertEquals(
        "estimator = 2.72637...e347",
        lines("convex_relaxation(exp(x), 1)", Kind.VIOLATION, "800").get(1));
  }

  @Test
  void aStrictClaimFailsAtEquality() {
    assertEquals(
        "the two are equal, but the claim is strict", lines("x^2 < 1", Kind.VIOLATION, "1").get(3));
  }

  @Test
  void theInnermostPartWithoutAValueIsNamed() {
    assertEquals(
        List.of("undefined at x = -1", "log(x + 1) = log(0) has no value"),
        lines("sqrt(x + 2) + 1/log(x + 1) >= 0", Kind.UNDEFINED, "-1"));
  }

  @Test
  void aChordIsComparedWithTheTransformedFunction() {
    assertEquals(
        List.of(
            "G(f) is not concave between a and b",
            "a: x = 0",
            "b: x = 2",
            "G(f) at the midpoint = 1",
            "the chord there      = 4"),
        lines("gconcave(x, t -> t^3)", Kind.CHORD, "0", "2"));
  }

  @Test
  void withNoTransformTheMidpointIsComparedWithBothEnds() {
    assertEquals(
        List.of("f(a) = -1", "f(b) = -1", "f at the midpoint = 0"),
        lines("gconvex(-x^2)", Kind.CHORD, "-1", "1").subList(3, 6));
  }

  @Test
  void aFallingTransformShowsBothOrders() {
    assertEquals(
        List.of("f(a) = 0", "f(b) = 1", "G(f(a)) = 0", "G(f(b)) = -1"),
        lines("gconvex(x, t -> -t)", Kind.NOT_INCREASING, "0", "1").subList(3, 7));
  }
}
