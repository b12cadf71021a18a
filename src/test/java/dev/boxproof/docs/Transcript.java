package dev.boxproof.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Compares output with what a page shows of it. Within a line {@code ...} stands for any text, and
 * alone on a line for any lines. Times match any time, and runs of spaces any run.
 */
final class Transcript {
  private Transcript() {}

  static void assertShows(List<String> shown, String output) {
    assertTrue(
        matches(shown, output),
        () -> "the page shows\n" + String.join("\n", shown) + "\nbut the output is\n" + output);
  }

  static boolean matches(List<String> shown, String output) {
    return matches(normalized(shown), normalized(output.lines().toList()));
  }

  private static boolean matches(List<String> shown, List<String> actual) {
    if (shown.isEmpty()) {
      return actual.isEmpty();
    }
    List<String> rest = shown.subList(1, shown.size());
    if (shown.get(0).equals("...")) {
      // Taking the first place where the lines up to the next gap fit leaves most for the others.
      int gap = rest.indexOf("...");
      int length = gap < 0 ? rest.size() : gap;
      for (int at = 0; at + length <= actual.size(); at++) {
        int end = at + length;
        if ((gap >= 0 || end == actual.size())
            && matches(rest.subList(0, length), actual.subList(at, end))) {
          return matches(rest.subList(length, rest.size()), actual.subList(end, actual.size()));
        }
      }
      return false;
    }
    return !actual.isEmpty()
        && actual.get(0).matches(pattern(shown.get(0)))
        && matches(rest, actual.subList(1, actual.size()));
  }

  private static String pattern(String line) {
    return Arrays.stream(line.split("\\.\\.\\.", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*"));
  }

  /** A result's line gives its cost only if it took long, which depends on the machine. */
  private static List<String> normalized(List<String> lines) {
    return lines.stream()
        .map(line -> line.replaceAll(" \\([0-9.]+ s, [0-9,]+ box(es)?\\)$", ""))
        .map(line -> line.replaceAll("\\b[0-9]+(\\.[0-9]+)? s\\b", "TIME"))
        .map(line -> line.replaceAll("(\"seconds\" ?: ?)[0-9.]+", "$1TIME"))
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
