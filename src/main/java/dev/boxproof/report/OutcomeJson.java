package dev.boxproof.report;

import dev.boxproof.check.Outcome;
import org.jspecify.annotations.Nullable;

/** What the checker found, as elements of the array {@code results}. */
public final class OutcomeJson {
  private OutcomeJson() {}

  /** The mismatch says why the claim is not one of those asked about, if it is not. */
  public static void write(JsonOutput json, Outcome.Valid valid, @Nullable String mismatch) {
    json.startObject()
        .field("file", valid.file())
        .field("status", mismatch == null ? "VALID" : "MISMATCH")
        .field("claim", valid.claim().name())
        .field("verdict", valid.verdict())
        .field("statement", valid.statement())
        .field("steps", valid.steps())
        .field("leaves", valid.leaves())
        .seconds(valid.seconds());
    valid.witness().ifPresent(witness -> ResultJson.writeWitness(json, witness));
    if (mismatch != null) {
      json.field("reason", mismatch);
    }
    json.endObject();
  }

  public static void write(JsonOutput json, Outcome.Rejected rejected) {
    json.startObject()
        .field("file", rejected.file())
        .field("status", "REJECTED")
        .field("line", rejected.line())
        .field("step", rejected.step())
        .field("reason", rejected.reason())
        .endObject();
  }
}
