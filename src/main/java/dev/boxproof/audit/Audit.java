package dev.boxproof.audit;

import dev.boxproof.claim.Objective;
import dev.boxproof.model.Model;
import dev.boxproof.model.Solution;
import java.util.List;
import java.util.Optional;

/**
 * Which of a solver's statements about a model are true.
 *
 * @param objective the model's objective that the solution is about
 * @param evaluation present if the solution has a point
 * @param findings in the order in which they were decided, the cheap ones first
 */
public record Audit(
    Model model,
    Solution solution,
    Optional<Objective> objective,
    Optional<Evaluation> evaluation,
    List<Finding> findings) {
  public Audit {
    findings = List.copyOf(findings);
  }

  /** Hears of an audit's progress, on the thread that asked for the audit. */
  public interface Listener {
    /** The point has been evaluated; the audit has no findings yet. */
    default void begun(Audit audit) {}

    /** Work starts on the finding of this name. */
    default void deciding(String name) {}

    default void found(Finding finding) {}
  }

  /** Audits a solution; with {@link Solution#none}, only the bound and cuts of the options. */
  public static Audit of(Model model, Solution solution, AuditOptions options) {
    return of(model, solution, options, new Listener() {});
  }

  /** As {@link #of(Model, Solution, AuditOptions)}, reporting each finding as it is decided. */
  public static Audit of(Model model, Solution solution, AuditOptions options, Listener listener) {
    return new Auditor(model, solution, options, listener).run();
  }

  /** The first finding of a kind. */
  public Optional<Finding> finding(Finding.Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).findFirst();
  }
}
