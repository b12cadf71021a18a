package dev.boxproof.enclose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.support.RandomExpressions;
import dev.boxproof.support.RandomExpressions.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractorTest {
  private static final Expr X = RandomExpressions.X;

  private static Contractor.Ranges requiring(String expression, Interval range) {
    Expr f =
        ClaimParser.parseExpression(expression, ClaimParser.parseBounds(List.of("x in [0, 1]")));
    Contractor.Ranges ranges = new Contractor(List.of(X), List.of(f)).start();
    ranges.restrict(f, range);
    return ranges;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 + 1        | 2 | 5 | -2 | 2
          -x^3           | 1 | 8 | -2 | -1
          1/(2*x)        | 1 | 2 | 0.25 | 0.5
          2^x            | 1 | 8 | 0 | 3
          sqrt(abs(x))   | 1 | 2 | -4 | 4
          min(x, 5)      | 1 | 2 | 1 | 2
          log(exp(x))    | 1 | 2 | 1 | 2
          """)
  void boundsAnUnboundedVariable(String f, double least, double most, double lo, double hi) {
    Contractor.Ranges ranges = requiring(f, Interval.of(least, most));
    assertTrue(ranges.propagate());
    assertEquals(lo, ranges.of(X).lo(), 1e-12);
    assertEquals(hi, ranges.of(X).hi(), 1e-12);
  }

  @Test
  void noticesThatNoPointIsLeft() {
    assertFalse(requiring("sqrt(x - 1) + log(-x)", Interval.ENTIRE).propagate());
  }

  @Property(tries = 1500, seed = "11")
  void keepsEveryPointThatMeetsTheRestrictions(
      @ForAll("expressions") Expr f, @ForAll("samples") Sample sample) {
    Map<Expr, Interval> point = new HashMap<>();
    for (int i = 0; i < sample.point().size(); i++) {
      point.put(RandomExpressions.VARIABLES.get(i), Interval.point(sample.point().get(i)));
    }
    Enclosures atPoint = new Enclosures(point);
    if (atPoint.isDefined(f)) {
      Contractor.Ranges ranges = new Contractor(RandomExpressions.VARIABLES, List.of(f)).start();
      sample.box().forEach(ranges::restrict);
      ranges.restrict(f, atPoint.of(f));
      for (int pass = 0; pass < 2; pass++) {
        assertTrue(ranges.propagate());
      }
      point.forEach((variable, value) -> assertTrue(ranges.of(variable).contains(value)));
    }
  }

  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3);
  }

  @Provide
  Arbitrary<Sample> samples() {
    return RandomExpressions.samples();
  }
}
