package dev.boxproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.precise.Rational;
import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelaxCommandTest {
  private static final String FALSE_BOUND = "var x in [0, 1]; claim x^2 >= x";

  @Test
  void theOutputIsAClaimFileWithCertificates(@TempDir Path folder) {
    Cli relax =
        Cli.run("relax", "-exp(x*y)*x^0.5", "x, y in [0, 1]", "--under", "--cut", "x=0.3,y=1");
    assertEquals(0, relax.status(), relax.err());
    Cli verify =
        Cli.runWithInput(
            relax.out().getBytes(UTF_8), "verify", "-", "--certificates", folder.toString());
    assertTrue(verify.out().contains("2 claims: 2 proved"), verify.out());
    assertTrue(Cli.run("check", folder.toString()).out().contains("2 valid"));
  }

  @Test
  void jsonHoldsTheTextTheGapsAndTheCut() {
    String[] args = {"relax", "x*y", "x, y in [0, 1]", "--over", "--gaps", "--cut", "x=0.2,y=0.7"};
    String text = Cli.run(args).out();
    Json json =
        Cli.run(Stream.concat(Stream.of(args), Stream.of("--json")).toArray(String[]::new)).json();
    assertEquals(text, json.text("claims"));
    assertEquals("min(y, x)", json.text("estimator"));
    assertEquals("PROVED", json.get("results").get(0).text("verdict"));
    assertEquals("x", json.get("cut").text("expression"));
    assertEncloses(json.get("max_gap"), Rational.of(1, 4));
    assertEncloses(json.get("total_gap"), Rational.of(1, 12));
    assertEquals(1.0 / 12, Double.parseDouble(json.text("total_gap_estimate")), 1e-5);
  }

  @Test
  void theReportShowsTheEstimator(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    Cli.run("relax", "x*y", "x, y in [0, 1]", "--over", "--report", page.toString());
    assertTrue(Files.readString(page).contains("min(y, x)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^2 | x in [0, 1] | --gaps | 2 | one of --over and --under",
        "x*y | x in [0, 1] | --over | 2 | y",
        "1/x | x in [-1, 1] | --over | 2 | no value",
        "x^2 | x in [0, inf] | --over | 3 | no concave estimator"
      })
  void troubleIsExplained(String f, String range, String flag, int status, String message) {
    Cli run = Cli.run("relax", f, range, flag);
    assertEquals(status, run.status());
    assertTrue(run.err().contains(message), run.err());
    assertEquals("", run.out());
  }

  @Test
  void verifyReportsARepairUnlessToldNotTo() {
    Json repair =
        Cli.run("verify", "--json", "-e", FALSE_BOUND).json().get("results").get(0).get("repair");
    assertEquals("0.252", repair.text("shift"));
    assertEncloses(repair.get("smallest"), Rational.of(1, 4));
    assertTrue(Cli.run("verify", "-e", FALSE_BOUND).out().contains("shifted by 0.252"));
    assertFalse(Cli.run("verify", "--no-repair", "-e", FALSE_BOUND).out().contains("repair"));
  }

  private static void assertEncloses(Json enclosure, Rational value) {
    assertTrue(Rational.parse(enclosure.text("lower")).compareTo(value) <= 0);
    assertTrue(Rational.parse(enclosure.text("upper")).compareTo(value) >= 0);
  }
}
