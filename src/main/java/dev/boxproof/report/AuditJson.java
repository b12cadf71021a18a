package dev.boxproof.report;

import dev.boxproof.audit.Audit;
import dev.boxproof.audit.Evaluation;
import dev.boxproof.audit.Finding;
import dev.boxproof.audit.Violation;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.model.Model;
import dev.boxproof.model.Solution;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.util.Locale;
import java.util.Optional;

/** An audit as JSON. */
public final class AuditJson {
  private AuditJson() {}

  /** Writes the fields that come before {@code results}. */
  public static void writePreamble(JsonOutput json, Audit audit) {
    writeModel(json, audit.model(), audit.objective());
    if (!audit.solution().isNone()) {
      writeSolution(json, audit.solution());
    }
    audit.evaluation().ifPresent(values -> writeEvaluation(json, values));
  }

  private static void writeModel(JsonOutput json, Model model, Optional<Objective> objective) {
    json.startObject("model")
        .field("file", model.source())
        .field("variables", model.variables().size())
        .field("integers", model.variables().stream().filter(Variable::integer).count())
        .field("constraints", model.rows().size());
    objective.ifPresent(o -> json.field("sense", label(o.sense())));
    json.endObject();
  }

  private static void writeSolution(JsonOutput json, Solution solution) {
    json.startObject("solution")
        .field("file", solution.source())
        .field("status", label(solution.status()))
        .field("message", solution.message());
    solution.objective().ifPresent(value -> json.field("objective", Decimals.shortest(value)));
    solution.bound().ifPresent(value -> json.field("bound", Decimals.shortest(value)));
    json.field("notes", solution.notes()).endObject();
  }

  private static void writeEvaluation(JsonOutput json, Evaluation values) {
    writeValue(json, "objective", values.objective());
    json.field("max_violation", Enclosure.of(values.maxViolation())).startArray("violations");
    for (Violation violation : values.violations()) {
      json.startObject().field("kind", label(violation.kind())).field("name", violation.name());
      writeValue(json, "amount", violation.amount());
      json.endObject();
    }
    json.endArray();
  }

  /** Writes the fields of one finding into an open object. */
  public static void writeFields(JsonOutput json, String file, Finding finding, boolean explain) {
    Result result = finding.result();
    json.field("file", file)
        .field("claim", finding.name())
        .field("verdict", finding.outcome().name())
        .field("kind", finding.kind().label());
    ResultJson.writeEvidence(json, result, explain);
    if (finding.isVacuous()) {
      ResultJson.writeVacuous(json);
    }
    finding.limit().ifPresent(limit -> json.field("limit", limit.toString()));
    finding
        .point()
        .flatMap(Finding.FeasibleEvidence::objective)
        .ifPresent(
            value ->
                json.field(
                    result.verdict() instanceof Verdict.Refuted ? "objective" : "best_known",
                    Enclosure.of(value)));
  }

  private static void writeValue(JsonOutput json, String name, Optional<PreciseInterval> value) {
    if (value.isPresent()) {
      json.field(name, Enclosure.of(value.get()));
    } else {
      json.nullField(name);
    }
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
