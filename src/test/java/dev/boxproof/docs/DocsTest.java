package dev.boxproof.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/**
 * Checks every fenced block of the README and the docs, and fails on one that it cannot check.
 *
 * <ul>
 *   <li>{@code sh} and {@code console} are run by {@link Shell}, and {@code java} by {@link
 *       JavaExample}; an {@code output} block shows what the Java block before it prints.
 *   <li>{@code claims}, {@code json} and {@code xml} must parse.
 *   <li>A name after the language saves the block as that file, for the rest of the page.
 *   <li>Under the comment {@code from FILE}, the block's lines must occur in that file, in order.
 *   <li>Under the comment {@code not run: why}, and in {@code math} or {@code ebnf}, nothing is
 *       run.
 * </ul>
 *
 * <p>{@code -Dboxproof.page=NAME} checks only the pages whose paths contain NAME.
 */
class DocsTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:|#)([^)#\\s]+)[^)\\s]*\\)");

  @TempDir Path scratch;
  private String printed = "";

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(""), 2)) {
      return files
          .filter(file -> file.toString().endsWith(".md") && !file.startsWith("target"))
          .filter(file -> file.toString().contains(System.getProperty("boxproof.page", "")))
          .sorted()
          .toList();
    }
  }

  @TestFactory
  List<DynamicNode> everyExampleWorks() throws IOException {
    List<DynamicNode> tests = new ArrayList<>();
    for (Path page : pages()) {
      Path folder = Files.createDirectories(scratch.resolve(page));
      Stream<DynamicNode> blocks =
          Block.allOf(Files.readAllLines(page)).stream()
              .filter(block -> !block.note().matches("not run: .+"))
              .map(block -> dynamicTest(page + ":" + block.line(), () -> check(block, folder)));
      tests.add(dynamicContainer(page.toString(), blocks));
    }
    return tests;
  }

  private void check(Block block, Path folder) throws Exception {
    if (!block.fileName().isEmpty()) {
      Path file = folder.resolve(block.fileName());
      Files.createDirectories(file.getParent());
      Files.writeString(file, block.text());
    }
    if (block.note().startsWith("from ")) {
      assertQuotes(block, Path.of(block.note().substring("from ".length())), folder);
      return;
    }
    switch (block.language()) {
      case "sh" -> new Shell(folder).run(block.lines(), false);
      case "console" -> new Shell(folder).run(block.lines(), true);
      case "java" -> printed = JavaExample.run(block, folder);
      case "output" -> Transcript.assertShows(block.lines(), printed);
      case "claims" -> ClaimParser.parse("example", block.text());
      case "json" -> Json.parse(block.text());
      case "xml" ->
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader("<all>" + block.text() + "</all>")));
      case "math", "ebnf" -> {}
      default -> assertFalse(block.fileName().isEmpty(), "nothing checks this block");
    }
  }

  /** The file is in the repository, or was written by an earlier command on the page. */
  private static void assertQuotes(Block block, Path file, Path folder) throws IOException {
    List<String> quoted = new ArrayList<>(List.of("..."));
    block.lines().forEach(line -> quoted.addAll(List.of(line, "...")));
    String text = Files.readString(Files.exists(file) ? file : folder.resolve(file));
    assertTrue(Transcript.matches(quoted, text), "the block is not from " + file);
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
      for (Matcher link = LINK.matcher(prose); link.find(); ) {
        if (!Files.exists(page.resolveSibling(link.group(1)))) {
          broken.add(page + " -> " + link.group(1));
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @TestFactory
  Stream<DynamicNode> everyCommandsHelpHasAnExampleThatWorks() {
    String commands = Cli.run("--help").out().replaceAll("(?s).*Commands:|\n  completion.*", "");
    return Pattern.compile("(?m)^  (\\w+)")
        .matcher(commands)
        .results()
        .map(name -> name.group(1))
        .map(name -> dynamicTest(name, () -> checkHelp(name)));
  }

  private void checkHelp(String command) throws IOException {
    String help = Cli.run(command, "--help").out();
    String examples = help.replaceAll("(?s).*\nExamples?:\\R", "").split("\\R\\R", -1)[0];
    assertTrue(examples.contains("boxproof " + command + " "), help);
    new Shell(Files.createDirectory(scratch.resolve(command)))
        .run(examples.lines().toList(), false);
    String reference = Files.readString(Path.of("docs", "commands.md"));
    for (Matcher option = Pattern.compile("--[a-z-]+").matcher(help); option.find(); ) {
      boolean listed = reference.matches("(?s).*" + option.group() + "[ `].*");
      assertTrue(listed, "docs/commands.md lacks " + option.group());
    }
  }

  @Test
  void aTranscriptThatDiffersIsNoticed() {
    String output = "PROVED   a: enclosure (0.61 s, 12 boxes)\nx\ny\n1 claim (0.02 s)\n";
    assertTrue(Transcript.matches(List.of("PROVED a: en...", "...", "1 claim (3 s)"), output));
    assertFalse(Transcript.matches(List.of("REFUTED a: ...", "..."), output));
    assertFalse(Transcript.matches(List.of("PROVED a: ...", "x", "y"), output));
    assertFalse(Transcript.matches(List.of("...", "y", "...", "x", "..."), output));
  }
}
