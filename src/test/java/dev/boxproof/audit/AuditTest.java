package dev.boxproof.audit;

import static dev.boxproof.audit.Finding.Outcome.PROVED;
import static dev.boxproof.audit.Finding.Outcome.REFUTED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.audit.AuditOptions.Checks;
import dev.boxproof.audit.Finding.Kind;
import dev.boxproof.audit.Finding.Outcome;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Problem;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.model.Model;
import dev.boxproof.model.Solution;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each finding, just on either side of its limit. */
class AuditTest {
  private static final AuditOptions DEFAULTS = AuditOptions.defaults();

  private static Model model(String text) {
    Problem problem = ClaimParser.parse("model", text);
    return Model.of("model", problem.domain(), problem.objective());
  }

  /** The values, apart by spaces, are those of the variables in order. */
  private static Point point(Model model, String values) {
    Map<String, Rational> coordinates = new LinkedHashMap<>();
    for (String value : values.split(" ", -1)) {
      coordinates.put(model.variables().get(coordinates.size()).name(), Rational.parse(value));
    }
    return new Point(coordinates);
  }

  private static Audit audit(String text, String values, AuditOptions options) {
    Model model = model(text);
    return Audit.of(model, Solution.of(point(model, values)), options);
  }

  private static Solution stating(
      Solution.Status status, Optional<Point> point, Optional<Rational> objective) {
    return new Solution("answer", status, "", point, objective, Optional.empty(), 0, List.of());
  }

  private static Outcome outcome(Audit audit, Kind kind) {
    return audit.finding(kind).orElseThrow().outcome();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var x in [0, 1]                      | 1.000001             | FEASIBLE | PROVED
          var x in [0, 1]                      | 1.000001000000000001 | FEASIBLE | REFUTED
          var x in [0, 1]                      | -0.0000011           | FEASIBLE | REFUTED
          var n in [-9, 9] integer             | -2.999999            | FEASIBLE | PROVED
          var n in [-9, 9] integer             | -2.999998            | FEASIBLE | REFUTED
          var x in [0, 2]; assume x^2 = 2      | 1.4142135            | FEASIBLE | PROVED
          var x in [0, 2]; assume x^2 = 2      | 1.414213             | FEASIBLE | REFUTED
          var x in [0, 2]; assume log(x) <= 5  | 0                    | FEASIBLE | REFUTED
          var x in [0, 2]; assume sqrt(x - 0.1) <= 5 | 0.1            | FEASIBLE | PROVED
          var x in [0, 2]; minimize 1/x        | 0                    | OBJECTIVE | REFUTED
          var x in [0, 2]; assume x^2 = 2      | 1.414                | FEASIBLE_POINT_NEARBY | PROVED
          var x in [0, 2]; assume x^2 = 2      | 1.412                | FEASIBLE_POINT_NEARBY | REFUTED
          var x in [0, 1]; assume x^2 <= -1e-9 | 0                    | FEASIBLE_POINT_NEARBY | REFUTED
          var x in [0, pi]                     | 3.142                | FEASIBLE_POINT_NEARBY | PROVED
          var x in [0, pi]                     | 3.15                 | FEASIBLE_POINT_NEARBY | REFUTED
          var n in [0, 9000] integer           | 5000.4               | FEASIBLE_POINT_NEARBY | REFUTED
          var x in [100, 200]; minimize x      | 100.01               | OPTIMAL  | PROVED
          var x in [100, 200]; minimize x      | 100.0101             | OPTIMAL  | REFUTED
          var x in [-200, -100]; maximize x    | -100.01              | OPTIMAL  | PROVED
          var x in [-200, -100]; maximize x    | -100.0101            | OPTIMAL  | REFUTED
          var x in [0, 1]; minimize x          | 1e-6                 | OPTIMAL  | PROVED
          var x in [0, 1]; minimize x          | 2e-6                 | OPTIMAL  | REFUTED
          var x in [0, 1]; maximize log(x)     | 1                    | OPTIMAL  | PROVED
          var x in [-inf, inf]; minimize -x    | 1e30                 | OPTIMAL  | REFUTED
          var x in [-inf, inf]; assume x^2 <= 4; minimize x | -2      | OPTIMAL  | PROVED
          var x in [0, 2]; assume (1 - x)^3 >= 0; maximize x | 1.005  | ATTAINABLE | REFUTED
          """)
  void decides(String model, String values, Kind kind, Outcome expected) {
    assertEquals(expected, outcome(audit(model, values, DEFAULTS), kind));
  }

  @ParameterizedTest
  @CsvSource({"maximize x/3, 0", "minimize -x/3, 0", "maximize x/3, 1e-30", "minimize -x/3, 1e-30"})
  void aPointDoesNotBeatItselfHoweverSmallTheGap(String objective, String gap) {
    AuditOptions options = DEFAULTS.withGap(Rational.parse(gap));
    String model = "var x in [0, 1]; " + objective;
    assertEquals(Outcome.PROVED, outcome(audit(model, "1", options), Kind.OPTIMAL));
    String nearly = "0." + "9".repeat(29);
    assertEquals(Outcome.REFUTED, outcome(audit(model, nearly, options), Kind.OPTIMAL));
  }

  @ParameterizedTest
  @CsvSource({"x > 0, 0, 1", "x > 0, 1e-99, 0", "x >= 0, 0, 0"})
  void equalityDoesNotMeetAStrictConstraintExactly(String constraint, String x, int violations) {
    String model = "var x in [-1, 1]; assume " + constraint;
    Audit audit = audit(model, x, DEFAULTS.withChecks(Checks.POINT));
    assertEquals(violations, audit.evaluation().orElseThrow().violations().size());
  }

  @Test
  void theNearbyPointIsNoOpenEnd() {
    Variable x = new Variable("x", new Bound(Expr.ZERO, true), Bound.closed(Expr.ONE), false);
    Model model = Model.of("model", Domain.of(x), Optional.empty());
    Audit audit = Audit.of(model, Solution.of(point(model, "0")), DEFAULTS);
    Finding nearby = audit.finding(Kind.FEASIBLE_POINT_NEARBY).orElseThrow();
    assertEquals(1, nearby.point().orElseThrow().witness().points().get(0).get("x").signum());
  }

  @ParameterizedTest
  @CsvSource({"100.00001, PROVED", "100.000011, REFUTED", "99.999989, REFUTED"})
  void comparesTheClaimedObjective(String claimed, Outcome expected) {
    Model model = model("var x in [0, 20]; minimize x^2");
    Solution solution =
        stating(
            Solution.Status.OPTIMAL,
            Optional.of(point(model, "10")),
            Optional.of(Rational.parse(claimed)));
    assertEquals(
        expected,
        outcome(Audit.of(model, solution, DEFAULTS.withChecks(Checks.POINT)), Kind.OBJECTIVE));
  }

  @ParameterizedTest
  @CsvSource({
    "minimize, 1, PROVED",
    "minimize, 1.000000001, REFUTED",
    "maximize, 2, PROVED",
    "maximize, 1.999999999, REFUTED"
  })
  void aBoundHasNoSlack(String sense, String bound, Outcome expected) {
    AuditOptions options = DEFAULTS.withBound(Rational.parse(bound));
    Audit audit = Audit.of(model("var x in [1, 2]; " + sense + " x"), Solution.none(), options);
    assertEquals(List.of(expected), audit.findings().stream().map(Finding::outcome).toList());
  }

  @Test
  void aBoundNeedsAnObjective() {
    Model model = model("var x in [1, 2]");
    AuditOptions options = DEFAULTS.withBound(Rational.ONE);
    assertThrows(IllegalArgumentException.class, () -> Audit.of(model, Solution.none(), options));
  }

  @ParameterizedTest
  @CsvSource({"2.001, PROVED", "1.999, REFUTED"})
  void auditsAClaimOfInfeasibility(String least, Outcome expected) {
    Model model = model("var x, y in [-5, 5]; assume x^2 + y^2 = 2; assume x + y >= " + least);
    Solution solution = stating(Solution.Status.INFEASIBLE, Optional.empty(), Optional.empty());
    assertEquals(expected, outcome(Audit.of(model, solution, DEFAULTS), Kind.INFEASIBLE));
  }

  @Test
  void aBetterPointOnAnIrrationalCurveIsABox() {
    Audit audit = audit("var x in [-2, 2]; assume x^2 = 2; minimize x", "1.41421356", DEFAULTS);
    Finding.FeasibleEvidence better =
        audit.finding(Kind.OPTIMAL).orElseThrow().point().orElseThrow();
    assertEquals(Witness.Kind.FEASIBLE_BOX, better.witness().kind());
    assertEquals(
        -Math.sqrt(2),
        better.objective().orElseThrow().upperRational().orElseThrow().estimate(),
        1e-8);
  }

  @Test
  void listsViolationsWorstFirst() {
    Audit audit =
        audit(
            "var x in [0, 1]; var n in [0, 9] integer; assume x <= 9; assume log(-x) <= 0",
            "1.125 2.25",
            DEFAULTS.withChecks(Checks.POINT));
    Evaluation values = audit.evaluation().orElseThrow();
    assertEquals(
        List.of("assumption 2", "n", "x"),
        values.violations().stream().map(Violation::name).toList());
    assertEquals(Optional.of(Rational.of(1, 4)), values.maxViolation().lowerRational());
    assertTrue(values.maxViolation().upperRational().isEmpty());
    assertEquals(1, audit.findings().size());
  }

  @Test
  void cutsGetTheSameVerdictsAndWitnessesOnAnyNumberOfThreads() {
    Model model = model("var x in [-2, 2]; var n in [0, 3] integer; assume x^2 + n <= 2.5");
    String text =
        "n <= 2; n <= 1.9; x + n <= 2.71; x + n <= 2.7; x + n <= 2.6; x >= -1.5; x^2 < 2.6";
    List<Claim> cuts = ClaimParser.parse("cuts", text, model.domain()).claims();
    List<Finding> alone = auditCuts(model, cuts, 1);
    assertEquals(
        List.of(PROVED, REFUTED, PROVED, REFUTED, REFUTED, REFUTED, PROVED),
        alone.stream().map(Finding::outcome).toList());
    assertEquals(witnesses(alone), witnesses(auditCuts(model, cuts, 3)));
  }

  private static List<Finding> auditCuts(Model model, List<Claim> cuts, int threads) {
    AuditOptions options =
        DEFAULTS.withCuts(cuts).withSearch(Options.defaults().withThreads(threads));
    return Audit.of(model, Solution.none(), options).findings();
  }

  private static List<Witness> witnesses(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.outcome() == REFUTED)
        .map(finding -> ((Verdict.Refuted) finding.result().verdict()).witness())
        .toList();
  }
}
