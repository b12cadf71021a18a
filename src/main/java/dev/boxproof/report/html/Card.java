package dev.boxproof.report.html;

import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.Decimals;
import dev.boxproof.report.ResultText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One verdict on the page.
 *
 * @param gist the evidence in one line, which shows while the card is closed
 * @param statement what was claimed, or null if the name and the gist say it all
 * @param evidence the method, the witness with its values, or what stayed open
 * @param argument the steps that led to the verdict
 * @param figures the data of the pictures as JSON, or null if there are none
 */
public record Card(
    String verdict,
    String name,
    String gist,
    String cost,
    @Nullable String statement,
    List<String> evidence,
    List<String> argument,
    @Nullable String figures) {
  private static final int LONGEST_STATEMENT = 6000;

  /** The card of a claim, with pictures. The subdivision is among them if its steps were kept. */
  public static Card of(String name, String statement, Result result) {
    List<String> evidence = ResultText.evidence(result);
    String boxes = result.boxes() > 0 ? Decimals.count(result.boxes(), "box", "boxes") + ", " : "";
    Verdict verdict = result.verdict();
    return new Card(
        verdict.label(),
        name,
        evidence.get(0),
        boxes + Decimals.seconds(result.seconds()),
        shorten(statement.strip(), LONGEST_STATEMENT),
        evidence,
        verdict.explanation().stream().filter(line -> !evidence.contains(line)).toList(),
        FiguresJson.of(Scenes.of(result), Tiling.of(verdict).orElse(null)));
  }

  /** The text, or if it is too long its start and its end, where a claim stands. */
  static String shorten(String text, int limit) {
    if (text.codePointCount(0, text.length()) <= limit) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, limit / 2))
        + " […] "
        + text.substring(text.offsetByCodePoints(text.length(), -limit / 2));
  }

  /** What the evidence is called. */
  public String heading() {
    return switch (verdict) {
      case "PROVED" -> "Proof";
      case "REFUTED" -> "Counterexample";
      default -> "What stayed open";
    };
  }
}
