package dev.boxproof.audit;

import dev.boxproof.audit.AuditOptions.Checks;
import dev.boxproof.audit.Finding.Kind;
import dev.boxproof.audit.Finding.Outcome;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Point;
import dev.boxproof.model.Model;
import dev.boxproof.model.Solution;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One run of an audit: which questions apply to the solution, and in what order to ask them. */
final class Auditor {
  private static final String TOO_LARGE =
      "not tried, as the model has over " + Checks.LARGE + " variables; --checks all tries it";

  private final Model model;
  private final Solution solution;
  private final AuditOptions options;
  private final Audit.Listener listener;
  private final Optional<Objective> objective;
  private final Questions questions;
  private final Inquiry inquiry;
  private final List<Finding> findings = new ArrayList<>();
  private Optional<Evaluation> evaluation = Optional.empty();

  Auditor(Model model, Solution solution, AuditOptions options, Audit.Listener listener) {
    this.model = model;
    this.solution = solution;
    this.options = options;
    this.listener = listener;
    int index = solution.objectiveIndex();
    objective = index < 0 ? Optional.empty() : model.objectives().stream().skip(index).findFirst();
    if (objective.isEmpty() && options.bound().isPresent()) {
      throw new IllegalArgumentException("a bound needs a model with an objective");
    }
    questions = new Questions(model.domain(), options);
    inquiry = new Inquiry(model.domain(), objective, solution.point(), options.search());
  }

  Audit run() {
    if (solution.point().isPresent()) {
      auditPoint(solution.point().get());
    } else {
      listener.begun(audit());
      if (!solution.isNone()
          && solution.status() != Solution.Status.INFEASIBLE
          && options.bound().isEmpty()) {
        record(questions.feasibleWithoutPoint().unanswered("the file holds no point"));
      }
    }
    if (solution.status() == Solution.Status.INFEASIBLE && isGlobal()) {
      search(questions.infeasible());
    }
    objective.ifPresent(this::auditGlobalValues);
    inquiry.decideCuts(options.cuts(), listener::deciding, this::record);
    return audit();
  }

  private Audit audit() {
    return new Audit(model, solution, objective, evaluation, findings);
  }

  private void auditPoint(Point point) {
    List<Condition> conditions = Condition.of(model, point);
    BoxValues atPoint = new BoxValues(point, point);
    Evaluation values = atPoint.evaluate(objective, conditions);
    evaluation = Optional.of(values);
    listener.begun(audit());
    record(inquiry.decideAtPoint(questions.feasible(point, conditions), point, atPoint));
    if (objective.isPresent()
        && (solution.objective().isPresent() || values.objective().isEmpty())) {
      Question question =
          solution.objective().isPresent()
              ? questions.objective(point, objective.get(), solution.objective().get())
              : questions.objectiveHasValue(point, objective.get());
      record(inquiry.decideAtPoint(question, point, atPoint));
    }
    if (options.checks() != Checks.POINT && solution.status() != Solution.Status.INFEASIBLE) {
      Question nearby = questions.nearby(point);
      listener.deciding(nearby.kind().label());
      boolean exact = values.violations().isEmpty();
      record(
          isTooLarge() && !exact
              ? nearby.unanswered(TOO_LARGE)
              : inquiry.decideNearby(nearby, point, exact));
    }
  }

  private void auditGlobalValues(Objective goal) {
    Optional<Rational> reached = isGlobal() ? reachedValue(goal) : Optional.empty();
    List<Question> pending = new ArrayList<>();
    reached.ifPresent(value -> pending.add(questions.optimal(goal, value)));
    options
        .bound()
        .or(() -> solution.bound().filter(bound -> isGlobal()))
        .ifPresent(bound -> pending.add(questions.bound(goal, bound)));
    // The more a claim leaves between its limit and the optimum, the sooner it is proved.
    Comparator<Question> byLimit = Comparator.comparing(question -> question.limit().orElseThrow());
    pending.sort(goal.sense() == Objective.Sense.MINIMIZE ? byLimit : byLimit.reversed());
    pending.forEach(this::search);
    if (reached.isPresent() && reliesOnTolerance()) {
      Question attainable = questions.attainable(goal, reached.get());
      if (inquiry.isInDoubt(attainable)) {
        search(attainable);
      }
    }
  }

  /** The objective at the solver's point or, failing that, the value that the solver claims. */
  private Optional<Rational> reachedValue(Objective goal) {
    if (solution.point().isEmpty() || solution.status() == Solution.Status.INFEASIBLE) {
      return Optional.empty();
    }
    // The better end of the enclosure, so that the point cannot beat itself.
    boolean minimises = goal.sense() == Objective.Sense.MINIMIZE;
    return evaluation
        .flatMap(Evaluation::objective)
        .flatMap(value -> minimises ? value.lowerRational() : value.upperRational())
        .or(solution::objective);
  }

  /** Whether the point passes for feasible without being shown to be so exactly. */
  private boolean reliesOnTolerance() {
    return findings.get(0).outcome() == Outcome.PROVED
        && !evaluation.orElseThrow().violations().isEmpty();
  }

  private void search(Question question) {
    boolean askedFor = question.kind() == Kind.BOUND && options.bound().isPresent();
    listener.deciding(question.kind().label());
    record(
        isTooLarge() && !askedFor
            ? question.unanswered(TOO_LARGE)
            : inquiry.decideEverywhere(question));
  }

  private boolean isGlobal() {
    return options.checks() == Checks.AUTO || options.checks() == Checks.ALL;
  }

  private boolean isTooLarge() {
    return options.checks() == Checks.AUTO && model.variables().size() > Checks.LARGE;
  }

  private void record(Finding finding) {
    findings.add(finding);
    listener.found(finding);
  }
}
