package dev.boxproof.cli;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Expr;
import dev.boxproof.optimize.range.HessianRange;
import dev.boxproof.optimize.range.Range;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.HessianReport;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.RangeReport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code boxproof range}. */
@Command(
    name = "range",
    description = "Enclose the minimum and the maximum of an expression on a box.",
    footer = {"%nExample:", "  boxproof range 'x*exp(-x)' 'x in [0, 3]' --digits 30"})
final class RangeCommand extends Subcommand {
  private static final int DEFAULT_DIGITS = 8;

  @Parameters(index = "0", paramLabel = "EXPR", description = "The expression.")
  String expression = "";

  @Parameters(
      index = "1..*",
      paramLabel = "BOUND",
      description = "A variable's range, such as 'x in [0, 1]'.")
  List<String> bounds = new ArrayList<>();

  @Option(names = "--hessian", description = "Enclose the Hessian, and decide its definiteness.")
  boolean hessian;

  @Option(
      names = "--transform",
      paramLabel = "'t -> G'",
      description = "Do the same for the Hessian augmented by this transformation.")
  @Nullable String transform;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Prove N significant digits of each (default: 8, at most 1000).")
  int digits = DEFAULT_DIGITS;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  boolean takesFormula() {
    return true;
  }

  @Override
  ExitCode execute() {
    if (digits < 1 || digits > Range.MAX_DIGITS) {
      throw usageError("--digits takes a whole number from 1 to " + Range.MAX_DIGITS);
    }
    for (String bound : bounds) {
      if (bound.startsWith("--")) {
        throw usageError("Unknown option: '" + bound + "'");
      }
    }
    Domain domain = ClaimParser.parseBounds(bounds);
    Expr f = ClaimParser.parseExpression(expression, domain);
    Transform g = transform == null ? null : ClaimParser.parseTransform(transform);
    boolean curvature = hessian || g != null;
    if (curvature && domain.variables().size() > HessianRange.MAX_VARIABLES) {
      throw usageError("A Hessian has at most " + HessianRange.MAX_VARIABLES + " variables");
    }
    terminal().workOn("range");
    Budget time = new Budget(search.options(terminal()));
    Range range = Range.of(domain, f, digits, time.part(curvature ? 0.4 : 1));
    List<HessianRange> hessians = new ArrayList<>();
    if (hessian) {
      hessians.add(HessianRange.of(domain, f, null, time.part(g == null ? 1 : 0.5)));
    }
    if (g != null) {
      hessians.add(HessianRange.of(domain, f, g, time.part(1)));
    }
    print(new RangeReport(domain, f, range, digits), hessians);
    return exitCode(range, hessians);
  }

  private void print(RangeReport report, List<HessianRange> hessians) {
    if (json) {
      try (JsonOutput output = openJson()) {
        report.write(output);
        hessians.forEach(matrix -> HessianReport.write(output, matrix));
      }
      return;
    }
    report.lines().forEach(terminal().out()::println);
    for (HessianRange matrix : hessians) {
      terminal().out().println();
      HessianReport.lines(matrix).forEach(terminal().out()::println);
    }
  }

  private ExitCode exitCode(Range range, List<HessianRange> hessians) {
    if (range.undefined().orElse(null) instanceof Verdict.Refuted
        || hessians.stream().anyMatch(HessianRange::isIllPosed)) {
      return ExitCode.REFUTED;
    }
    boolean settled =
        range.undefined().isEmpty()
            && isSettled(range.minimum())
            && isSettled(range.ofNegation())
            && hessians.stream()
                .noneMatch(h -> h.definiteness() == HessianRange.Definiteness.UNKNOWN);
    return settled ? ExitCode.SUCCESS : ExitCode.UNKNOWN;
  }

  /** An end that runs off to infinity has no digits to miss. */
  private boolean isSettled(Minimum end) {
    return Range.hasDigits(end, digits)
        || (end.lower().isEmpty() && end.upper().filter(Minimum::isAbyssal).isPresent());
  }
}
