package dev.boxproof.report;

import dev.boxproof.check.Outcome;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Point;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checker found, for people. */
public final class OutcomeText {
  private OutcomeText() {}

  /** The statement that was confirmed, and if it is not one of those asked about, why not. */
  public static String of(Outcome.Valid valid, @Nullable String mismatch) {
    String cost =
        valid.witness().isPresent()
            ? ""
            : " in "
                + Decimals.count(valid.steps(), "step", "steps")
                + " with "
                + Decimals.count(valid.leaves(), "leaf", "leaves");
    List<String> lines = new ArrayList<>();
    lines.add(valid.file() + ": " + valid.claim().name() + " is " + valid.verdict() + cost);
    valid.statement().lines().forEach(line -> lines.add("| " + line));
    if (valid.witness().isPresent()) {
      Witness witness = valid.witness().get();
      for (Point point : witness.points()) {
        boolean constant = point.coordinates().isEmpty();
        lines.add("witness (" + witness.kind().label() + ")" + (constant ? "" : ": " + point));
      }
    }
    if (mismatch != null) {
      lines.add("but " + mismatch);
    }
    return block(mismatch == null ? "VALID" : "MISMATCH", lines);
  }

  public static String of(Outcome.Rejected rejected) {
    String step = rejected.step() > 0 ? "step " + rejected.step() + ": " : "";
    return block(
        "REJECTED",
        List.of(rejected.file() + ":" + rejected.line() + ": " + step + rejected.reason()));
  }

  public static String ofMissing(String file, Claim claim) {
    return block("MISSING", List.of(file + ": " + claim.name() + " has no valid certificate"));
  }

  private static String block(String label, List<String> lines) {
    List<String> shown = lines.stream().map(OutcomeText::printable).toList();
    return label
        + ResultText.INDENT.substring(label.length())
        + String.join("\n" + ResultText.INDENT, shown);
  }

  /**
   * A certificate may come from anyone, so it must not move the cursor or reorder what is shown.
   */
  public static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "\uFFFD");
  }
}
