package dev.boxproof.report;

import dev.boxproof.audit.Audit;
import dev.boxproof.audit.Evaluation;
import dev.boxproof.audit.Finding;
import dev.boxproof.audit.Violation;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.model.Model;
import dev.boxproof.model.Solution;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** An audit for people: what the solver said, and then each finding. */
public final class AuditText {
  static final int VALUE_DIGITS = 10;
  static final int AMOUNT_DIGITS = 3;

  private AuditText() {}

  /** The lines on the model, on the solver's statements and on the values at its point. */
  public static List<String> preamble(Audit audit) {
    List<String> lines = new ArrayList<>(List.of(labelled("model", describe(audit))));
    Solution solution = audit.solution();
    if (!solution.isNone()) {
      lines.add(labelled("solver", statements(solution)));
    }
    audit.evaluation().ifPresent(values -> lines.add(labelled("point", describe(values))));
    for (String note : solution.notes()) {
      lines.add(labelled("note", note));
    }
    if (solution.status() == Solution.Status.UNBOUNDED) {
      lines.add(labelled("note", "The claim that the model is unbounded is not audited."));
    }
    return lines;
  }

  /** The lines of a finding, with no line end after the last. */
  public static String of(Audit audit, Finding finding, boolean explain) {
    List<String> lines = FindingText.lines(audit, finding);
    return ResultText.layOut(
        finding.outcome().name(), finding.name(), lines, finding.result(), explain);
  }

  private static String labelled(String label, String text) {
    return label + ResultText.INDENT.substring(label.length()) + text;
  }

  private static String describe(Audit audit) {
    Model model = audit.model();
    long integers = model.variables().stream().filter(Variable::integer).count();
    String goal =
        audit
            .objective()
            .map(o -> o.sense() == Objective.Sense.MINIMIZE ? "minimize" : "maximize")
            .orElse("no objective");
    return model.source()
        + ": "
        + goal
        + "; "
        + Decimals.count(model.variables().size(), "variable", "variables")
        + (integers == 0 ? "" : " (" + Decimals.count(integers, "integer", "integers") + ")")
        + ", "
        + Decimals.count(model.rows().size(), "constraint", "constraints");
  }

  private static String statements(Solution solution) {
    List<String> parts = new ArrayList<>();
    if (!solution.message().isEmpty()) {
      parts.add('"' + solution.message() + '"');
    }
    parts.add(solution.point().isPresent() ? "a point" : "no point");
    solution.objective().ifPresent(value -> parts.add("objective " + stated(value)));
    solution.bound().ifPresent(value -> parts.add("dual bound " + stated(value)));
    return solution.source() + ": " + String.join(", ", parts);
  }

  private static String describe(Evaluation values) {
    String violation = "largest violation " + amount(values.maxViolation());
    return values.objective().map(value -> "objective " + value(value) + ", ").orElse("")
        + violation;
  }

  /** Such as {@code constraint c3 is off by about 0.0213}. */
  public static String describe(Violation violation) {
    String name = violation.name();
    if (violation.amount().isEmpty()) {
      return "constraint " + name + " has no value at the point";
    }
    if (violation.amount().get().isZero()) {
      return "a strict inequality in " + name + " is not shown to hold strictly";
    }
    String amount = amount(violation.amount().get());
    return switch (violation.kind()) {
      case CONSTRAINT -> "constraint " + name + " is off by " + amount;
      case BOUND -> name + " is outside its bounds by " + amount;
      case INTEGRALITY -> name + " is off an integer by " + amount;
    };
  }

  /** A number from a solver's file, which is a double, in the digits that the solver wrote. */
  static String stated(Rational value) {
    return Decimals.shortest(value);
  }

  static String value(PreciseInterval value) {
    return Enclosure.of(value).toValueString(VALUE_DIGITS);
  }

  /** A size, rounded to nearest if the enclosure is tight enough for that. */
  static String amount(PreciseInterval amount) {
    Enclosure enclosure = Enclosure.of(amount);
    Rational lower = enclosure.lower();
    Rational upper = enclosure.upper();
    if (lower == null || upper == null || rounded(lower).compareTo(rounded(upper)) != 0) {
      return enclosure.toString(AMOUNT_DIGITS);
    }
    boolean exact = lower.equals(upper) && Rational.of(rounded(lower)).equals(lower);
    return (exact ? "" : "about ") + Decimals.format(rounded(lower));
  }

  private static BigDecimal rounded(Rational x) {
    return x.toDecimal(AMOUNT_DIGITS, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }
}
