package dev.boxproof.report;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A result for people: a line with the verdict and the claim's name, then the evidence. */
public final class ResultText {
  /** What starts each line under the first. */
  public static final String INDENT = " ".repeat(9);

  static final String VACUOUS = "the domain is empty, so the claim is vacuous";

  private static final int SHOWN_BOXES = 3;
  private static final int SHOWN_RANGES = 12;
  private static final double NOTABLE_SECONDS = 0.5;

  private ResultText() {}

  /** The lines of a result, with no line end after the last; if asked, with the argument. */
  public static String of(Result result, boolean explain) {
    return layOut(
        result.verdict().label(), result.claim().name(), evidence(result), result, explain);
  }

  /** As {@link #of}, in the caller's words. */
  static String layOut(
      String label, String name, List<String> lines, Result result, boolean explain) {
    Verdict verdict = result.verdict();
    StringBuilder text = new StringBuilder(label);
    text.append(INDENT, text.length(), INDENT.length());
    text.append(name).append(": ").append(lines.get(0));
    if (result.seconds() >= NOTABLE_SECONDS) {
      text.append(" (").append(Decimals.seconds(result.seconds())).append(", ");
      text.append(Decimals.count(result.boxes(), "box", "boxes")).append(')');
    }
    for (String line : lines.subList(1, lines.size())) {
      text.append('\n').append(INDENT).append(line);
    }
    for (String line : explain ? verdict.explanation() : List.<String>of()) {
      text.append('\n').append(INDENT).append("| ").append(line);
    }
    return text.toString();
  }

  /** The method, the witness or the reason: a headline, and then any details. */
  public static List<String> evidence(Result result) {
    if (result.verdict() instanceof Verdict.Refuted refuted) {
      return WitnessText.lines(result.claim(), refuted.witness());
    }
    return result.verdict() instanceof Verdict.Proved proved
        ? proof(proved)
        : doubt((Verdict.Unknown) result.verdict());
  }

  private static List<String> proof(Verdict.Proved proved) {
    List<String> lines = new ArrayList<>(List.of(proved.method()));
    if (proved.transform().isPresent()) {
      String least = proved.isLeastTransform() ? " (the least transformation)" : "";
      lines.add("G: " + proved.transform().get() + least);
    }
    if (proved.isVacuous()) {
      lines.add("warning: " + VACUOUS);
    }
    return lines;
  }

  private static List<String> doubt(Verdict.Unknown unknown) {
    List<String> lines = new ArrayList<>(List.of(unknown.reason()));
    if (unknown.worstViolation().isPresent()) {
      lines.add("proved to be off by at most " + Decimals.up(unknown.worstViolation().get(), 3));
    }
    List<Domain> boxes = unknown.openBoxes();
    for (Domain box : boxes.subList(0, Math.min(boxes.size(), SHOWN_BOXES))) {
      if (!box.variables().isEmpty()) {
        lines.add("open: " + ranges(box));
      }
    }
    return lines;
  }

  private static String ranges(Domain box) {
    StringJoiner text = new StringJoiner(", ");
    List<Variable> variables = box.variables();
    for (Variable variable : variables.subList(0, Math.min(variables.size(), SHOWN_RANGES))) {
      text.add(variable.name() + " in " + range(variable).toString(PointValues.USUAL_DIGITS));
    }
    return variables.size() > SHOWN_RANGES ? text + ", ..." : text.toString();
  }

  static Enclosure range(Variable variable) {
    int digits = PointValues.USUAL_DIGITS;
    return new Enclosure(
        variable.lower().isFinite()
            ? PointValues.enclose(variable.lower().finiteValue(), digits).lower()
            : null,
        variable.upper().isFinite()
            ? PointValues.enclose(variable.upper().finiteValue(), digits).upper()
            : null);
  }
}
