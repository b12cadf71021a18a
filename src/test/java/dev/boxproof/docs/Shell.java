package dev.boxproof.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a page's boxproof commands in this process. It knows quotes, pipes, {@code > file} and a
 * closing {@code # exit 1}. Files are written to a scratch folder, and read from there if they are
 * in it.
 */
final class Shell {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern EXIT = Pattern.compile("#.*\\bexit (\\d+)");
  private static final Set<String> OUTPUT_OPTIONS = Set.of("--certificates", "--report");

  private final Path folder;

  Shell(Path folder) {
    this.folder = folder;
  }

  /** Runs every line as a command; or with prompts, those after {@code $}, comparing the rest. */
  void run(List<String> lines, boolean prompts) throws IOException {
    int i = 0;
    while (i < lines.size()) {
      String command = lines.get(i++);
      assertTrue(!prompts || command.startsWith("$ "), "a console block starts with '$ '");
      while (command.endsWith("\\") || hasOpenQuote(command)) {
        command = command.replaceAll("\\\\$", "") + "\n" + lines.get(i++);
      }
      List<String> shown = new ArrayList<>();
      while (prompts && i < lines.size() && !lines.get(i).startsWith("$ ")) {
        shown.add(lines.get(i++));
      }
      String output = run(prompts ? command.substring(2) : command);
      if (!String.join("", shown).isBlank()) {
        Transcript.assertShows(shown, output);
      }
    }
  }

  private static boolean hasOpenQuote(String command) {
    return QUOTED.matcher(command).replaceAll("").replaceAll("#.*", "").matches("(?s).*['\"].*");
  }

  /** Checks the exit code, and returns standard error followed by standard output. */
  String run(String command) throws IOException {
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(r -> r.group())
            .takeWhile(w -> !w.startsWith("#"))
            .toList();
    if (words.isEmpty()) {
      return "";
    }
    int redirection = words.indexOf(">");
    Cli run = pipeline(redirection < 0 ? words : words.subList(0, redirection), "");
    Matcher exit = EXIT.matcher(command);
    int expected = exit.find() ? Integer.parseInt(exit.group(1)) : 0;
    assertEquals(expected, run.status(), () -> "exit code of " + command + "\n" + run);
    if (redirection >= 0) {
      Files.writeString(folder.resolve(words.get(redirection + 1)), run.out());
    }
    return (run.err() + (redirection < 0 ? run.out() : "")).replace(folder + File.separator, "");
  }

  private Cli pipeline(List<String> words, String input) {
    int pipe = words.indexOf("|");
    if (pipe >= 0) {
      Cli first = pipeline(words.subList(0, pipe), input);
      assertEquals(0, first.status(), first::toString);
      return pipeline(words.subList(pipe + 1, words.size()), first.out());
    }
    assertTrue(
        words.get(0).matches("(\\./)?boxproof"),
        words.get(0) + " cannot be run; put <!-- not run: why --> above the block");
    List<String> args = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      String word = QUOTED.matcher(words.get(i)).replaceAll("$1$2");
      boolean scratch = OUTPUT_OPTIONS.contains(words.get(i - 1)) || isSaved(word);
      args.add(scratch ? inFolder(word).toString() : word);
    }
    return Cli.runWithInput(input.getBytes(UTF_8), args.toArray(String[]::new));
  }

  private boolean isSaved(String word) {
    return word.matches("[\\w./-]+") && Files.exists(inFolder(word));
  }

  /** Even an absolute path stays inside the scratch folder. */
  private Path inFolder(String path) {
    return folder.resolve(path.replaceFirst("^/", ""));
  }
}
