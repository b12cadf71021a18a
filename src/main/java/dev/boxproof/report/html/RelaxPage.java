package dev.boxproof.report.html;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Problem;
import dev.boxproof.prove.Result;
import dev.boxproof.relax.Relaxation;
import dev.boxproof.report.RelaxReport;
import dev.boxproof.report.html.Scene.Curve;
import java.util.ArrayList;
import java.util.List;

/** The page of {@code relax}: how the estimator was built, its gaps, and its proof. */
public final class RelaxPage {
  private RelaxPage() {}

  public static HtmlReport of(String formula, RelaxReport report) {
    Relaxation relaxation = report.relaxation();
    List<Panel.Fact> facts = new ArrayList<>();
    facts.add(new Panel.Fact("formula", relaxation.estimator().toString()));
    facts.add(new Panel.Fact("method", String.join("\n", relaxation.notes())));
    if (!report.remarks().isEmpty()) {
      facts.add(new Panel.Fact("remarks", String.join("\n", report.remarks())));
    }
    HtmlReport page = new HtmlReport("relax", formula);
    page.add(Panel.of("Estimator", facts));
    Problem problem = ClaimParser.parse(formula, relaxation.claims());
    List<Curve> rivals = rivals(report, problem);
    for (Result result : relaxation.results()) {
      page.add(Card.of(result.claim().name(), problem.excerpt(result.claim()), result, rivals));
      rivals = List.of();
    }
    return page;
  }

  /** The other estimators, which the first card draws beside the one it proves. */
  private static List<Curve> rivals(RelaxReport report, Problem problem) {
    List<Curve> rivals = new ArrayList<>();
    report
        .relaxation()
        .factorable()
        .filter(other -> !other.equals(report.relaxation().estimator()))
        .ifPresent(other -> rivals.add(new Curve("factorable estimator", other)));
    report
        .cut()
        .ifPresent(cut -> rivals.add(new Curve("cut", cut.toExpr(problem.domain().symbols()))));
    return rivals;
  }
}
