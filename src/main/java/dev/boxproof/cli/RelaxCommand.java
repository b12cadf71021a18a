package dev.boxproof.cli;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.relax.Method;
import dev.boxproof.relax.NoEstimatorException;
import dev.boxproof.relax.Relaxation;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.RelaxReport;
import dev.boxproof.report.html.RelaxPage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code boxproof relax}. */
@Command(
    name = "relax",
    description = "Print a convex or concave estimator as a claim file, proved as printed.",
    footer = {
      "%nExample:",
      "  boxproof relax 'x^0.5*y^0.7' 'x, y in [0, 2]' --over --gaps",
    })
final class RelaxCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "EXPR", description = "The function to estimate.")
  String formula = "";

  @Parameters(index = "1..*", paramLabel = "BOUND", description = "A range, as in 'x in [0, 1]'.")
  List<String> bounds = new ArrayList<>();

  @Option(names = "--over", description = "Build a concave overestimator.")
  boolean over;

  @Option(names = "--under", description = "Build a convex underestimator.")
  boolean under;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "factorable, transform, recursive, or best (the default).")
  Method method = Method.BEST;

  @Option(names = "--gaps", description = "Enclose the largest gap and the total gap.")
  boolean gaps;

  @Option(
      names = "--cut",
      paramLabel = "POINT",
      description = "Add the plane that supports the estimator at a point such as 'x=0.5,y=2'.")
  @Nullable String cut;

  @Mixin ReportOption page = new ReportOption();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  boolean takesFormula() {
    return true;
  }

  @Override
  ExitCode execute() {
    if (over == under) {
      throw usageError("Give one of --over and --under");
    }
    Domain box = ClaimParser.parseBounds(bounds);
    Expr f = ClaimParser.parseExpression(formula, box);
    Optional<Point> point = Optional.ofNullable(cut).map(text -> ClaimParser.parsePoint(text, box));
    terminal().workOn("relax");
    RelaxReport report;
    try {
      Curvature side = over ? Curvature.CONCAVE : Curvature.CONVEX;
      report =
          RelaxReport.of(
              Relaxation.of(
                  f, box, side, method, search.options(terminal()).withProofsKept(page.isWanted())),
              gaps,
              point);
    } catch (IllegalArgumentException e) {
      throw new InputException("relax", 0, 0, String.valueOf(e.getMessage()));
    } catch (NoEstimatorException e) {
      return giveUp(String.valueOf(e.getMessage()));
    }
    if (json) {
      try (JsonOutput output = openJson()) {
        report.write(output);
      }
    } else {
      terminal().out().print(report.text());
    }
    page.write(() -> RelaxPage.of(formula, report));
    return point.isPresent() && report.cut().isEmpty() ? ExitCode.UNKNOWN : ExitCode.SUCCESS;
  }

  private ExitCode giveUp(String reason) {
    terminal().err().println("relax: " + reason);
    if (json) {
      try (JsonOutput output = openJson()) {
        output.startArray("results").endArray().field("reason", reason);
      }
    }
    return ExitCode.UNKNOWN;
  }
}
