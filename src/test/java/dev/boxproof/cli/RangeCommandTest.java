package dev.boxproof.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.expr.Op;
import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import dev.boxproof.support.Oracle;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeCommandTest {
  private static void assertDigits(BigDecimal expected, int digits, Json enclosure) {
    BigDecimal lower = new BigDecimal(enclosure.text("lower"));
    BigDecimal upper = new BigDecimal(enclosure.text("upper"));
    String shown = lower + " " + upper;
    assertTrue(lower.compareTo(expected) <= 0 && expected.compareTo(upper) <= 0, shown);
    assertTrue(
        upper.subtract(lower).scaleByPowerOfTen(digits).compareTo(expected.abs()) <= 0, shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*(1 - x)         | x in [0, 1]       | 0     | 0.25
          -x^2              | x in [-1, 0.1]    | -1    | 0
          (1 + 1e-30*x) - 1 | x in [1, 2]       | 1e-30 | 2e-30
          abs(n - 2.25)     | n in [0, 5] integer | 0.25 | 2.75
          """)
  void exactExtremesAreGivenExactly(String f, String bound, BigDecimal least, BigDecimal most) {
    Json json = Cli.run("range", f, bound, "--digits", "30", "--json").json();
    assertDigits(least, 30, json.get("minimum"));
    assertDigits(most, 30, json.get("maximum"));
  }

  @Test
  void givesManyDigitsAtIrrationalPointsAndBounds() {
    Cli run =
        Cli.run("range", "x + 2/x + y", "x in [1, pi]", "y in [0, 1]", "--digits", "60", "--json");
    assertEquals(0, run.status());
    assertDigits(Oracle.apply(Op.SQRT, BigDecimal.valueOf(8)), 60, run.json().get("minimum"));
    BigDecimal atPi = Oracle.pi().add(BigDecimal.valueOf(2).divide(Oracle.pi(), Oracle.DIGITS));
    assertDigits(atPi.add(BigDecimal.ONE), 60, run.json().get("maximum"));
  }

  @Test
  void tellsApartMinimaThatDoublesCannot() {
    Json json =
        Cli.run("range", "cos(x) - x/1e30", "x in [1, 16]", "--digits", "45", "--json").json();
    // The deepest of three minima is within 1e-60 of the value at 5*pi.
    BigDecimal slope = Oracle.pi().multiply(new BigDecimal("5e-30"));
    assertDigits(slope.add(BigDecimal.ONE).negate(), 45, json.get("minimum"));
  }

  @Test
  void reachesPastTheLargestDouble() {
    Json json = Cli.run("range", "2^x", "x in [-2000, 2000]", "--json").json();
    assertDigits(BigDecimal.valueOf(2).pow(2000), 8, json.get("maximum"));
  }

  @Test
  void saysWhenDigitsAreNotProved() {
    Cli run = Cli.run("range", "max(sin(x), cos(x))", "x in [0, 2]", "--digits", "40");
    assertEquals(3, run.status());
    assertTrue(run.out().contains("of 40 digits could be proved"), run.out());
  }

  @Test
  void reportsWhereTheExpressionHasNoValue() {
    Cli run = Cli.run("range", "sqrt(x)", "x in [-1, 4]", "--json");
    assertEquals(1, run.status());
    assertEquals("undefined", run.json().get("witness").text("kind"));
    assertDigits(BigDecimal.valueOf(2), 8, run.json().get("maximum"));
    assertTrue(Cli.run("range", "sqrt(x)", "x in [-2, -1]").out().contains("no value anywhere"));
  }

  @Test
  void anUnboundedEndIsInfinite() {
    Json json = Cli.run("range", "x^2 - x", "x in [-inf, inf]", "--json").json();
    assertDigits(new BigDecimal("-0.25"), 8, json.get("minimum"));
    assertEquals("inf", json.get("maximum").text("upper"));
  }

  @Test
  void theTransformationMakesTheHessianSemidefinite() {
    Json json =
        Cli.run(
                "range",
                "x*y",
                "x, y in [1, 2]",
                "--hessian",
                "--transform",
                "t -> log(t)",
                "--json")
            .json();
    assertEquals("indefinite", json.get("hessian").text("definiteness"));
    assertDigits(BigDecimal.ONE, 15, json.get("hessian").get("entries").get("x").get("y"));
    Json augmented = json.get("augmented_hessian");
    assertEquals("negative semidefinite", augmented.text("definiteness"));
    // This entry is -y/x.
    Json entry = augmented.get("entries").get("x").get("x");
    assertEquals(-2, Double.parseDouble(entry.text("lower")), 1e-5);
    assertEquals(-0.5, Double.parseDouble(entry.text("upper")), 1e-5);
  }

  @Test
  void convexityAlongTheBoxSaysNothingOfAFixedVariablesRow() {
    assertEquals("unknown", definitenessWithYFixed("x^2 - y^2"));
    assertEquals("positive semidefinite", definitenessWithYFixed("x^2 - y"));
  }

  private static String definitenessWithYFixed(String f) {
    Json json = Cli.run("range", f, "x in [0, 1]", "y in [1, 1]", "--hessian", "--json").json();
    return json.get("hessian").text("definiteness");
  }

  @Test
  void refusesBadArguments() {
    assertEquals(2, Cli.run("range", "x + y", "x in [0, 1]").status());
    assertEquals(2, Cli.run("range", "x", "x in [0, 1]", "--digits", "0").status());
    assertEquals(2, Cli.run("range", "x", "x in [0, 1]", "--transform", "t -> x").status());
  }
}
