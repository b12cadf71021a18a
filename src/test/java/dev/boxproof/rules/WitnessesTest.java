package dev.boxproof.rules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Witness;
import dev.boxproof.proof.Witness.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A witness is confirmed, and its neighbour that just fails to refute the claim is not. */
class WitnessesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | VIOLATION | 0.1     | var x in [0, 0.1]; claim x < 0.1
          false | VIOLATION | 0.1     | var x in [0, 0.1]; claim x <= 0.1
          false | VIOLATION | 0.1     | var x in [0, 0.1 - 1e-40]; claim x < 0.1
          false | VIOLATION | 1       | var x in [0, 1]; claim x <= 0.5 within 0.5
          false | VIOLATION | 0.5     | var x in [0, 1] integer; claim x^2 >= x
          false | VIOLATION | 1       | var x in [0, 1]; assume x < 1; claim x < 1
          false | VIOLATION | -1      | var x in [-1, 1]; assume sqrt(x)^2 <= 1; claim x >= 0
          false | VIOLATION | -1      | var x in [-1, 1]; assume x^(x + 3) <= 1; claim x >= 0
          true  | VIOLATION | 1       | var x in [1, 2]; claim sin(pi*x)^2 > 0
          false | VIOLATION | 1       | var x in [0, 1]; claim convex(x)
          true  | UNDEFINED | 0       | var x in [0, 1]; claim 0*log(x) <= 0
          false | UNDEFINED | 0       | var x in [0, 1]; claim sqrt(x) + x^0 <= 2
          true  | UNDEFINED | 0       | var x in [0, 1]; claim x^x <= 1
          true  | UNDEFINED | 0       | var x in [0, 1]; claim gconcave(x, t -> log(t))
          true  | CHORD     | 0 1     | var x in [0, 1]; claim convex(x - 1e-40*x^2)
          false | CHORD     | 0 1     | var x in [0, 1]; claim convex(x)
          false | CHORD     | 0 1     | var x in [0, 1]; claim gconvex(sqrt(x))
          false | CHORD     | 0 1     | var x in [0, 1]; claim gconvex(min(x, 0.5))
          true  | CHORD     | 0 1     | var x in [0, 1]; claim gconvex(x*(1 - x))
          false | CHORD     | 0 1     | var x in [0, 1]; claim gconvex(sqrt(x), t -> t^2)
          true  | NOT_INCREASING | 1 -1 | var x in [-1, 1]; claim gconvex(x, t -> t^2)
          false | NOT_INCREASING | 1 -1 | var x in [-1, 1]; claim gconvex(x^2, t -> t)
          false | NOT_INCREASING | 0 1  | var x in [-1, 1]; claim gconcave(x, t -> 1e-40*t)
          true  | POLE      | 1 2     | var x in [1, 2]; claim 1/(x^2 - 2)^2 >= 0
          true  | POLE      | 1 2     | var x in [1, 2]; claim tan(x)^2 >= 0
          false | POLE      | 1 2     | var x in [1, 2] integer; claim 1/(x^2 - 2)^2 >= 0
          false | POLE      | 1 2     | var x in [1, 2]; assume (x^2 - 2)^2 >= 0.1; claim 1/(x^2 - 2)^2 >= 0
          false | POLE      | 1 2     | var x in [1, 2]; claim (x^2 - 2)^2/x >= 0
          true  | FEASIBLE_BOX | 1.414 1.415 | var x in [1, 2]; assume x^2 = 2; claim x <= 1.41
          false | FEASIBLE_BOX | 1.414 1.415 | var x in [1, 2]; assume x^2 = 2; claim x <= 1.4143
          false | FEASIBLE_BOX | 1.415 1.416 | var x in [1, 2]; assume x^2 = 2; claim x <= 1.41
          """)
  void confirmsOnlyCounterexamples(boolean refutes, Kind kind, String values, String text) {
    List<Point> points =
        Stream.of(values.split(" ")).map(x -> new Point(Map.of("x", Rational.parse(x)))).toList();
    Claim claim = Trying.claim(text);
    Witness witness = new Witness(kind, points);
    if (refutes) {
      assertDoesNotThrow(() -> Witnesses.confirm(claim, witness));
    } else {
      assertThrows(InvalidStepException.class, () -> Witnesses.confirm(claim, witness));
    }
  }
}
