package dev.boxproof.report.html;

import dev.boxproof.prove.Result;
import dev.boxproof.relax.Relaxation;
import dev.boxproof.report.RelaxReport;
import java.util.ArrayList;
import java.util.List;

/** The page of {@code relax}: how the estimator was built, its gaps, and its proof. */
public final class RelaxPage {
  private RelaxPage() {}

  public static HtmlReport of(String formula, RelaxReport report) {
    Relaxation relaxation = report.relaxation();
    List<Panel.Fact> facts = new ArrayList<>();
    facts.add(new Panel.Fact("estimator", relaxation.estimator().toString()));
    relaxation.notes().forEach(note -> facts.add(new Panel.Fact("method", note)));
    report.remarks().forEach(remark -> facts.add(new Panel.Fact("result", remark)));
    HtmlReport page = new HtmlReport("relax", formula);
    page.add(Panel.of("Estimator", facts));
    for (Result result : relaxation.results()) {
      page.add(Card.of(result.claim().name(), relaxation.claims(), result));
    }
    return page;
  }
}
