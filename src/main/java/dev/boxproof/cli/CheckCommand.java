package dev.boxproof.cli;

import dev.boxproof.check.Checker;
import dev.boxproof.check.Outcome;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.InputPaths;
import dev.boxproof.proof.CertificateSyntax;
import dev.boxproof.report.Decimals;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.OutcomeJson;
import dev.boxproof.report.OutcomeText;
import dev.boxproof.report.ResultJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code boxproof check}. */
@Command(
    name = "check",
    description = "Replay certificates in multiple precision, with no search.",
    footer = {
      "%nExample:",
      "  boxproof check proofs-data/certificates/basic --claims proofs-data/basic",
      "%nExit codes: 0 all valid, 1 one is rejected or the claims do not match,",
      "2 a file is unreadable or none is found."
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A certificate, a folder to search for *.cert, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--claims",
      paramLabel = "PATH",
      description = "Also require a certificate for each of these claims, and for no other.")
  List<String> claimPaths = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = SearchOptions.ThreadCount.class,
      description = "Use N threads (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  private final List<InputException> errors = new ArrayList<>();
  private @Nullable Coverage coverage;
  private @Nullable JsonOutput output;
  private int valid;
  private int rejected;
  private int mismatched;

  @Override
  ExitCode execute() {
    long start = System.nanoTime();
    List<Path> files = new ArrayList<>();
    for (String path : paths) {
      if (!path.equals(InputPaths.STANDARD_INPUT)) {
        files.addAll(InputPaths.expand(path, CertificateSyntax.EXTENSION, errors));
      }
    }
    readClaims();
    errors.forEach(error -> terminal().err().println(error.getMessage()));
    try (JsonOutput opened = json ? openJson().startArray("results") : null;
        Checker checker = new Checker(threads)) {
      output = opened;
      terminal().workOn("checking");
      terminal().onInterrupt(Thread.currentThread()::interrupt);
      if (paths.contains(InputPaths.STANDARD_INPUT)) {
        report(checker.check(InputPaths.STANDARD_INPUT_NAME, terminal().in()));
      }
      checker.checkAll(files, this::report);
      return conclude((System.nanoTime() - start) / 1e9);
    } catch (CancellationException e) {
      terminal().err().println("boxproof: interrupted; the other certificates were not checked");
      return ExitCode.UNKNOWN;
    }
  }

  private void readClaims() {
    ClaimFiles files = new ClaimFiles(terminal());
    claimPaths.forEach(files::addPath);
    errors.addAll(files.errors());
    // With a claim file unread, every certificate of its claims would look foreign.
    if (!claimPaths.isEmpty() && files.errors().isEmpty()) {
      coverage = new Coverage(files.problems());
    }
  }

  private void report(Outcome outcome) {
    if (outcome instanceof Outcome.Valid certificate) {
      String mismatch =
          coverage == null ? null : coverage.mismatchOf(certificate.claim()).orElse(null);
      valid++;
      mismatched += mismatch == null ? 0 : 1;
      if (output == null) {
        terminal().out().println(OutcomeText.of(certificate, mismatch));
      } else {
        OutcomeJson.write(output, certificate, mismatch);
      }
    } else if (outcome instanceof Outcome.Rejected rejection) {
      rejected++;
      if (output == null) {
        terminal().out().println(OutcomeText.of(rejection));
      } else {
        OutcomeJson.write(output, rejection);
      }
    } else {
      String reason = ((Outcome.Unreadable) outcome).reason();
      InputException error = new InputException(outcome.file(), OutcomeText.printable(reason));
      errors.add(error);
      terminal().err().println(error.getMessage());
    }
  }

  private ExitCode conclude(double seconds) {
    List<Coverage.Wanted> missing = coverage == null ? List.of() : coverage.missing();
    if (output != null) {
      output.endArray().startArray("missing");
      for (Coverage.Wanted each : missing) {
        output.startObject().field("file", each.file()).field("claim", each.claim().name());
        output.endObject();
      }
      ResultJson.writeErrors(output.endArray(), errors);
    } else if (valid + rejected > 0) {
      for (Coverage.Wanted each : missing) {
        terminal().out().println(OutcomeText.ofMissing(each.file(), each.claim()));
      }
      terminal()
          .out()
          .println("\n" + summary(missing.size()) + " (" + Decimals.seconds(seconds) + ")");
    }
    if (!errors.isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    return rejected + mismatched + missing.size() > 0 ? ExitCode.REFUTED : ExitCode.SUCCESS;
  }

  private String summary(int missing) {
    String text = Decimals.count(valid + rejected, "certificate", "certificates");
    text += ": " + valid + " valid, " + rejected + " rejected";
    if (coverage != null) {
      text += "; " + mismatched + " about other claims, ";
      text += Decimals.count(missing, "claim", "claims") + " without one";
    }
    return errors.isEmpty()
        ? text
        : text + "; " + Decimals.count(errors.size(), "input", "inputs") + " not read";
  }
}
