package dev.boxproof.expr;

import static dev.boxproof.support.RandomExpressions.X;
import static dev.boxproof.support.RandomExpressions.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.ExactValue;
import dev.boxproof.support.RandomExpressions;
import dev.boxproof.support.RandomExpressions.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Derivatives at kinks and edges. Their values at smooth points are in ContainmentTest. */
class DerivativesTest {
  private static final Domain PLANE = ClaimParser.parseBounds(List.of("x, y in [-inf, inf]"));

  @Provide
  Arbitrary<Expr> kinked() {
    return RandomExpressions.piecewiseRational(3)
        .filter(f -> Graph.contains(f, e -> e.op().isPiecewise() && e.variables().contains(X)));
  }

  @Provide
  Arbitrary<Sample> samples() {
    return RandomExpressions.samples().filter(sample -> sample.ranges().get(0).width() > 0);
  }

  /** The two uses that proofs make of derivatives, on a segment along x, in exact arithmetic. */
  @Property(seed = "71", tries = 250)
  void theMeanValueTheoremsHoldWhereverTheDerivativesAreDefined(
      @ForAll("kinked") Expr f, @ForAll("samples") Sample sample) {
    Enclosures enclosures = new Enclosures(sample.box());
    Derivatives derivatives = new Derivatives();
    Expr slope = derivatives.partial(f, X);
    Expr bend = derivatives.partial(slope, X);
    Assume.that(enclosures.isDefined(f) && enclosures.isDefined(slope));

    Rational a = Rational.ofDouble(sample.ranges().get(0).lo());
    Rational b = Rational.ofDouble(sample.ranges().get(0).hi());
    Rational half = b.subtract(a).multiply(Rational.HALF);
    Rational left = valueAt(f, sample, a.add(half)).subtract(valueAt(f, sample, a)).divide(half);
    Rational right = valueAt(f, sample, b).subtract(valueAt(f, sample, a.add(half))).divide(half);
    assertTrue(enclosures.of(slope).contains(Enclosures.enclose(left)));
    assertTrue(enclosures.of(slope).contains(Enclosures.enclose(right)));
    if (enclosures.isDefined(bend)) {
      assertTrue(
          enclosures.of(bend).contains(Enclosures.enclose(right.subtract(left).divide(half))));
    }
  }

  private static Rational valueAt(Expr f, Sample sample, Rational x) {
    Map<Expr, Rational> point = new HashMap<>(sample.exactPoint());
    point.put(X, x);
    return ExactValue.of(f, point).orElseThrow();
  }

  @Example
  void smoothnessEndsAtKinksAndEdges() {
    assertEquals(2, smoothness("abs(x)", 0.5, 1));
    assertEquals(1, smoothness("abs(x)", 0, 1));
    assertEquals(1, smoothness("max(x, y)", 0, 1));
    assertEquals(1, smoothness("min(x^2, y) + x^2", 0, 1));
    assertEquals(2, smoothness("min(x, y)", 3, 4));
    assertEquals(0, smoothness("sqrt(x)", 0, 1));
    assertEquals(0, smoothness("sqrt(x^2)", -1, 1));
    assertEquals(1, smoothness("x^1.5", 0, 1));
    assertEquals(2, smoothness("x^2.5", 0, 1));
    assertEquals(0, smoothness("x^y", 0, 1));
    assertEquals(0, smoothness("asin(x)", 0, 1));
  }

  /** How many orders of derivative are defined with x in the range and y in [1, 2]. */
  private static int smoothness(String formula, double lo, double hi) {
    Expr f = ClaimParser.parseExpression(formula, PLANE);
    Enclosures enclosures = new Enclosures(Map.of(X, Interval.of(lo, hi), Y, Interval.of(1, 2)));
    Derivatives derivatives = new Derivatives();
    if (!derivatives.gradient(f, List.of(X, Y)).stream().allMatch(enclosures::isDefined)) {
      return 0;
    }
    return derivatives.hessian(f, List.of(X, Y)).stream().allMatch(enclosures::isDefined) ? 2 : 1;
  }

  @Example
  void theSlopeAtAKinkSpansBothSides() {
    Expr slope = new Derivatives().partial(ClaimParser.parseExpression("max(2*x, -x)", PLANE), X);
    assertEquals(Interval.of(-1, 2), new Enclosures(Map.of(X, Interval.ZERO)).of(slope));
    assertEquals(Interval.point(2), new Enclosures(Map.of(X, Interval.ONE)).of(slope));
  }
}
