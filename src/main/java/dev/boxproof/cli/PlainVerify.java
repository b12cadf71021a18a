package dev.boxproof.cli;

import dev.boxproof.claim.InputPaths;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the everyday forms of {@code verify} without picocli, which takes longer to start than a
 * small claim takes to prove. Whatever is unusual or wrong is left to picocli.
 */
final class PlainVerify {
  private PlainVerify() {}

  static Optional<VerifyCommand> read(List<String> args) {
    Iterator<String> words = args.iterator();
    if (!words.hasNext() || !words.next().equals("verify")) {
      return Optional.empty();
    }
    VerifyCommand command = new VerifyCommand();
    while (words.hasNext()) {
      String word = words.next();
      if (!isOption(word)) {
        command.paths.add(word);
      } else if (word.equals("--json")) {
        command.json = true;
      } else if (!words.hasNext() || !set(command, word, words.next())) {
        return Optional.empty();
      }
    }
    boolean hasInput = !command.paths.isEmpty() || !command.statements.isEmpty();
    return hasInput ? Optional.of(command) : Optional.empty();
  }

  private static boolean isOption(String word) {
    return word.startsWith("-") && !word.equals(InputPaths.STANDARD_INPUT);
  }

  private static boolean set(VerifyCommand command, String option, String value) {
    try {
      switch (option) {
        case "-e" -> command.statements.add(value);
        case "--timeout" -> command.search.timeout = new SearchOptions.Seconds().convert(value);
        case "--threads" -> command.search.threads = new SearchOptions.ThreadCount().convert(value);
        default -> {
          return false;
        }
      }
      return !isOption(value);
    } catch (TypeConversionException e) {
      return false;
    }
  }
}
