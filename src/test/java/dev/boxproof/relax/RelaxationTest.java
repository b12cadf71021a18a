package dev.boxproof.relax;

import static dev.boxproof.claim.Curvature.CONCAVE;
import static dev.boxproof.claim.Curvature.CONVEX;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelaxationTest {
  private static Domain box(String ranges) {
    return ClaimParser.parseBounds(List.of(ranges.split(";", -1)));
  }

  private static Relaxation relax(String f, String ranges, Curvature side, Method method) {
    Domain box = box(ranges);
    return Relaxation.of(
        ClaimParser.parseExpression(f, box), box, side, method, Options.defaults());
  }

  private static double valueAt(Expr e, Point point) {
    return new Enclosures(Map.of()).of(e.substitute(point.substitution())).midpoint();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x*y | x in [0.1, 2]; y in [-1, 3] | CONVEX | max(-x + 0.1*y + 0.1, 3*x + 2*y - 6)",
        "x^2 | x in [0.1, 2] | CONCAVE | 2.1*x - 0.2",
        "sin(x) | x in [0, pi] | CONCAVE | sin(x)",
        "sin(x) | x in [0, pi] | CONVEX | 0",
        "abs(x) | x in [-1, 3] | CONCAVE | 0.5*x + 1.5",
        "max(x, y) | x, y in [0, 1] | CONCAVE | min(x + y, 1)",
        "x^2 + exp(y) | x, y in [-inf, inf] | CONVEX | x^2 + exp(y)",
        "exp(x*y) | x, y in [0, 1] | CONVEX | exp(max(0, x + y - 1))",
        "x^0.5*y^0.6*z^0.7 | x, y, z in [0, 1] | CONCAVE | min(z^0.7, min(y^0.6, x^0.5))"
      })
  void factorableEnvelopesAreExactWhereTheyCanBe(
      String f, String ranges, Curvature side, String expected) {
    assertEquals(expected, relax(f, ranges, side, Method.FACTORABLE).estimator().toString());
  }

  /** The expected totals are the integrals of the true envelopes' gaps. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^3 | x in [-1, 2] | CONVEX | 0.421875",
        "cos(x) | x in [0, 2*pi] | CONCAVE | 6.283185",
        "x*y | x, y in [0, 1] | CONVEX | 0.0833333"
      })
  void totalGapsAreThoseOfTheEnvelopes(String f, String ranges, Curvature side, double total) {
    Gaps gaps = relax(f, ranges, side, Method.FACTORABLE).gaps();
    assertEquals(total, gaps.totalEstimate(), 1e-4 * total);
    assertTrue(gaps.total().contains(gaps.totalEstimate()));
    assertTrue(gaps.total().width() <= 0.01 * total);
  }

  @Test
  void aFractionGetsTheCurvedPartOfItsEnvelope() {
    String ranges = "x in [1, 4]; y in [1, 3]";
    Expr under = relax("x/y", ranges, CONVEX, Method.FACTORABLE).estimator();
    // (x + 2)^2/(9*y) is 9/8 here, where McCormick's planes give only 1.
    assertEquals(1.125, valueAt(under, ClaimParser.parsePoint("x=2.5, y=2", box(ranges))), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^0.5*y^0.7 | x, y in [0, 2] | CONCAVE | Proposition 11(i)",
        "x^0.5/y | x, y in [1, 2] | CONCAVE | Proposition 11(ii)",
        "x^2/y^1.5 | x in [0, 2]; y in [1, 3] | CONVEX | Proposition 10",
        "-(x*(1 - y^2)) | x, y in [0, 1] | CONVEX | Proposition 16",
        "x/(1 + y^2) | x in [1, 2]; y in [-3, 3] | CONCAVE | Proposition 17",
        "exp(x)/sqrt(y) + (x + y)^2/(1 + y)^1.5 | x, y in [1, 2] | CONVEX | Proposition 18",
        "sqrt(x)*exp(-x) | x in [0.1, 3] | CONCAVE | Proposition 19"
      })
  void aTransformationNamesItsProposition(String f, String ranges, Curvature side, String source) {
    Relaxation relaxation = relax(f, ranges, side, Method.TRANSFORM);
    assertEquals(Method.TRANSFORM, relaxation.method());
    assertFalse(relaxation.isWeakened());
    assertTrue(relaxation.claims().contains(source), relaxation.claims());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x*y | x, y in [-1, 1] | CONCAVE | TRANSFORM | changes sign",
        "x*y | x, y in [1, 2] | CONVEX | TRANSFORM | need one positive exponent",
        "sqrt(x)*exp(-x) | x in [0, 3] | CONCAVE | TRANSFORM | reaches 0",
        "x^2*y | x, y in [1, 2] | CONCAVE | RECURSIVE | no two concave factors",
        "x^0.5*y^0.6*z | x, y, z in [1, 2] | CONVEX | RECURSIVE | from above only"
      })
  void aMethodThatDoesNotApplySaysWhy(
      String f, String ranges, Curvature side, Method method, String reason) {
    Relaxation relaxation = relax(f, ranges, side, method);
    assertEquals(Method.FACTORABLE, relaxation.method());
    assertTrue(relaxation.claims().contains(reason), relaxation.claims());
  }

  @Test
  void theBestIsAsGoodAsEachMethodEverywhere() {
    String f = "x^0.5*y^0.6*z^0.7";
    String ranges = "x, y, z in [0.1, 2]";
    Expr best = relax(f, ranges, CONCAVE, Method.BEST).estimator();
    for (Method method : List.of(Method.FACTORABLE, Method.TRANSFORM, Method.RECURSIVE)) {
      Expr other = relax(f, ranges, CONCAVE, method).estimator();
      for (String text : List.of("x=1,y=1,z=1", "x=0.1,y=1,z=2", "x=1,y=0.9,z=0.11")) {
        Point point = ClaimParser.parsePoint(text, box(ranges));
        assertTrue(valueAt(best, point) <= valueAt(other, point) + 1e-12);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^0.5*y^0.7 | x, y in [0.1, 2] | CONCAVE | x=0.7,y=1.3",
        "x*y | x, y in [0, 1] | CONCAVE | x=0.5,y=0.5",
        "exp(x) + y/x | x in [0.1, pi]; y in [1, 2] | CONVEX | x=0.1,y=1/3 + 1"
      })
  void aCutTouchesTheEstimatorAndIsValidInDoubles(
      String text, String ranges, Curvature side, String at) {
    Domain box = box(ranges);
    Point point = ClaimParser.parsePoint(at, box);
    Relaxation relaxation = relax(text, ranges, side, Method.BEST);
    Expr plane = relaxation.cut(point).orElseThrow().toExpr(box.symbols());
    assertEquals(valueAt(relaxation.estimator(), point), valueAt(plane, point), 1e-7);
    Assertion bounds =
        new Assertion.Relaxation(side, plane, ClaimParser.parseExpression(text, box), Expr.ZERO);
    assertInstanceOf(
        Verdict.Proved.class,
        Prover.decide(new Claim("cut", box, bounds), Options.defaults()).verdict());
  }

  @Test
  void aLinearRelaxationTightensOnEachNewBox() {
    Domain box = box("x in [-6, 6]");
    Expr sigmoid = ClaimParser.parseExpression("1/(1 + exp(-x))", box);
    LinearRelaxation relaxation = LinearRelaxation.of(sigmoid, box, Options.defaults());
    Plane atRoot = relaxation.on(new double[] {-6}, new double[] {6}).over(0).orElseThrow();
    // Equation 44 gives 0.997938 + 0.165842*log(1/2), and the factorable scheme only 0.995.
    assertEquals(0.882985, atRoot.constant(), 1e-5);
    LinearRelaxation.Node part = relaxation.on(new double[] {-0.1}, new double[] {0.1});
    assertEquals(0.5, part.over(0).orElseThrow().constant(), 1e-3);
    assertTrue(part.under(0).orElseThrow().constant() <= 0.5);
    assertTrue(Interval.of(0.475, 0.525).contains(part.range()));
    assertThrows(IllegalArgumentException.class, () -> part.over(0, 0));
  }

  @Test
  void whatHasNoEstimatorIsRefused() {
    assertThrows(
        NoEstimatorException.class, () -> relax("x^2", "x in [0, inf]", CONCAVE, Method.BEST));
    assertThrows(
        IllegalArgumentException.class, () -> relax("log(x)", "x in [0, 1]", CONCAVE, Method.BEST));
    assertThrows(
        IllegalArgumentException.class,
        () -> relax("x^2", "x in [0, inf]", CONVEX, Method.BEST).gaps());
  }
}
