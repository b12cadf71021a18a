package dev.boxproof.cli;

import dev.boxproof.paper.Part;
import dev.boxproof.paper.Row;
import dev.boxproof.relax.NoEstimatorException;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.PaperReport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code boxproof paper}. */
@Command(
    name = "paper",
    description = "Recompute the tables and examples of Khajavirad, Michalek and Sahinidis.",
    footer = {"%nExample:", "  boxproof paper example5"})
final class PaperCommand extends Subcommand {
  @Parameters(
      paramLabel = "PART",
      description = "table1 to table3, or example1 to example8 (default: all of them).")
  List<Part> parts = new ArrayList<>();

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  ExitCode execute() {
    if (!json) {
      return compute((part, rows) -> terminal().out().println(PaperReport.text(part, rows)));
    }
    try (JsonOutput output = openJson()) {
      output.startArray("parts");
      return compute((part, rows) -> PaperReport.write(output, part, rows));
    }
  }

  private ExitCode compute(BiConsumer<Part, List<Row>> print) {
    boolean established = true;
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      terminal().workOn(part.label());
      try {
        List<Row> rows = part.rows(search.options(terminal()));
        established &= rows.stream().allMatch(Row::established);
        print.accept(part, rows);
      } catch (NoEstimatorException e) {
        terminal().err().println(part.label() + ": " + e.getMessage());
        established = false;
      }
    }
    return established ? ExitCode.SUCCESS : ExitCode.UNKNOWN;
  }
}
