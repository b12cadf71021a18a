package dev.boxproof.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.model.Solution.Status;
import dev.boxproof.precise.Rational;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionReaderTest extends ReaderTestBase {
  private static final List<Double> POINT = List.of(1.5, 0.25, 1.0);
  private static final String AMPL = "Options|3|1|1|0|2|0|3|3|1.5|.25|1|";

  private Solution read(String model, byte[] content) {
    return SolutionReader.read(write("answer", content), model(model));
  }

  private Solution read(String model, String text) {
    return read(model, NlFiles.lines(text).getBytes(UTF_8));
  }

  private Solution read(String text) {
    return read(OsFiles.MODEL, text);
  }

  private static List<Double> point(Solution solution) {
    return solution.point().orElseThrow().coordinates().values().stream()
        .map(Rational::estimate)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two|lines||" + AMPL + "objno 0 0|suffix 4 1 2 0 0|s|0 1",
        "with a tolerance||Options|5|1|3|0|2|2|3|3|1e-6|7|8|1.5|.25|1",
        "no options||7|8|1.5|.25|1|objno 0 0",
        "objective value: 3.375|n 1 \t(obj:3)|b[1,2] 0.25 \t(obj:0)|a 1.5 \t(obj:0)|nlobjvar 9 (obj:1)",
        "# Objective value = 3.375e+00|a 1.5|b[1,2] 2.5e-01|n 1",
        "a = 1.5|b[1,2] = 0.25|n = 1",
        "name,value|a,1.5|\"b[1,2]\",0.25|n,1|,",
        "a,1.5|b[1,2],.25|n,1",
        "n,value|a,1.5|b[1,2],.25|n,1",
        "sep=;|My plant;|Variable;Wert|a;1,5|b[1,2];0,250|n;1",
        "\"a\",\"1,5\"|\"b[1,2]\",\"0,25\"|\"n\",\"1\"",
        "\tname\tlower\tvalue|0\ta\t-inf\t1.5|1\tb[1,2]\t-1\t0.25|2\tn\t0\t1",
        "n,a,\"b[1,2]\"|1,1.5,0.25",
      })
  void readsThePointInEveryLayout(String text) {
    assertEquals(POINT, point(read(text)));
    assertEquals(
        POINT,
        point(read(OsFiles.MODEL, text.replace("|", "\r\n").concat("\r\n").getBytes(UTF_16))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "m||Options|3|1|1|0|2|0|4|4|1|2|3|4 ! it has 4 variables, but the model has 3",
        "m||Options|3|1|1|0|1|0|3|3|1|2|3 ! it has 1 constraints",
        "m||Options|3|1|1|0|2|0|3|3|1|2 ! truncated",
        "m||Options|3|1|1|0|2|0|3|3|1|2|nan ! expected a number",
        "m||" + AMPL + "objno 1 0 ! objective 1",
        "solution status: optimal solution found ! truncated",
        "objective value: 1|z 1 (obj:0) ! no variable 'z'",
        "a 1|n 1 ! no value for b[1,2]",
        "z 4|a 1|b[1,2] 1|n 1 ! answer:1: this solution does not fit",
        "a 1|a 1|b[1,2] 1|n 1 ! answer:2: a is given twice",
        "a inf|b[1,2] 1|n 1 ! not a real number",
        "a,1|b[1,2],0,25|n,1 ! answer:2: this line has several numbers",
        "a\t1,500|b[1,2]\t2|n\t1 ! decimals or thousands",
        "a;1,5|b[1,2];0.25|n;1 ! another decimal mark",
        "a,1|b[1,2],|n,1 ! answer:2: expected a number",
        "name,value|a,N/A|b[1,2],1|n,1 ! answer:2: expected a number, found 'N/A'",
        "Dear diary ! no line gives a value",
      })
  void refusesWhatDoesNotFit(String text, String cause) {
    assertRefused(cause, () -> read(text));
  }

  @Test
  void readsBinarySolutionsInBothByteOrders() {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      Solution solution = read(NlFiles.MODEL, NlFiles.binarySolution(order));
      assertEquals(POINT, point(solution));
      assertEquals("done", solution.message());
      assertEquals(Status.OPTIMAL, solution.status());
    }
  }

  @Test
  void takesTheStatusFromTheCodeAndTheObjectiveFromTheMessage() {
    Solution solution =
        read("Solver 1.0: optimal solution; objective -3.5|2 iterations||" + AMPL + "objno 0 400");
    assertEquals(Status.STOPPED, solution.status());
    assertEquals(Optional.of(Rational.of(-7, 2)), solution.objective());
    assertEquals(Optional.empty(), read("objective 17,5||" + AMPL).objective());
    assertEquals(Optional.empty(), read("dual objective 4||" + AMPL).objective());
  }

  @Test
  void aSolverMayGiveNoPoint() {
    Solution scip = read("solution status: infeasible|no solution available");
    assertEquals(Status.INFEASIBLE, scip.status());
    assertTrue(scip.point().isEmpty());
    assertEquals(
        Status.UNSTATED,
        read("solution status: infeasible or unbounded|no solution available").status());
    assertTrue(read("m||Options|3|1|1|0|2|0|3|0|objno 0 200").point().isEmpty());
  }

  @Test
  void onlyFormatsThatOmitZerosMayOmitThem() {
    assertEquals(List.of(0.0, 0.0, 2.0), point(read("n 2|objvar 6")));
    assertEquals(List.of(0.0, 0.0, 2.0), point(read("n 2.000000000000000")));
    assertEquals(
        List.of(0.0, 0.0, 2.0), point(read(NlFiles.MODEL, "objective value: 6|i2 2 (obj:3)")));
  }

  @Test
  void numberedNamesAreNeverGuessed() {
    assertRefused("type of x2", () -> read(NlFiles.MODEL, "objective value: 6|x2 2 (obj:3)"));
    assertRefused(
        ".col file", () -> read(NlFiles.MODEL, "x1 1.000000000000000|objvar 6.000000000000000"));
  }

  @Test
  void matchesOsrlByNameIfBothFilesHaveNames() {
    Solution solution = read(OsFiles.RESULT);
    assertEquals(POINT, point(solution));
    assertEquals(Optional.of(Rational.of(7)), solution.bound());
    assertEquals(Optional.of(Rational.of(27, 8)), solution.objective());
    assertEquals(List.of(1.0, 1.5, 0.25), point(read(NlFiles.MODEL, OsFiles.RESULT)));
    assertRefused("no variable 'm'", () -> read(OsFiles.RESULT.replace("\"n\"", "\"m\"")));
  }
}
