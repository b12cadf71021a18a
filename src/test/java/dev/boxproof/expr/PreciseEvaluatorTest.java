package dev.boxproof.expr;

import static dev.boxproof.support.RandomExpressions.X;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.support.RandomExpressions;
import dev.boxproof.support.RandomExpressions.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreciseEvaluatorTest {
  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3);
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.oneOf(RandomExpressions.samples(), RandomExpressions.extremeSamples());
  }

  private static PreciseEvaluator over(Sample sample, int bits) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    sample.box().forEach((x, side) -> box.put(x, PreciseInterval.of(side.lo(), side.hi(), bits)));
    return new PreciseEvaluator(box, bits);
  }

  /** Otherwise a certificate of a true search could fail to replay. */
  @Property(seed = "64", tries = 800)
  void showsWhateverDoublesShow(@ForAll("expressions") Expr f, @ForAll("samples") Sample sample) {
    Enclosures fast = new Enclosures(sample.box());
    PreciseEvaluator precise = over(sample, 64);
    for (Expr node : Graph.nodes(List.of(f, new Derivatives().partial(f, X)))) {
      Interval wide = fast.of(node);
      PreciseInterval narrow = precise.enclose(node);
      PreciseInterval limit =
          wide.isEmpty() ? PreciseInterval.empty(64) : PreciseInterval.of(wide.lo(), wide.hi(), 64);
      assertTrue(limit.contains(narrow), () -> node + ": " + narrow + " is not within " + wide);
      assertTrue(precise.isDefined(node) || !fast.isDefined(node), node::toString);
    }
  }

  @Property(seed = "65", tries = 300)
  void holdsTheValueAtAPointOfTheBox(
      @ForAll("expressions") Expr f, @ForAll("samples") Sample sample) {
    Map<Expr, PreciseInterval> point = new HashMap<>();
    sample.exactPoint().forEach((x, value) -> point.put(x, PreciseInterval.of(value, 300)));
    PreciseEvaluator atPoint = new PreciseEvaluator(point, 300);
    PreciseEvaluator overBox = over(sample, 64);
    assertTrue(overBox.enclose(f).contains(atPoint.enclose(f)));
    assertTrue(atPoint.isDefined(f) || !overBox.isDefined(f));
  }

  @ParameterizedTest
  @CsvSource({
    "1/x, 1e-300, 1, true",
    "1/x, 0, 1, false",
    "x^-2, -1, 0, false",
    "x^3, -1, 0, true",
    "sqrt(x), 0, 1, true",
    "sqrt(x), -1e-300, 1, false",
    "0*log(x), 0, 1, false",
    "x^0.3, 0, 1, true",
    "x^-0.3, 0, 1, false",
    "x^x, 0, 1, false",
    "x^(x + 1), 0, 1, true",
    "asin(x), -1, 1, true",
    "acos(x), -1.0000000000000002, 1, false",
    "tan(x), 0, 1.5707963267948966, true",
    "tan(x), 0, 1.5707963267948968, false"
  })
  void isDefinedUpToTheEdgeOfTheDomain(String text, double lo, double hi, boolean defined) {
    Expr f = ClaimParser.parseExpression(text, ClaimParser.parseBounds(List.of("x in [0, 1]")));
    Map<Expr, PreciseInterval> box = Map.of(X, PreciseInterval.of(lo, hi, 64));
    assertEquals(defined, new PreciseEvaluator(box, 64).isDefined(f));
  }

  @Test
  void refusesAVariableWithNoRange() {
    PreciseEvaluator evaluator = new PreciseEvaluator(Map.of(), 64);
    assertThrows(IllegalArgumentException.class, () -> evaluator.enclose(X.negate()));
  }
}
