package dev.boxproof.interval;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Itf1788;
import dev.boxproof.support.Itf1788.Ends;
import dev.boxproof.support.Itf1788.Vector;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds {@link Interval} to the ITF1788 vectors, whose results are the tightest possible. */
class IntervalVectorsTest {
  /** The documented excess over the tightest result. Operations not listed have none. */
  private static final Map<String, Integer> ULPS =
      Map.ofEntries(
          entry("pown", 6),
          entry("pow", 6),
          entry("exp", 3),
          entry("log", 3),
          entry("log2", 1),
          entry("log10", 1),
          entry("sin", 3),
          entry("cos", 3),
          entry("tan", 5),
          entry("asin", 3),
          entry("acos", 3),
          entry("atan", 3),
          entry("sinh", 8),
          entry("cosh", 8),
          entry("tanh", 8));

  @Test
  void enclosesEveryCoreVectorWithinTheStatedUlps() {
    List<Vector> vectors = Itf1788.read(Itf1788.CORE);
    assertEquals(Itf1788.CORE_COUNT, vectors.size());
    vectors.forEach(IntervalVectorsTest::check);
  }

  @Test
  void enclosesOtherLogarithmsAndSetOperations() {
    List<Vector> vectors = Itf1788.read(Set.of("log2", "log10", "convexHull", "intersection"));
    assertFalse(vectors.isEmpty());
    vectors.forEach(IntervalVectorsTest::check);
  }

  @Test
  void measuresAsTheStandardDoes() {
    List<Vector> vectors = Itf1788.read(Set.of("mid", "wid", "mag", "mig"));
    assertFalse(vectors.isEmpty());
    for (Vector vector : vectors) {
      Interval x = interval(vector.argument(0));
      double actual =
          switch (vector.operation()) {
            case "mid" -> x.midpoint();
            case "wid" -> x.width();
            case "mag" -> x.magnitude();
            default -> x.mignitude();
          };
      assertEquals(Itf1788.number(vector.results().get(0)) + 0.0, actual + 0.0, vector.source());
    }
  }

  @Test
  void readsTheStandardsLiterals() {
    List<Vector> vectors = Itf1788.read(Set.of("b-textToInterval"));
    assertFalse(vectors.isEmpty());
    for (Vector vector : vectors) {
      String text = vector.arguments().get(0).replace("\"", "");
      if (vector.results().contains("UndefinedOperation")) {
        assertThrows(NumberFormatException.class, () -> Interval.parse(text), vector.source());
      } else if (!vector.results().contains("PossiblyUndefinedOperation")) {
        // A decimal result is read to nearest, so it may lie one double inside the literal.
        int ulps = vector.results().get(0).matches("(?i).*0x.*") ? 0 : 1;
        assertWithin(ulps, interval(vector.expected()), Interval.parse(text), vector.source());
      }
    }
  }

  private static void check(Vector vector) {
    int ulps = ULPS.getOrDefault(vector.operation(), 0);
    assertWithin(ulps, interval(vector.expected()), apply(vector), vector.source());
  }

  private static void assertWithin(int ulps, Interval tightest, Interval actual, String source) {
    double lo = tightest.lo();
    double hi = tightest.hi();
    for (int i = 0; i < ulps && !tightest.isEmpty(); i++) {
      lo = Math.nextDown(lo);
      hi = Math.nextUp(hi);
    }
    assertTrue(actual.contains(tightest), () -> source + " is not enclosed by " + actual);
    assertTrue(Interval.of(lo, hi).contains(actual), () -> source + " is far inside " + actual);
  }

  private static Interval apply(Vector vector) {
    Interval x = interval(vector.argument(0));
    if (vector.operation().equals("pown")) {
      return x.pown(vector.exponent());
    }
    Interval y = interval(vector.argument(vector.arguments().size() - 1));
    return switch (vector.operation()) {
      case "neg" -> x.negate();
      case "add" -> x.add(y);
      case "sub" -> x.subtract(y);
      case "mul" -> x.multiply(y);
      case "div" -> x.divide(y);
      case "recip" -> x.reciprocal();
      case "sqr" -> x.sqr();
      case "sqrt" -> x.sqrt();
      case "pow" -> x.pow(y);
      case "exp" -> x.exp();
      case "log" -> x.log();
      case "log2" -> x.log2();
      case "log10" -> x.log10();
      case "sin" -> x.sin();
      case "cos" -> x.cos();
      case "tan" -> x.tan();
      case "asin" -> x.asin();
      case "acos" -> x.acos();
      case "atan" -> x.atan();
      case "sinh" -> x.sinh();
      case "cosh" -> x.cosh();
      case "tanh" -> x.tanh();
      case "abs" -> x.abs();
      case "min" -> x.min(y);
      case "max" -> x.max(y);
      case "convexHull" -> x.hull(y);
      case "intersection" -> x.intersect(y);
      default -> throw new IllegalArgumentException(vector.source());
    };
  }

  private static Interval interval(Ends ends) {
    return Interval.of(ends.lo(), ends.hi());
  }
}
