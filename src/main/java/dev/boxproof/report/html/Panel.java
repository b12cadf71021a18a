package dev.boxproof.report.html;

import dev.boxproof.claim.InputException;
import java.util.List;

/** Named values, or a chart of bars, that concern the whole report. */
public record Panel(String title, List<Fact> facts, List<Bar> bars, String note) {
  public static Panel of(String title, List<Fact> facts) {
    return new Panel(title, facts, List.of(), "");
  }

  /** The inputs that could not be read, lest the page seem to cover them. */
  public static Panel ofErrors(List<InputException> errors) {
    List<String> messages = errors.stream().map(e -> String.valueOf(e.getMessage())).toList();
    return of("Not read", messages.stream().map(text -> new Fact("error", text)).toList());
  }

  /** One line of a panel. */
  public record Fact(String name, String value) {}

  /** A bar, and a line across it at some limit; both in percent of the full width. */
  public record Bar(String name, String value, int percent, int limitPercent, boolean alarming) {}
}
