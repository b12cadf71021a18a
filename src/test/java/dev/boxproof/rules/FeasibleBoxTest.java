package dev.boxproof.rules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.InvalidStepException;
import java.util.LinkedHashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeasibleBoxTest {
  private static final String ROOT_TWO = "x=1.41:1.42";

  /** The box is written {@code x=1:2 y=3}. */
  private static void confirm(String statements, String box) {
    Domain domain = ClaimParser.parse("test", statements).domain();
    Map<String, Rational> lower = new LinkedHashMap<>();
    Map<String, Rational> upper = new LinkedHashMap<>();
    for (String range : box.split(" ", -1)) {
      String[] parts = range.split("[=:]", -1);
      lower.put(parts[0], Rational.parse(parts[1]));
      upper.put(parts[0], Rational.parse(parts[parts.length - 1]));
    }
    FeasibleBox.confirm(domain, new Point(lower), new Point(upper));
  }

  private static void assertRejected(String reason, String statements, String box) {
    String message =
        assertThrows(InvalidStepException.class, () -> confirm(statements, box)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x in [0, 2]; assume x^2 = 2                                   | x=1.41:1.42
          var x in [1.41, 1.42]; assume x^2 = 2                             | x=1.41:1.42
          var x in [0, 2]; assume x^2 = 2; assume x > 1.409                 | x=1.41:1.42
          var x in [0, 2]; assume x^2 <= 2; assume x^2 >= 2                 | x=1.41:1.42
          var x in [0, 2]; assume x^2 = 2; assume 3*x^2 - 6 = 0             | x=1.41:1.42
          var x, y in [0, 2]; assume x^2 + y = 2; assume x*y = 0            | x=1.41:1.42 y=0
          var x, y in [0, 2]; assume x^2 + y^2 = 1; assume x = y            | x=0.7:0.71 y=0.7:0.71
          var x in [0, 2]; var n in [0, 5] integer; assume exp(x) = n       | x=1.09:1.1 n=3
          var x in [0, 2]; assume sqrt(x)*sqrt(x) = 2                       | x=2
          var x in [-2, 2]; assume max(x, 2*x - 1.4142) = sqrt(2)           | x=1.414:1.4144
          """)
  void accepts(String statements, String box) {
    assertDoesNotThrow(() -> confirm(statements, box));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Krawczyk     | var x in [0, 2]; assume x^2 = 2                     | x=1.41:1.41421356
          Krawczyk     | var x in [0, 2]; assume x^2 = 2                     | x=1.41421357:1.42
          Krawczyk     | var x in [-1, 2]; assume x^2 + 1e-30 = 0            | x=-0.01:0.02
          range of x   | var x in [1.4100001, 2]; assume x^2 = 2             | x=1.41:1.42
          range of x   | var x in [0, 1.4199999]; assume x^2 = 2             | x=1.41:1.42
          out of order | var x in [0, 2]; assume x^2 = 2                     | x=1.42:1.41
          no value for | var x, y in [0, 2]; assume x^2 = 2                  | x=1.41:1.42
          an integer   | var x in [0, 2] integer; assume x^2 = 2             | x=1.41:1.42
          an integer   | var x in [0, 2] integer                             | x=1.5
          assumption 2 | var x in [0, 2]; assume x^2 = 2; assume x^2 > 2     | x=1.41:1.42
          assumption 1 | var x in [0, 2]; assume x^2 = 2                     | x=1.4142135623731
          2 equations  | var x in [0, 2]; assume x^2 = 2; assume x >= 1.415  | x=1.41:1.42
          2 equations  | var x in [0, 2]; assume x^2 = 2; assume x^2 = 2.0001 | x=1.41:1.42
          1 equations  | var x, y in [0, 2]; assume x^2 + y = 2              | x=1.41:1.42 y=0:1e-9
          singular     | var x, y in [0, 2]; assume x = y; assume x = y + 1e-9 | x=0.9:1.1 y=0.9:1.1
          no value in  | var x in [0, 2]; assume x^2 + 0*log(x - 1.415) = 2  | x=1.41:1.42
          no value in  | var x in [-1, 1]; assume 1/x = 0                    | x=-0.1:0.1
          no value in  | var x, y in [-2, 2]; assume x^y = 2                 | x=-1.42:-1.41 y=2
          derivative   | var x in [0, 1]; assume sqrt(x) = 0.1               | x=0:0.02
          """)
  void rejects(String reason, String statements, String box) {
    assertRejected(reason, statements, box);
  }

  @Test
  void aZeroInEachCoordinateIsNotEnough() {
    String nearlyParallel = "var x, y in [-9, 9]; assume x + y = 0; assume x + 1.001*y = 0.002";
    assertRejected("Krawczyk", nearlyParallel, "x=-1:1 y=-1:1");
    assertDoesNotThrow(() -> confirm(nearlyParallel, "x=-2.1:-1.9 y=1.9:2.1"));
  }

  @Property(tries = 60, seed = "7")
  void neverAcceptsABoxBesideTheRoot(@ForAll @IntRange(min = 1, max = 50_000) int offset) {
    Rational square = Rational.parse("1.42").pow(2).add(Rational.of(offset, 100_000_000L));
    assertRejected("Krawczyk", "var x in [0, 2]; assume x^2 = " + square, ROOT_TWO);
  }
}
