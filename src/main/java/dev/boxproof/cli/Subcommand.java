package dev.boxproof.cli;

import dev.boxproof.claim.InputException;
import dev.boxproof.report.JsonOutput;
import dev.boxproof.report.ResultJson;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: {@code --json}, {@code --help}, the terminal, and bad input. */
abstract class Subcommand implements Callable<Integer> {
  @Option(names = "--json", order = 98, description = "Print one JSON object instead of text.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec @Nullable CommandSpec spec;

  private @Nullable Terminal terminal;
  private boolean jsonOpened;

  /** Does the command's work. An {@link InputException} is printed, and ends it with code 2. */
  abstract ExitCode execute();

  /** Whether an argument that starts with {@code -}, as {@code -x^2} does, may be a formula. */
  boolean takesFormula() {
    return false;
  }

  @Override
  public final Integer call() {
    try {
      return execute().status();
    } catch (InputException e) {
      terminal().err().println(e.getMessage());
      if (json && !jsonOpened) {
        try (JsonOutput output = openJson()) {
          ResultJson.writeErrors(output.startArray("results").endArray(), List.of(e));
        }
      }
      return ExitCode.BAD_INPUT.status();
    }
  }

  final void attach(Terminal attached) {
    terminal = attached;
  }

  final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  /** Starts the command's one JSON object on standard output. */
  final JsonOutput openJson() {
    jsonOpened = true;
    return new JsonOutput(terminal().out());
  }

  /** To be thrown when the arguments make no sense together. */
  final ParameterException usageError(String message) {
    return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
  }
}
