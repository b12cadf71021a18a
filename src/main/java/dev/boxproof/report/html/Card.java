package dev.boxproof.report.html;

import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.Decimals;
import dev.boxproof.report.ResultText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One verdict on the page.
 *
 * @param statement what was claimed, or null if the name and the evidence say it all
 * @param evidence the method, the witness with its values, or what stayed open
 * @param argument the steps that led to the verdict
 * @param figures the data of the pictures as JSON, or null if there are none
 */
public record Card(
    String verdict,
    String name,
    String cost,
    @Nullable String statement,
    List<String> evidence,
    List<Step> argument,
    @Nullable String figures) {
  private static final int LONGEST_STATEMENT = 6000;

  /** A line of the argument, which is indented under the line that it supports. */
  public record Step(int indent, String text) {
    static Step of(String line) {
      return new Step(line.length() - line.stripLeading().length(), line.strip());
    }
  }

  /** The card of a claim, with pictures. The subdivision is among them if its steps were kept. */
  public static Card of(String statement, Result result) {
    return of(result.claim().name(), statement, result, List.of());
  }

  /** As above, under any name and with more curves to compare the sides of a bound with. */
  static Card of(String name, String statement, Result result, List<Scene.Curve> others) {
    Verdict verdict = result.verdict();
    List<String> evidence = ResultText.evidence(result);
    return new Card(
        verdict.label(),
        name,
        cost(result),
        shorten(statement.strip(), LONGEST_STATEMENT),
        evidence,
        verdict.explanation().stream()
            .filter(line -> !evidence.contains(line))
            .map(Step::of)
            .toList(),
        FiguresJson.of(Scenes.of(result, others), Tiling.of(verdict).orElse(null)));
  }

  /** A card with nothing on it yet but the name and the cost. */
  static Card bare(String name, Result result) {
    return new Card(result.verdict().label(), name, cost(result), null, List.of(), List.of(), null);
  }

  private static String cost(Result result) {
    String boxes = result.boxes() > 0 ? Decimals.count(result.boxes(), "box", "boxes") + ", " : "";
    return boxes + Decimals.seconds(result.seconds());
  }

  /** This card with its verdict and evidence in other words. */
  Card saying(String newVerdict, List<String> newEvidence) {
    return new Card(newVerdict, name, cost, statement, newEvidence, argument, figures);
  }

  /** This card with one more line of evidence. */
  public Card adding(String line) {
    return saying(verdict, Stream.concat(evidence.stream(), Stream.of(line)).toList());
  }

  /** The evidence in one line, which shows while the card is closed. */
  public String gist() {
    return evidence.get(0);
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
      case "REFUTED" -> "Refutation";
      default -> "What stayed open";
    };
  }
}
