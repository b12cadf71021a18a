package dev.boxproof.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.boxproof.claim.InputException;
import dev.boxproof.proof.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A page of panels, and under them a card for each verdict. */
public final class HtmlReport {
  /** The folder of the chart library in its WebJar, whose version the build names too. */
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  private static final List<String> SCRIPTS =
      List.of(UPLOT + "dist/uPlot.iife.min.js", "sampling.js", "frame.js", "figures.js", "page.js");

  /** A card is drawn when it is opened, so only a few start open. */
  private static final int MOST_OPEN_CARDS = 6;

  private final String command;
  private final String subject;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Card> cards = new ArrayList<>();
  private final Map<Integer, String> headings = new HashMap<>();

  /** An empty report of a command, such as {@code verify}, on a subject, such as a file. */
  public HtmlReport(String command, String subject) {
    this.command = command;
    this.subject = subject;
  }

  public void add(Panel panel) {
    panels.add(panel);
  }

  /** Puts a heading, such as the name of a file, over the next card. */
  public void addHeading(String text) {
    headings.put(cards.size(), text);
  }

  public void add(Card card) {
    cards.add(card);
  }

  /**
   * Writes the page atomically.
   *
   * @throws InputException if the file cannot be written
   */
  public void write(Path file) {
    try {
      String script = "/*\n" + resource(UPLOT + "LICENSE") + "*/\n";
      for (String name : SCRIPTS) {
        script += resource(name);
      }
      Map<String, Object> page =
          Map.of(
              "command",
              command,
              "subject",
              Card.shorten(subject, 160),
              "tallies",
              tallies(),
              "panels",
              panels,
              "cards",
              placedCards(),
              "style",
              resource(UPLOT + "dist/uPlot.min.css") + resource("page.css"),
              "script",
              script,
              "scriptHash",
              sha256(script));
      String template = resource("page.mustache");
      AtomicFile.write(file, out -> Mustache.compiler().compile(template).execute(page, out));
    } catch (IOException e) {
      throw InputException.unwritable(file.toString(), e);
    }
  }

  private List<Map<String, Object>> tallies() {
    return List.of(
        tally("PROVED", "true over the reals"),
        tally("REFUTED", "false over the reals"),
        tally("UNKNOWN", "neither could be shown"));
  }

  private Map<String, Object> tally(String verdict, String meaning) {
    long count = cards.stream().filter(card -> card.verdict().equals(verdict)).count();
    return Map.of("verdict", verdict, "count", count, "meaning", meaning, "none", count == 0);
  }

  /** All cards of a short report start open; of a long one, the first that need attention. */
  private List<Map<String, Object>> placedCards() {
    List<Map<String, Object>> placed = new ArrayList<>();
    int opened = 0;
    for (Card card : cards) {
      boolean wanted = cards.size() <= MOST_OPEN_CARDS || !card.verdict().equals("PROVED");
      List<String> group = Stream.ofNullable(headings.get(placed.size())).toList();
      placed.add(Map.of("group", group, "card", card, "open", wanted && opened < MOST_OPEN_CARDS));
      opened += wanted ? 1 : 0;
    }
    return placed;
  }

  /** Line ends are made plain, as a browser makes them before it hashes a script. */
  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  /** The page's security policy lets only the script with this hash run. */
  private static String sha256(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
