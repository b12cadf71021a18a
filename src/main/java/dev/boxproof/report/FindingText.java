package dev.boxproof.report;

import dev.boxproof.audit.Audit;
import dev.boxproof.audit.Evaluation;
import dev.boxproof.audit.Finding;
import dev.boxproof.audit.Finding.FeasibleEvidence;
import dev.boxproof.audit.Finding.Outcome;
import dev.boxproof.audit.Violation;
import dev.boxproof.claim.Objective;
import dev.boxproof.model.Solution;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One finding of an audit in words: what holds, by how much the solver is off, and what to do. */
public final class FindingText {
  private static final int SHOWN_VIOLATIONS = 5;
  private static final Rational PLAINLY_FRACTIONAL = Rational.of(1, 1000);
  private static final int BITS = 256;

  private final Audit audit;
  private final Finding finding;
  private final List<String> lines = new ArrayList<>();

  private FindingText(Audit audit, Finding finding) {
    this.audit = audit;
    this.finding = finding;
  }

  /** A headline, and then any details. */
  public static List<String> lines(Audit audit, Finding finding) {
    FindingText text = new FindingText(audit, finding);
    if (finding.result().verdict() instanceof Verdict.Unknown unknown) {
      text.unknown(unknown);
      return text.lines;
    }
    boolean proved = finding.outcome() == Outcome.PROVED;
    switch (finding.kind()) {
      case FEASIBLE -> text.feasible(proved);
      case OBJECTIVE -> text.objective(proved);
      case FEASIBLE_POINT_NEARBY -> text.nearby(proved);
      case ATTAINABLE -> text.attainable(proved);
      case OPTIMAL -> text.optimal(proved);
      case BOUND -> text.bound(proved);
      case INFEASIBLE -> text.infeasible(proved);
      case CUT -> text.cut(proved);
    }
    if (finding.isVacuous()) {
      text.lines.add("warning: this is vacuous, as the model has no feasible point at all");
    }
    return text.lines;
  }

  private void feasible(boolean proved) {
    Rational tolerance = finding.limit().orElseThrow();
    List<Violation> all = evaluation().violations();
    List<Violation> listed =
        proved
            ? all.stream().limit(1).toList()
            : all.stream().filter(v -> v.mayExceed(tolerance)).toList();
    if (proved) {
      lines.add(
          "every constraint, bound and integrality condition holds "
              + (all.isEmpty() ? "exactly" : "within " + limit()));
    } else {
      lines.add(
          "the point breaks "
              + Decimals.count(listed.size(), "condition", "conditions")
              + " by more than "
              + limit());
    }
    listed.stream().limit(SHOWN_VIOLATIONS).map(AuditText::describe).forEach(lines::add);
    if (listed.size() > SHOWN_VIOLATIONS) {
      lines.add("and " + (listed.size() - SHOWN_VIOLATIONS) + " more, which --json lists");
    }
    if (!proved) {
      boolean fractional =
          listed.stream()
              .anyMatch(
                  v -> v.kind() == Violation.Kind.INTEGRALITY && v.mayExceed(PLAINLY_FRACTIONAL));
      advise(
          fractional
              ? "Check that the solver handles integers, and that the solution is for this model."
              : "Tighten the solver's feasibility tolerance, or have it write more digits.");
    }
  }

  private void objective(boolean proved) {
    Optional<PreciseInterval> actual = evaluation().objective();
    if (actual.isEmpty()) {
      lines.addAll(ResultText.evidence(finding.result()));
      if (!proved) {
        lines.set(0, "the objective has no value at the point");
      }
      return;
    }
    Optional<Rational> claimed = audit.solution().objective();
    if (claimed.isEmpty()) {
      lines.add("the objective has a value at the point");
      return;
    }
    PreciseInterval error = actual.get().subtract(PreciseInterval.of(claimed.get(), BITS)).abs();
    String stated = "the claimed " + AuditText.stated(claimed.get());
    if (proved) {
      lines.add(
          stated
              + " is the value at the point"
              + (error.isZero() ? "" : ", to within " + upTo(error)));
    } else {
      lines.add(
          stated
              + " is off by "
              + AuditText.amount(error)
              + " from the value at the point, "
              + AuditText.value(actual.get()));
      advise("Recompute the objective from the point before you quote it.");
    }
  }

  private void nearby(boolean proved) {
    if (!proved) {
      lines.add("no exactly feasible point lies within a relative distance of " + limit());
      advise("Rounding will not mend this point. --radius looks further.");
      return;
    }
    FeasibleEvidence nearby = finding.point().orElseThrow();
    Rational distance =
        LocationText.distance(nearby.witness(), audit.solution().point().orElseThrow());
    if (distance.isZero()) {
      lines.add("the point itself is exactly feasible");
    } else {
      lines.add(
          "an exactly feasible point lies within "
              + Decimals.up(distance, 2)
              + " in each coordinate");
      nearby.objective().ifPresent(value -> lines.add("its objective is " + compared(value)));
    }
  }

  private void attainable(boolean proved) {
    if (proved) {
      lines.add("an exactly feasible point is as good as the solver's");
      showPoint();
    } else {
      lines.add("every exactly feasible point has an objective " + side(false) + " " + limit());
      showBestKnown();
      advise("The solver's value comes from its tolerance. Tighten that, or quote this one.");
    }
  }

  private void optimal(boolean proved) {
    if (proved) {
      lines.add("no feasible point has an objective " + side(true) + " " + limit());
      return;
    }
    lines.add(
        "a feasible point has objective "
            + finding
                .point()
                .flatMap(FeasibleEvidence::objective)
                .map(this::compared)
                .orElse(side(true) + " " + limit()));
    showPoint();
    advise(
        audit.solution().status() == Solution.Status.OPTIMAL
            ? "The solver's optimum is local, or its gap is wider. Restart it from this point."
            : "The solver did not claim an optimum. Restart it from this point.");
  }

  private void bound(boolean proved) {
    String bound = AuditText.stated(finding.limit().orElseThrow());
    if (proved) {
      lines.add("no feasible point has an objective " + side(true) + " " + bound);
      return;
    }
    PreciseInterval limit = PreciseInterval.of(finding.limit().orElseThrow(), BITS);
    Optional<PreciseInterval> value = finding.point().flatMap(FeasibleEvidence::objective);
    lines.add(
        "a feasible point beats the bound "
            + bound
            + value.map(v -> " by " + AuditText.amount(v.subtract(limit).abs())).orElse(""));
    showPoint();
    advise("A gap computed from this bound is too small by at least that much.");
  }

  private void infeasible(boolean proved) {
    lines.add(
        proved ? "the model has no feasible point" : "the model has an exactly feasible point");
    if (!proved) {
      showPoint();
      advise("Restart the solver from this point.");
    }
  }

  private void cut(boolean proved) {
    if (proved) {
      lines.add("holds at every feasible point");
      return;
    }
    lines.addAll(ResultText.evidence(finding.result()));
    if (lines.get(0).startsWith("false ")) {
      lines.set(0, "cuts off a feasible point: " + lines.get(0));
    }
  }

  private void unknown(Verdict.Unknown unknown) {
    lines.add(unknown.reason());
    boolean aboutValues =
        finding.kind() == Finding.Kind.OPTIMAL || finding.kind() == Finding.Kind.BOUND;
    unknown
        .worstViolation()
        .ifPresent(
            worst -> {
              if (aboutValues) {
                Rational limit = finding.limit().orElseThrow();
                String reach =
                    minimises()
                        ? Decimals.down(limit.subtract(worst), AuditText.VALUE_DIGITS)
                        : Decimals.up(limit.add(worst), AuditText.VALUE_DIGITS);
                lines.add(
                    "proved so far: no feasible point has an objective "
                        + side(true)
                        + " "
                        + reach);
              } else if (finding.kind() == Finding.Kind.CUT) {
                lines.add(
                    "proved to be off by at most " + Decimals.up(worst, AuditText.AMOUNT_DIGITS));
              }
            });
    showBestKnown();
  }

  private void showBestKnown() {
    finding
        .point()
        .flatMap(FeasibleEvidence::objective)
        .ifPresent(
            value -> lines.add("the best feasible point found has objective " + compared(value)));
  }

  private void showPoint() {
    finding.point().ifPresent(point -> lines.add("at " + LocationText.of(point.witness())));
  }

  /** A value of the objective, and how it compares with the value at the solver's point. */
  private String compared(PreciseInterval value) {
    Optional<PreciseInterval> change =
        audit.evaluation().flatMap(Evaluation::objective).map(value::subtract);
    if (change.isEmpty() || change.get().containsZero()) {
      return AuditText.value(value);
    }
    String how = change.get().isNegative() == minimises() ? "better" : "worse";
    return AuditText.value(value)
        + ", "
        + how
        + " than the solver's by "
        + AuditText.amount(change.get().abs());
  }

  private static String upTo(PreciseInterval amount) {
    return Enclosure.of(amount).upperText(2);
  }

  /** The limit, rounded so that what is said of it stays true. */
  private String limit() {
    Rational limit = finding.limit().orElseThrow();
    boolean ofObjective =
        finding.kind() == Finding.Kind.OPTIMAL || finding.kind() == Finding.Kind.ATTAINABLE;
    if (!ofObjective) {
      return AuditText.stated(limit);
    }
    return minimises()
        ? Decimals.down(limit, AuditText.VALUE_DIGITS)
        : Decimals.up(limit, AuditText.VALUE_DIGITS);
  }

  private String side(boolean better) {
    return better == minimises() ? "below" : "above";
  }

  private boolean minimises() {
    return audit.objective().orElseThrow().sense() == Objective.Sense.MINIMIZE;
  }

  private Evaluation evaluation() {
    return audit.evaluation().orElseThrow();
  }

  private void advise(String advice) {
    lines.add("-> " + advice);
  }
}
