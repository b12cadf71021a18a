package dev.boxproof.relax.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiftingTest {
  private static final Domain BOX = ClaimParser.parseBounds(List.of("x, y in [-2, 3]"));
  private static final double[] LOWER = {-2, -2};
  private static final double[] UPPER = {3, 3};

  private static Lifting lift(String text, boolean transforms) {
    return Lifting.of(
        BOX.symbols(),
        LOWER,
        UPPER,
        List.of(ClaimParser.parseExpression(text, BOX)),
        transforms,
        Options.defaults());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(x) + y", "x^2 + y", "atan(x)*y"})
  void cutsHoldOnARangeWhoseWidthOverflows(String text) {
    double[] lower = {-Double.MAX_VALUE, 0};
    double[] upper = {Double.MAX_VALUE, 1};
    List<Expr> outputs = List.of(ClaimParser.parseExpression(text, BOX));
    Lifting lifting = Lifting.of(BOX.symbols(), lower, upper, outputs, false, Options.defaults());
    OuterApproximation exact = lifting.on(new double[] {3, 1}, new double[] {3, 1});
    List<Cut> cuts = lifting.on(lower, upper).cuts();
    assertTrue(cuts.size() >= 2);
    cuts.forEach(cut -> assertTrue(excess(cut, exact).lo() <= 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1*x*y - x^3 + pi*y^2",
        "sin(3*x*y) + cos(x - y)*tan(x/3)",
        "x/y + 1/x^2",
        "sqrt(x)*log(y) + x^y + 2^x",
        "abs(x - y)*min(x, y^2) - max(x*y, 1)",
        "asin(x/2)*acos(y/3) + atan(x)*tanh(y) - sinh(x)/cosh(y)",
        "exp(-5*x)*(x + 2.5)/(1 + exp(-5*x) + exp(-4*y))",
        "(x + 2)^0.6*(y + 2)^0.9 - (x + 3)/(1 + y^2)^2",
        "-(x + 3)^2/(y + 3)^1.5 + (x + 3)^(y/2)",
        "x^2 - x*y + y^2"
      })
  void cutsAndBoundsHoldWhereTheOutputHasAValue(String text) {
    Lifting lifting = lift(text, true);
    int output = lifting.column(0);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 12; trial++) {
      double[] a = trial == 0 ? LOWER : inside(LOWER, UPPER, random);
      double[] b = trial == 0 ? UPPER : inside(a, UPPER, random);
      OuterApproximation node = lifting.on(a, b);
      List<Cut> cuts = new ArrayList<>(node.cuts());
      cuts.addAll(node.separate(random.doubles(lifting.columns(), -3, 3).toArray()));
      List<Cut> under = node.project(output, Curvature.CONVEX, a).stream().toList();
      List<Cut> over = node.project(output, Curvature.CONCAVE, b).stream().toList();
      for (int k = 0; k < 12; k++) {
        double[] x = inside(a, b, random);
        OuterApproximation exact = lifting.on(x, x);
        if (!exact.isEmpty()) {
          for (int column = 0; column < lifting.columns(); column++) {
            assertTrue(node.lower(column) <= exact.upper(column));
            assertTrue(node.upper(column) >= exact.lower(column));
          }
          cuts.forEach(cut -> assertTrue(excess(cut, exact).lo() <= 0));
          under.forEach(cut -> assertTrue(excess(cut, exact).lo() <= exact.upper(output)));
          over.forEach(cut -> assertTrue(excess(cut, exact).lo() <= -exact.lower(output)));
        }
      }
    }
  }

  @Test
  void aProjectedCutIsMcCormicksPlane() {
    Lifting lifting = lift("x*y", false);
    Cut cut =
        lifting
            .on(new double[] {1, 0.5}, new double[] {2, 3})
            .project(lifting.column(0), Curvature.CONVEX, new double[] {1.9, 2.9})
            .orElseThrow();
    assertEquals(new Cut(new int[] {0, 1}, new double[] {3, 2}, 6), cut);
  }

  @Test
  void aBoxWithoutValuesIsEmpty() {
    Lifting lifting = lift("log(x) + y", false);
    assertTrue(lifting.on(LOWER, new double[] {-1, 3}).isEmpty());
    assertFalse(lifting.on(LOWER, UPPER).isEmpty());
  }

  @Test
  void aBoxBeyondTheRootIsRefused() {
    Lifting lifting = lift("x*y", false);
    assertThrows(IllegalArgumentException.class, () -> lifting.on(LOWER, new double[] {3, 3.5}));
  }

  /** A point of the box that often lies on its boundary. */
  private static double[] inside(double[] lower, double[] upper, SplittableRandom random) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      double free = lower[i] + (upper[i] - lower[i]) * random.nextDouble(-0.2, 1.2);
      x[i] = Math.max(lower[i], Math.min(upper[i], free));
    }
    return x;
  }

  private static Interval excess(Cut cut, OuterApproximation exact) {
    Interval sum = Interval.point(-cut.bound());
    for (int i = 0; i < cut.columns().length; i++) {
      Interval value = Interval.of(exact.lower(cut.columns()[i]), exact.upper(cut.columns()[i]));
      sum = sum.add(value.multiply(Interval.point(cut.coefficients()[i])));
    }
    return sum;
  }
}
