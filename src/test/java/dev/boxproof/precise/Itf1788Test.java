package dev.boxproof.precise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Itf1788;
import dev.boxproof.support.Itf1788.Ends;
import dev.boxproof.support.Itf1788.Vector;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Itf1788Test {
  /**
   * A vector gives the tightest enclosure in doubles. Any true enclosure, rounded outward to
   * doubles, must hold it; ours must also be no more than a few doubles wider.
   */
  @ParameterizedTest
  @CsvSource({"53, 2", "200, 1"})
  void enclosesEveryCoreVectorTightly(int bits, int spareDoubles) {
    List<Vector> vectors = Itf1788.read(Itf1788.CORE);
    assertEquals(Itf1788.CORE_COUNT, vectors.size());
    for (Vector vector : vectors) {
      PreciseInterval result = evaluate(vector, bits);
      Ends expected = vector.expected();
      assertEquals(expected.isEmpty(), result.isEmpty(), vector.source());
      if (!expected.isEmpty()) {
        double lo =
            result.lowerRational().map(Rational::doubleDown).orElse(Double.NEGATIVE_INFINITY);
        double hi = result.upperRational().map(Rational::doubleUp).orElse(Double.POSITIVE_INFINITY);
        assertTrue(lo <= expected.lo() && expected.hi() <= hi, "unsound: " + vector.source());
        assertTrue(-lo <= above(-expected.lo(), spareDoubles), "loose: " + vector.source());
        assertTrue(hi <= above(expected.hi(), spareDoubles), "loose: " + vector.source());
      }
    }
  }

  private static double above(double x, int steps) {
    return steps == 0 ? x : above(Math.nextUp(x), steps - 1);
  }

  private static PreciseInterval argument(Vector vector, int index, int bits) {
    Ends ends = vector.argument(index);
    return ends.isEmpty()
        ? PreciseInterval.empty(bits)
        : PreciseInterval.of(ends.lo(), ends.hi(), bits);
  }

  private static PreciseInterval evaluate(Vector vector, int bits) {
    PreciseInterval x = argument(vector, 0, bits);
    return switch (vector.operation()) {
      case "neg" -> x.negate();
      case "add" -> x.add(argument(vector, 1, bits));
      case "sub" -> x.subtract(argument(vector, 1, bits));
      case "mul" -> x.multiply(argument(vector, 1, bits));
      case "div" -> x.divide(argument(vector, 1, bits));
      case "pow" -> x.pow(argument(vector, 1, bits));
      case "min" -> x.min(argument(vector, 1, bits));
      case "max" -> x.max(argument(vector, 1, bits));
      case "pown" -> x.pown(vector.exponent());
      case "recip" -> x.pown(-1);
      case "sqr" -> x.sqr();
      case "sqrt" -> x.sqrt();
      case "exp" -> x.exp();
      case "log" -> x.log();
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
      default -> throw new IllegalArgumentException(vector.source());
    };
  }
}
