package dev.boxproof.report;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.util.List;

/** Results and input errors as JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes the whole field {@code results}. */
  public static void writeAll(JsonOutput json, String file, List<Result> results) {
    json.startArray("results");
    for (Result result : results) {
      writeFields(json.startObject(), file, result, false);
      json.endObject();
    }
    json.endArray();
  }

  /** Writes the fields of one result into an open object, to which the caller may add its own. */
  public static void writeFields(JsonOutput json, String file, Result result, boolean explain) {
    json.field("file", file)
        .field("claim", result.claim().name())
        .field("verdict", result.verdict().label());
    writeEvidence(json, result, explain);
    if (result.verdict() instanceof Verdict.Proved proved && proved.isVacuous()) {
      writeVacuous(json);
    }
  }

  /** Writes the fields that follow the verdict. */
  static void writeEvidence(JsonOutput json, Result result, boolean explain) {
    Verdict verdict = result.verdict();
    json.seconds(result.seconds()).field("boxes", result.boxes());
    if (verdict instanceof Verdict.Proved proved) {
      writeProof(json, proved);
    } else if (verdict instanceof Verdict.Refuted refuted) {
      writeWitness(json, refuted.witness());
    } else {
      writeDoubt(json, (Verdict.Unknown) verdict);
    }
    if (explain) {
      json.field("explanation", verdict.explanation());
    }
  }

  private static void writeProof(JsonOutput json, Verdict.Proved proved) {
    json.field("method", proved.method());
    if (proved.transform().isPresent()) {
      json.field("transform", proved.transform().get().toString());
      json.field("least", proved.isLeastTransform());
    }
  }

  static void writeVacuous(JsonOutput json) {
    json.field("vacuous", true).field("warning", ResultText.VACUOUS);
  }

  /** Writes the field {@code witness}. */
  public static void writeWitness(JsonOutput json, Witness witness) {
    json.startObject("witness").field("kind", witness.kind().label()).startArray("points");
    for (Point point : witness.points()) {
      json.element(point);
    }
    json.endArray().endObject();
  }

  private static void writeDoubt(JsonOutput json, Verdict.Unknown unknown) {
    json.field("reason", unknown.reason()).startArray("open_boxes");
    for (Domain box : unknown.openBoxes()) {
      json.startObject();
      for (Variable variable : box.variables()) {
        json.field(variable.name(), ResultText.range(variable));
      }
      json.endObject();
    }
    json.endArray();
    if (unknown.worstViolation().isPresent()) {
      json.field("worst_violation", Decimals.up(unknown.worstViolation().get(), 6));
    }
  }

  /** Writes the field {@code errors}, unless there are none. */
  public static void writeErrors(JsonOutput json, List<InputException> errors) {
    if (errors.isEmpty()) {
      return;
    }
    json.startArray("errors");
    for (InputException error : errors) {
      json.startObject().field("file", error.file());
      if (error.line() > 0) {
        json.field("line", error.line()).field("column", error.column());
      }
      json.field("message", error.reason()).endObject();
    }
    json.endArray();
  }
}
