package dev.boxproof.report.html;

import dev.boxproof.audit.Audit;
import dev.boxproof.audit.Finding;
import dev.boxproof.audit.Violation;
import dev.boxproof.claim.Assertion;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.report.AuditText;
import dev.boxproof.report.Decimals;
import dev.boxproof.report.Enclosure;
import dev.boxproof.report.FindingText;
import dev.boxproof.report.ResultText;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The page of {@code audit}: what the solver said, where its point is off, and each finding. */
public final class AuditPage {
  private static final int MOST_BARS = 25;
  private static final int LONGEST_SIDE = 600;

  /** Decades of the scale beyond the least and the greatest number on it. */
  private static final int SPARE_DECADES = 1;

  /** The findings whose claim is an inequality over the feasible set, and so can be plotted. */
  private static final Set<Finding.Kind> PLOTTED =
      EnumSet.of(Finding.Kind.OPTIMAL, Finding.Kind.BOUND, Finding.Kind.CUT);

  private AuditPage() {}

  public static HtmlReport of(Audit audit, Rational tolerance) {
    HtmlReport page = new HtmlReport("audit", audit.model().source());
    List<Panel.Fact> facts = AuditText.preamble(audit).stream().map(AuditPage::fact).toList();
    page.add(Panel.of("Model and solution", facts));
    audit.evaluation().ifPresent(values -> page.add(chart(values.violations(), tolerance)));
    for (Finding finding : audit.findings()) {
      page.add(card(audit, finding));
    }
    return page;
  }

  /** A line of the preamble is a label, padded to the indent, and then its text. */
  private static Panel.Fact fact(String line) {
    int indent = ResultText.INDENT.length();
    return new Panel.Fact(line.substring(0, indent).strip(), line.substring(indent));
  }

  private static Card card(Audit audit, Finding finding) {
    Card card =
        PLOTTED.contains(finding.kind())
                && finding.result().claim().assertion() instanceof Assertion.Inequality bound
            ? Card.of(finding.name(), statement(bound), finding.result(), List.of())
            : Card.bare(finding.name(), finding.result());
    return card.saying(finding.outcome().name(), FindingText.lines(audit, finding));
  }

  private static String statement(Assertion.Inequality bound) {
    return "at every feasible point,\n"
        + Printer.print(bound.left(), Map.of(), LONGEST_SIDE)
        + (" " + bound.comparison().symbol() + " ")
        + Printer.print(bound.right(), Map.of(), LONGEST_SIDE)
        + (bound.slack().isZero() ? "" : " within " + bound.slack());
  }

  private static Panel chart(List<Violation> violations, Rational tolerance) {
    String title = "Violations at the solver's point";
    if (violations.isEmpty()) {
      return new Panel(title, List.of(), List.of(), "None: every condition holds exactly.");
    }
    List<Violation> shown = violations.subList(0, Math.min(violations.size(), MOST_BARS));
    double limit = Math.log10(tolerance.estimate());
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Violation violation : shown) {
      for (double decade : new double[] {decade(violation), limit}) {
        least = Double.isFinite(decade) ? Math.min(least, decade - SPARE_DECADES) : least;
        most = Double.isFinite(decade) ? Math.max(most, decade + SPARE_DECADES) : most;
      }
    }
    Scale scale = new Scale(least, most);
    List<Panel.Bar> bars = shown.stream().map(v -> bar(v, tolerance, scale)).toList();
    String note =
        "Upper bounds, on a logarithmic scale. The dashed line is the tolerance, "
            + Decimals.shortest(tolerance)
            + (shown.size() < violations.size()
                ? ". These are the worst of " + violations.size() + "."
                : ". All other conditions hold exactly.");
    return new Panel(title, List.of(), bars, note);
  }

  private static Panel.Bar bar(Violation violation, Rational tolerance, Scale scale) {
    return new Panel.Bar(
        violation.kind().name().toLowerCase(Locale.ROOT) + " " + violation.name(),
        violation.amount().map(amount -> Enclosure.of(amount).upperText(3)).orElse("no value"),
        scale.percent(decade(violation)),
        scale.percent(Math.log10(tolerance.estimate())),
        violation.mayExceed(tolerance));
  }

  private static double decade(Violation violation) {
    return violation
        .amount()
        .flatMap(PreciseInterval::upperRational)
        .map(size -> Math.log10(size.estimate()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The decades at the two ends of a bar's track. */
  private record Scale(double least, double most) {
    int percent(double decade) {
      if (Double.isInfinite(decade)) {
        return decade > 0 ? 100 : 0;
      }
      return (int) Math.round(100 * (decade - least) / (most - least));
    }
  }
}
