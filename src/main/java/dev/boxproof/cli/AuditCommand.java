package dev.boxproof.cli;

import dev.boxproof.audit.Audit;
import dev.boxproof.audit.AuditOptions;
import dev.boxproof.audit.Finding;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.model.Model;
import dev.boxproof.model.ModelReader;
import dev.boxproof.model.Solution;
import dev.boxproof.model.SolutionReader;
import dev.boxproof.precise.Rational;
import dev.boxproof.report.AuditJson;
import dev.boxproof.report.AuditText;
import dev.boxproof.report.Decimals;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.html.AuditPage;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code boxproof audit}. */
@Command(
    name = "audit",
    description = "Say which of a solver's statements about a model are true.",
    footer = {"%nExample:", "  boxproof audit examples/site.nl examples/site.sol --checks point"})
final class AuditCommand extends Subcommand {
  private static final AuditOptions DEFAULTS = AuditOptions.defaults();

  @Parameters(index = "0", paramLabel = "MODEL", description = "An AMPL .nl, OSiL or claim file.")
  @Nullable Path modelFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SOLUTION",
      description = "An AMPL .sol, SCIP or OSrL file, or a list of names and values.")
  @Nullable Path solutionFile;

  @Option(
      names = "--tolerance",
      paramLabel = "ABSOLUTE",
      converter = Size.class,
      description = "The largest violation that counts as feasible (default: 1e-6).")
  Rational tolerance = DEFAULTS.tolerance();

  @Option(
      names = "--gap",
      paramLabel = "RELATIVE",
      converter = Size.class,
      description = "By how much a better point may beat the solver's (default: 1e-4).")
  Rational gap = DEFAULTS.gap();

  @Option(
      names = "--radius",
      paramLabel = "RELATIVE",
      converter = Size.class,
      description = "How far to look for an exactly feasible point (default: 1e-3).")
  Rational radius = DEFAULTS.radius();

  @Option(
      names = "--bound",
      paramLabel = "VALUE",
      converter = Exact.class,
      description = "A dual bound to audit, in the place of the solution's own.")
  @Nullable Rational bound;

  @Option(
      names = "--cuts",
      paramLabel = "FILE",
      description = "Inequalities in the model's variables, each to hold at every feasible point.")
  @Nullable Path cutsFile;

  @Option(
      names = "--checks",
      paramLabel = "WHICH",
      description =
          "point (no search), nearby, all, or auto (default: all, but no search in a model of over 1000 variables).")
  AuditOptions.Checks checks = DEFAULTS.checks();

  @Option(names = "--explain", description = "Give the argument behind each verdict.")
  boolean explain;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate of each proved or refuted finding, for 'check' to replay.")
  @Nullable Path certificatePath;

  @Mixin ReportOption report = new ReportOption();
  @Mixin SearchOptions search = new SearchOptions();

  private final Tally tally = new Tally();
  private @Nullable CertificateFolder certificates;
  private ExitCode trouble = ExitCode.SUCCESS;

  @Override
  ExitCode execute() {
    long start = System.nanoTime();
    Model model = ModelReader.read(Objects.requireNonNull(modelFile));
    Solution solution =
        solutionFile == null ? Solution.none() : SolutionReader.read(solutionFile, model);
    if (bound != null && (model.objective().isEmpty() || solution.objectiveIndex() < 0)) {
      throw new InputException(model.source(), "there is no objective for --bound to bound");
    }
    AuditOptions options =
        new AuditOptions(
            tolerance,
            gap,
            radius,
            checks,
            Optional.ofNullable(bound),
            readCuts(model),
            search.options(terminal()).withProofsKept(certificatePath != null));
    if (certificatePath != null) {
      certificates = new CertificateFolder(certificatePath, List.of());
    }
    Audit audit;
    try (JsonOutput output = json ? openJson() : null) {
      audit = Audit.of(model, solution, options, new Printer(output));
    }
    if (!json) {
      printSummary(audit, start);
    }
    report.write(() -> AuditPage.of(audit, tolerance));
    return tally.exitCode().or(trouble);
  }

  private void printSummary(Audit audit, long start) {
    if (audit.findings().isEmpty()) {
      terminal()
          .out()
          .println("The model was read. To audit it, give a SOLUTION, --bound or --cuts.");
    } else {
      String time = Decimals.seconds((System.nanoTime() - start) / 1e9);
      terminal().out().println("\n" + tally.summary() + " (" + time + ")");
    }
  }

  private List<Claim> readCuts(Model model) {
    if (cutsFile == null) {
      return List.of();
    }
    List<Claim> cuts = ClaimParser.read(cutsFile, model.domain()).requireClaims();
    for (Claim cut : cuts) {
      if (!(cut.assertion() instanceof Assertion.Inequality)) {
        throw new InputException(
            cutsFile.toString(), "the cut " + cut.name() + " is not an inequality");
      }
    }
    return cuts;
  }

  private Optional<Path> certify(String file, Finding finding) {
    if (certificates == null || finding.claimText().isEmpty()) {
      return Optional.empty();
    }
    try {
      return certificates.write(
          ClaimParser.parse(file, finding.claimText().get()), finding.result());
    } catch (InputException e) {
      terminal().err().println(e.getMessage());
      trouble = ExitCode.BAD_INPUT;
      return Optional.empty();
    }
  }

  /** Prints each finding as soon as it is known: as JSON, or if there is no such output as text. */
  private final class Printer implements Audit.Listener {
    private final @Nullable JsonOutput output;
    private @Nullable Audit audit;

    Printer(@Nullable JsonOutput output) {
      this.output = output;
    }

    @Override
    public void begun(Audit begun) {
      audit = begun;
      if (output == null) {
        terminal().out().println(String.join("\n", AuditText.preamble(begun)) + "\n");
      } else {
        AuditJson.writePreamble(output, begun);
        output.startArray("results");
      }
    }

    @Override
    public void deciding(String name) {
      terminal().workOn(name);
    }

    @Override
    public void found(Finding finding) {
      tally.add(finding.outcome());
      Path about = finding.kind() == Finding.Kind.CUT ? cutsFile : solutionFile;
      String file = String.valueOf(about == null ? modelFile : about);
      Optional<Path> certificate = certify(file, finding);
      if (output == null) {
        terminal().out().println(AuditText.of(Objects.requireNonNull(audit), finding, explain));
      } else {
        AuditJson.writeFields(output.startObject(), file, finding, explain);
        certificate.ifPresent(path -> output.field("certificate", path.toString()));
        output.endObject();
      }
    }
  }

  /** An exact decimal or fraction. */
  static final class Exact implements ITypeConverter<Rational> {
    @Override
    public Rational convert(String text) {
      try {
        return Rational.parse(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException(text + " is not a finite number, such as 2.5 or 1e-6");
      }
    }
  }

  /** An exact number that is not negative. */
  static final class Size implements ITypeConverter<Rational> {
    @Override
    public Rational convert(String text) {
      Rational size = new Exact().convert(text);
      if (size.signum() < 0) {
        throw new TypeConversionException(text + " is negative");
      }
      return size;
    }
  }
}
