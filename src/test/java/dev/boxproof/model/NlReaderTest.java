package dev.boxproof.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlReaderTest extends ReaderTestBase {
  @Test
  void readsEveryFormAlike() {
    assertIsTheTestModel(model(NlFiles.MODEL));
    assertIsTheTestModel(model(NlFiles.MODEL.replace("\n", "\r\n")));
    assertIsTheTestModel(model(NlFiles.MODEL.getBytes(UTF_16)));
    assertIsTheTestModel(model(NlFiles.binaryModel(ByteOrder.LITTLE_ENDIAN)));
    assertIsTheTestModel(model(NlFiles.binaryModel(ByteOrder.BIG_ENDIAN)));
  }

  @Test
  void numbersAreTheNearestDoubles() {
    Expr tenth = model(NlFiles.minimising("n.1")).objective().orElseThrow().function();
    assertEquals(Rational.ofDouble(0.1), tenth.value());
  }

  @ParameterizedTest
  @CsvSource({
    "o1|v0|o1|v1|o16|v0, -2",
    "o16|o54|3|v0|o1|v1|n1|o2|n2|o0|v0|v1, -6.5",
    "o2|v0|o2|n3|o2|v0|o16|v1, -1.5",
    "o3|v0|v1, 0.25",
    "o5|v1|v0, 1.41421356237",
    "o76|v1|n3, 8",
    "o77|v0, 0.25",
    "o78|n3|v1, 9",
    "o6|v0|v1, 0",
    "o6|v1|v0, 1.5",
    "o11|3|v1|o12|2|v0|n1|n3, 1",
    "o15|o16|v1, 2",
    "o37|v0, 0.46211715726",
    "o38|v0, 0.54630248984",
    "o39|v1, 1.41421356237",
    "o40|v0, 0.52109530549",
    "o41|v0, 0.47942553860",
    "o42|v1, 0.30102999566",
    "o43|v1, 0.69314718056",
    "o44|v0, 1.64872127070",
    "o45|v0, 1.12762596521",
    "o46|v0, 0.87758256189",
    "o47|v0, 0.54930614433",
    "o47|v1, NaN",
    "o49|v0, 0.46364760900",
    "o50|o16|v0, -0.48121182506",
    "o51|v0, 0.52359877560",
    "o52|v1, 1.31695789692",
    "o52|o16|v1, NaN",
    "o53|v0, 1.04719755120",
    "o64|3|n-2|n-1|n3|n1|n5|v1, 8",
    "o64|3|n-2|n-1|n3|n1|n5|o16|v1, -1",
  })
  void operatorsKeepTheirValuesAndDomains(String expression, double expected) {
    assertEquals(expected, objectiveAt(model(NlFiles.minimising(expression)), 0.5, 2), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "o35|o23|v0|n0|v0|v1, model.data:12: the operator if-then-else (o35) is not supported",
    "o13|v0, floor",
    "o48|v0|v1, atan2",
    "o99|v0, o99 is unknown",
    "v2, there is no variable 2",
    "nInfinity, expected a finite number",
    "n0x1p3, expected a number",
    "o11|0, does not take 0 arguments",
    "n0|F0 0 1 gamma|V0 0 0|n0, defined twice",
    "o54|2000000000|v0, expected an expression",
    "n0|S0 1 sosno|0 1, special ordered sets",
    "n0|O0 0|n1, repeats",
  })
  void refusesByName(String expression, String cause) {
    assertRefused(cause, () -> model(NlFiles.minimising(expression)));
  }

  @Test
  void namesAnImportedFunction() {
    String text = NlFiles.minimising("f0 1|v0").replace("O0", "F0 0 1 gamma\nO0");
    assertRefused("imported function 'gamma'", () -> model(text));
  }

  @Test
  void refusesEveryTruncation() {
    for (byte[] whole :
        List.of(NlFiles.MODEL.getBytes(UTF_8), NlFiles.binaryModel(ByteOrder.LITTLE_ENDIAN))) {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThrows(InputException.class, () -> model(cut), "cut to " + length);
      }
    }
  }

  @Test
  void refusesAHeaderThatTheFileCannotFill() {
    assertRefused("can hold", () -> model(NlFiles.MODEL.replace(" 3 2 1 1", " 2000000000 2 1 1")));
    assertRefused(
        "do not add up", () -> model(NlFiles.MODEL.replace(" 0 1 0 0 0\n 4", " 0 2 0 0 0\n 4")));
  }

  @Test
  void longChainsBecomeShallow() {
    int links = 30_000;
    Model sum = model(NlFiles.minimising("o1|v0|".repeat(links) + "v1"));
    assertEquals(2, objectiveAt(sum, 0.5, 2));
    Model product = model(NlFiles.minimising("o2|".repeat(links) + "v0" + "|v1".repeat(links)));
    assertTrue(product.objective().orElseThrow().function().depth() < 5);
    assertRefused("nested past", () -> model(NlFiles.minimising("o41|".repeat(links) + "v0")));
  }

  @Test
  void integersEndEachGroupOfVariables() {
    Model model =
        model(
            NlFiles.lines(
                "g| 9 0 0| 0 0| 0 0| 4 6 2| 0 0| 1 1 1 1 1| 0 0| 0 0| 0 0 0 0 0|b"
                    + "|3".repeat(9)));
    assertEquals(
        List.of("x1", "x3", "x5", "x7", "x8"),
        model.variables().stream().filter(Variable::integer).map(Variable::name).toList());
  }

  @Test
  void keepsEveryObjective() {
    Model model = model(NlFiles.minimising("v0|O1 1|v1").replace(" 2 0 1 0 0", " 2 0 2 0 0"));
    assertEquals(
        new Objective(Objective.Sense.MAXIMIZE, Expr.variable("x1")), model.objectives().get(1));
    assertEquals(0.5, objectiveAt(model, 0.5, 2));
  }

  @Test
  void complementarityIsZeroExactlyWhereItHolds() {
    Model model = model(NlFiles.MODEL.replace("4 2.5", "5 3 3"));
    Expr residual = model.rows().get(1).conditions().get(0).expr();
    // The body is x0 + x2, and x2 is in [0, 5].
    assertEquals(0, value(model, residual, 1, 0, 0));
    assertEquals(0, value(model, residual, -2, 0, 2));
    assertEquals(0, value(model, residual, -6, 0, 5));
    assertEquals(-1, value(model, residual, -1, 0, 0));
    assertEquals(1, value(model, residual, -4, 0, 5));
  }

  @Test
  void takesNamesFromTheFilesBesideIt() {
    write("model.col", "flow['a b']\npi\npi\n".getBytes(UTF_8));
    write("model.row", "ring\nsum\nprofit\n".getBytes(UTF_8));
    Model model = model(NlFiles.MODEL);
    assertEquals(
        List.of("flow['a b']", "pi_1", "pi_2"),
        model.variables().stream().map(Variable::name).toList());
    assertEquals(List.of("ring", "sum"), model.rows().stream().map(Row::name).toList());
    write("model.col", "x\ny\n".getBytes(UTF_8));
    assertRefused("has 2 names", () -> model(NlFiles.MODEL));
  }
}
