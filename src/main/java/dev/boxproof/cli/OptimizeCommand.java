package dev.boxproof.cli;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.ClaimWriter;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.InputPaths;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Problem;
import dev.boxproof.model.Model;
import dev.boxproof.model.ModelReader;
import dev.boxproof.optimize.Optimizer;
import dev.boxproof.optimize.Optimum;
import dev.boxproof.optimize.Relaxations;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.OptimumReport;
import dev.boxproof.report.OptimumReport.Certified;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Prove the bound again as a claim, and write its certificate for 'check'.")
  @Nullable Path certificatePath;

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
    CertificateFolder folder =
        certificatePath == null ? null : new CertificateFolder(certificatePath, List.of());
    terminal().workOn("optimize");
    Optimum optimum =
        Optimizer.optimize(model.domain(), objective, gap, relaxations, search.options(terminal()));
    Optional<Certified> certified =
        folder == null ? Optional.empty() : optimum.claim().map(c -> certify(model, c, folder));
    OptimumReport report = new OptimumReport(optimum, objective.sense(), certified);
    if (json) {
      try (JsonOutput output = openJson()) {
        report.write(output.field("relaxations", relaxations.label()), model.source());
      }
    } else {
      report.lines().forEach(terminal().out()::println);
    }
    boolean uncertified = folder != null && certified.flatMap(Certified::file).isEmpty();
    return optimum.status() == Optimum.Status.UNKNOWN || uncertified
        ? ExitCode.UNKNOWN
        : ExitCode.SUCCESS;
  }

  /** A certificate holds its claim as text, so what is proved is what that text reads as. */
  private Certified certify(Model model, Claim claim, CertificateFolder folder) {
    terminal().workOn("certificate");
    String text = ClaimWriter.write(claim.domain(), List.of(claim));
    Problem problem = ClaimParser.parse(model.source(), text);
    Result result =
        Prover.decide(problem.claims().get(0), search.options(terminal()).withProofsKept(true));
    if (result.verdict() instanceof Verdict.Refuted) {
      throw new IllegalStateException("the prover refuted the bound of the search");
    }
    return new Certified(result, folder.write(problem, result));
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
