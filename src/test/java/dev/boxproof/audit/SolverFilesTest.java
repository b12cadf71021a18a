package dev.boxproof.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.audit.AuditOptions.Checks;
import dev.boxproof.audit.Finding.Kind;
import dev.boxproof.audit.Finding.Outcome;
import dev.boxproof.claim.InputException;
import dev.boxproof.model.Model;
import dev.boxproof.model.ModelReader;
import dev.boxproof.model.Solution;
import dev.boxproof.model.SolutionReader;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public models with real solvers' output, against values computed by other means. */
class SolverFilesTest {
  private static final String NONE = "-";
  private static final AuditOptions POINT_ONLY = AuditOptions.defaults().withChecks(Checks.POINT);

  private static Path file(String name) {
    return SharedData.require("solver-files/" + name);
  }

  private static Stream<String[]> rows(String table) throws IOException {
    return Files.readAllLines(file(table)).stream().skip(1).map(line -> line.split("\t", -1));
  }

  private static Audit audit(String modelName, String solutionName, AuditOptions options) {
    Model model = ModelReader.read(file(modelName));
    return Audit.of(model, SolutionReader.read(file(solutionName), model), options);
  }

  private static void assertNear(double expected, PreciseInterval actual, double relative) {
    double error = relative * Math.abs(expected) + 1e-60;
    assertEquals(expected, actual.lowerRational().orElseThrow().estimate(), error);
    assertEquals(expected, actual.upperRational().orElseThrow().estimate(), error);
  }

  @TestFactory
  Stream<DynamicTest> enclosuresAgreeWithTheReferenceValues() throws IOException {
    return rows("expected.tsv")
        .filter(row -> !row[1].equals(NONE))
        .map(row -> DynamicTest.dynamicTest(row[1], () -> compare(row)));
  }

  private static void compare(String[] row) {
    Audit audit = audit(row[0], row[1], POINT_ONLY);
    assertEquals(Integer.parseInt(row[3]), audit.model().variables().size());
    assertEquals(Integer.parseInt(row[4]), audit.model().rows().size());
    assertTrue(
        audit.objective().orElseThrow().sense().name().toLowerCase(Locale.ROOT).startsWith(row[5]));
    assertEquals(row[6].equals(NONE), audit.evaluation().isEmpty());
    if (audit.evaluation().isPresent()) {
      Evaluation values = audit.evaluation().get();
      double violation = Double.parseDouble(row[7]);
      assertNear(Double.parseDouble(row[6]), values.objective().orElseThrow(), 1e-15);
      assertNear(violation, values.maxViolation(), 1e-5);
      assertEquals(
          violation <= 1e-6 ? Outcome.PROVED : Outcome.REFUTED, audit.findings().get(0).outcome());
    }
  }

  @Test
  void readsTheClaimedValues() throws IOException {
    for (String[] row : rows("claims.tsv").filter(row -> !row[2].startsWith("ampl")).toList()) {
      Solution solution = SolutionReader.read(file(row[1]), ModelReader.read(file(row[0])));
      assertEquals(number(row[4]), solution.objective(), row[1]);
      // The table's other bounds come from logs.
      assertEquals(number(row[2].equals("osrl") ? row[5] : NONE), solution.bound(), row[1]);
    }
  }

  private static Optional<Rational> number(String cell) {
    return Optional.of(cell)
        .filter(c -> !c.equals(NONE))
        .map(Double::parseDouble)
        .map(Rational::ofDouble);
  }

  @ParameterizedTest
  @CsvSource({"misc/small12.ampl.nl, if-then-else", "misc/small14.ampl.nl, ceil"})
  void refusesOtherOperatorsByName(String model, String operator) {
    Path path = file(model);
    assertTrue(
        assertThrows(InputException.class, () -> ModelReader.read(path))
            .reason()
            .contains(operator));
  }

  @ParameterizedTest
  @CsvSource({
    "minlplib/mathopt5_2, -1",
    "minlplib/trig, -3.7625",
    "minlplib/st_e08, 0.74178",
    "minlplib/kall_circles_c8a, 2.5409",
    "cute/hs055.ampl, 6.3333",
    "cute/hs108.ampl, -0.86603",
  })
  void refutesALocalOptimumWithABetterPoint(String name, double optimum) {
    Audit audit = audit(name + ".nl", name + ".ipopt.sol", AuditOptions.defaults());
    Finding optimal = audit.finding(Kind.OPTIMAL).orElseThrow();
    assertEquals(Outcome.REFUTED, optimal.outcome());
    PreciseInterval better = optimal.point().orElseThrow().objective().orElseThrow();
    assertTrue(
        better.subtract(audit.evaluation().orElseThrow().objective().orElseThrow()).isNegative());
    assertTrue(better.lowerRational().orElseThrow().estimate() > optimum - 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "minlplib/ex1224.nl, minlplib/ex1224.ipopt.sol, INTEGRALITY, 0.410228",
    "minlplib/st_e03.nl, minlplib/st_e03.ipopt.sol, BOUND, 9.99276e-05",
    "minlplib/heatexch_gen1.nl, shot-results/heatexch_gen1.osrl, CONSTRAINT, 5.14473",
    "misc/hs071_moi.nl, misc/hs071_moi.ipopt.sol, BOUND, 1.67468",
  })
  void namesTheWorstViolation(String model, String solution, Violation.Kind kind, double amount) {
    Violation worst =
        audit(model, solution, POINT_ONLY).evaluation().orElseThrow().violations().get(0);
    assertEquals(kind, worst.kind());
    assertNear(amount, worst.amount().orElseThrow(), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "misc/hs13.nl, misc/hs13.ipopt.sol, AUTO, ATTAINABLE, REFUTED",
    "minlplib/sample.osil, minlplib/sample.scip.sol, AUTO, ATTAINABLE, REFUTED",
    "minlplib/cvxnonsep_psig40r.osil, shot-results/cvxnonsep_psig40r.osrl, POINT, OBJECTIVE, REFUTED",
    "minlplib/ex8_1_1.nl, minlplib/ex8_1_1.scip.sol, POINT, OBJECTIVE, REFUTED",
    "minlplib/syn05m.nl, shot-results/syn05m.osrl, AUTO, OPTIMAL, REFUTED",
    "misc/hs071_moi.nl, misc/hs071_moi.scip.sol, AUTO, INFEASIBLE, PROVED",
    "cute/hs071.ampl.nl, cute/hs071.ampl.ipopt.sol, NEARBY, FEASIBLE_POINT_NEARBY, PROVED",
    "minlplib/nvs03.osil, minlplib/nvs03.point.sol, AUTO, OPTIMAL, PROVED",
  })
  void exposes(String model, String solution, Checks checks, Kind kind, Outcome expected) {
    Audit audit = audit(model, solution, AuditOptions.defaults().withChecks(checks));
    assertEquals(expected, audit.finding(kind).orElseThrow().outcome());
  }

  @Test
  void aLargeModelGetsNoSearchUnlessAsked() {
    Audit audit =
        audit("cute/blockqp1.ampl.nl", "cute/blockqp1.ampl.ipopt.sol", AuditOptions.defaults());
    assertEquals(
        List.of(Outcome.PROVED, Outcome.UNKNOWN, Outcome.UNKNOWN),
        audit.findings().stream().map(Finding::outcome).toList());
  }
}
