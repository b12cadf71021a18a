package dev.boxproof.cli;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.InputPaths;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Problem;
import dev.boxproof.model.Model;
import dev.boxproof.model.ModelReader;
import dev.boxproof.optimize.Optimizer;
import dev.boxproof.optimize.Optimum;
import dev.boxproof.optimize.Relaxations;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.OptimumReport;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code boxproof optimize}. */
@Command(
    name = "optimize",
    description = "Enclose the global optimum of a problem, and give a point.",
    footer = {
      "%nExample:",
      "  boxproof optimize -e 'var x in [0, 7]; minimize x*sin(x)' --gap 1e-9"
    })
final class OptimizeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A claim file with an objective (- for standard input), or a .nl or OSiL model.")
  String file = "";

  @Option(names = "-e", paramLabel = "TEXT", description = "Statements to read in place of a file.")
  String statements = "";

  @Option(
      names = "--gap",
      paramLabel = "RELATIVE",
      description = "Stop at an enclosure of this relative width (default: 1e-4).")
  double gap = Optimizer.DEFAULT_GAP;

  @Option(
      names = "--relaxations",
      paramLabel = "KIND",
      description = "none, factorable, or all, which adds transformation cuts (default: all).")
  Relaxations relaxations = Relaxations.ALL;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  ExitCode execute() {
    if (!(gap > 0 && Double.isFinite(gap))) {
      throw usageError("--gap takes a positive number, such as 1e-6");
    }
    Model model = readModel();
    Objective objective =
        model
            .objective()
            .orElseThrow(
                () ->
                    new InputException(
                        model.source(), "there is no objective; add one, such as 'minimize x'"));
    terminal().workOn("optimize");
    Optimum optimum =
        Optimizer.optimize(model.domain(), objective, gap, relaxations, search.options(terminal()));
    OptimumReport report = new OptimumReport(optimum, objective.sense(), Optional.empty());
    if (json) {
      try (JsonOutput output = openJson()) {
        report.write(
            output.field("file", model.source()).field("relaxations", relaxations.label()));
      }
    } else {
      report.lines().forEach(terminal().out()::println);
    }
    return optimum.status() == Optimum.Status.UNKNOWN ? ExitCode.UNKNOWN : ExitCode.SUCCESS;
  }

  private Model readModel() {
    if (file.isEmpty() == statements.isEmpty()) {
      throw usageError("Give a FILE, or - for standard input, or -e TEXT");
    }
    if (!file.isEmpty() && !file.equals(InputPaths.STANDARD_INPUT)) {
      return ModelReader.read(Path.of(file));
    }
    Problem problem =
        file.isEmpty()
            ? ClaimParser.parse("<text>", statements)
            : ClaimParser.read(InputPaths.STANDARD_INPUT_NAME, terminal().in());
    return Model.of(problem.sourceName(), problem.domain(), problem.objective());
  }
}
