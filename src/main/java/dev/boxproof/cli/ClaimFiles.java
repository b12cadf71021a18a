package dev.boxproof.cli;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.InputPaths;
import dev.boxproof.claim.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The claim files that a command was given. One that is bad costs no other its place. */
final class ClaimFiles {
  private final Terminal terminal;
  private final List<Problem> problems = new ArrayList<>();
  private final List<InputException> errors = new ArrayList<>();

  ClaimFiles(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Reads a file, a folder's claim files, or for {@code -} standard input. */
  void addPath(String argument) {
    if (argument.equals(InputPaths.STANDARD_INPUT)) {
      add(() -> ClaimParser.read(InputPaths.STANDARD_INPUT_NAME, terminal.in()));
      return;
    }
    for (Path file : InputPaths.expand(argument, ".claims", errors)) {
      add(() -> ClaimParser.read(file));
    }
  }

  void addText(String text) {
    add(() -> ClaimParser.parse("<text>", text));
  }

  private void add(Supplier<Problem> reader) {
    try {
      Problem problem = reader.get();
      problem.requireClaims();
      problems.add(problem);
    } catch (InputException e) {
      errors.add(e);
    }
  }

  /** The files that could be read. Each has a claim. */
  List<Problem> problems() {
    return problems;
  }

  /** Why the others could not. */
  List<InputException> errors() {
    return errors;
  }
}
