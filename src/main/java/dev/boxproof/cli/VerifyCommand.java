package dev.boxproof.cli;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Problem;
import dev.boxproof.prove.ClaimQueue;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.relax.Repair;
import dev.boxproof.report.Decimals;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.RepairReport;
import dev.boxproof.report.ResultJson;
import dev.boxproof.report.ResultText;
import dev.boxproof.report.html.Card;
import dev.boxproof.report.html.HtmlReport;
import dev.boxproof.report.html.Panel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code boxproof verify}. */
@Command(
    name = "verify",
    description = "Prove or refute the claims in files.",
    footer = {
      "%nExample:",
      "  boxproof verify -e 'var x in [0, 3]; claim sin(x) <= x - x^3/10'",
    })
final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A claim file, a folder to search for *.claims, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "-e",
      paramLabel = "TEXT",
      description = "Statements to verify, separated by ; or given by several -e.")
  List<String> statements = new ArrayList<>();

  @Option(names = "--explain", description = "Give the argument behind each verdict.")
  boolean explain;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate of each proved or refuted claim, for 'check' to replay.")
  @Nullable Path certificatePath;

  @Mixin RepairOption repairs = new RepairOption();
  @Mixin ReportOption report = new ReportOption();
  @Mixin SearchOptions search = new SearchOptions();

  private final Map<Problem, List<Card>> cards = new LinkedHashMap<>();
  private @Nullable CertificateFolder certificates;
  private final Tally tally = new Tally();
  private ExitCode trouble = ExitCode.SUCCESS;

  @Override
  ExitCode execute() {
    long start = System.nanoTime();
    ClaimFiles files = readFiles();
    if (certificatePath != null && !files.problems().isEmpty()) {
      certificates = new CertificateFolder(certificatePath, files.problems());
    }
    if (json) {
      try (JsonOutput output = openJson()) {
        verify(files.problems(), output.startArray("results"));
        ResultJson.writeErrors(output.endArray(), files.errors());
      }
    } else if (!files.problems().isEmpty()) {
      verify(files.problems(), null);
      int bad = files.errors().size();
      String unread = bad == 0 ? "" : "; " + Decimals.count(bad, "input", "inputs") + " not read";
      String time = Decimals.seconds((System.nanoTime() - start) / 1e9);
      terminal().out().println("\n" + tally.summary() + unread + " (" + time + ")");
    }
    if (!cards.isEmpty()) {
      report.write(() -> page(files));
    }
    return tally.exitCode().or(trouble);
  }

  private ClaimFiles readFiles() {
    if (paths.isEmpty() && statements.isEmpty()) {
      throw usageError("Give a PATH, or - for standard input, or -e TEXT");
    }
    ClaimFiles files = new ClaimFiles(terminal());
    if (!statements.isEmpty()) {
      files.addText(String.join("\n", statements));
    }
    for (String path : paths) {
      files.addPath(path);
    }
    for (InputException error : files.errors()) {
      terminal().err().println(error.getMessage());
      trouble = ExitCode.BAD_INPUT;
    }
    return files;
  }

  /** Prints each result as soon as it is known: as JSON, or if there is no such output as text. */
  private void verify(List<Problem> problems, @Nullable JsonOutput output) {
    List<Claim> claims = new ArrayList<>();
    for (Problem problem : problems) {
      claims.addAll(problem.claims());
    }
    Options options =
        search.options(terminal()).withProofsKept(certificates != null || report.isWanted());
    int position = 0;
    try (ClaimQueue queue = ClaimQueue.start(claims, options)) {
      for (Problem problem : problems) {
        if (output == null && problems.size() > 1) {
          terminal().out().println((position == 0 ? "" : "\n") + problem.sourceName());
        }
        for (Claim claim : problem.claims()) {
          terminal().workOn("[" + ++position + "/" + claims.size() + "] " + claim.name());
          present(problem, next(queue, claim), output);
        }
      }
    }
  }

  private void present(Problem problem, Result result, @Nullable JsonOutput output) {
    tally.add(result.verdict());
    Optional<Repair> repair =
        unlessFaulty(() -> repairs.find(result, search.options(terminal())), Optional.empty());
    print(problem, result, repair, output);
    if (report.isWanted()) {
      Card card = Card.of(problem.excerpt(result.claim()), result);
      cards
          .computeIfAbsent(problem, file -> new ArrayList<>())
          .add(repair.isPresent() ? card.adding(RepairReport.text(repair.get())) : card);
    }
  }

  private Result next(ClaimQueue queue, Claim claim) {
    return unlessFaulty(
        queue::next, new Result(claim, Verdict.Unknown.because("internal error"), 0, 0));
  }

  /** A fault of boxproof on one claim is reported, and costs no other claim its result. */
  private <T> T unlessFaulty(Supplier<T> step, T otherwise) {
    try {
      return step.get();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError e) {
      terminal().internalError(e);
      trouble = ExitCode.INTERNAL_ERROR;
      return otherwise;
    }
  }

  /** A certificate that cannot be written costs no verdict its place. */
  private Optional<Path> certify(Problem problem, Result result) {
    try {
      return certificates == null ? Optional.empty() : certificates.write(problem, result);
    } catch (InputException e) {
      terminal().err().println(e.getMessage());
      trouble = trouble.or(ExitCode.BAD_INPUT);
      return Optional.empty();
    }
  }

  private HtmlReport page(ClaimFiles files) {
    String subject = paths.isEmpty() ? String.join("; ", statements) : String.join(", ", paths);
    HtmlReport page = new HtmlReport("verify", subject);
    if (!files.errors().isEmpty()) {
      page.add(Panel.ofErrors(files.errors()));
    }
    for (Map.Entry<Problem, List<Card>> file : cards.entrySet()) {
      if (cards.size() > 1) {
        page.addHeading(file.getKey().sourceName());
      }
      file.getValue().forEach(page::add);
    }
    return page;
  }

  private void print(
      Problem problem, Result result, Optional<Repair> repair, @Nullable JsonOutput output) {
    Optional<Path> certificate = certify(problem, result);
    if (output == null) {
      terminal().out().println(ResultText.of(result, explain));
      if (repair.isPresent()) {
        terminal().out().println(ResultText.INDENT + RepairReport.text(repair.get()));
      }
    } else {
      ResultJson.writeFields(output.startObject(), problem.sourceName(), result, explain);
      if (repair.isPresent()) {
        RepairReport.write(output, repair.get());
      }
      if (certificate.isPresent()) {
        output.field("certificate", certificate.get().toString());
      }
      output.endObject();
    }
  }
}
