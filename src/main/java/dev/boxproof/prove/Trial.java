package dev.boxproof.prove;

import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Guards;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Goals;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.prove.tactic.Session;
import dev.boxproof.prove.witness.Refuter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works on all of one claim's goals in rounds of growing effort, until there is a verdict. */
final class Trial {
  private final Claim claim;
  private final Effort effort;
  private final Monitor monitor;
  private final Refuter refuter;
  private final Session session;

  Trial(Claim claim, Effort effort, Monitor monitor) {
    this.claim = claim;
    this.effort = effort;
    this.monitor = monitor;
    refuter = new Refuter(claim, effort);
    session = new Session(effort);
  }

  Verdict run(List<Witness> hints) {
    List<Goal> goals = Goals.of(claim);
    for (Witness hint : hints) {
      refuter.offer(hint);
    }
    List<Obligation> required = obligations(goals);
    List<Obligation> consequences = obligations(consequences(goals.get(goals.size() - 1)));
    boolean promising = true;
    for (int round = 0; promising && !isOver(); round++) {
      promising = advance(required, round);
      List<Proof> proofs = proofsOf(required);
      if (proofs.size() == required.size()) {
        return new Verdict.Proved(claim, proofs);
      }
      promising |= advance(consequences, round);
    }
    Optional<Witness> witness = refuter.witness();
    return witness.isPresent()
        ? new Verdict.Refuted(witness.get())
        : unknown(required, consequences);
  }

  private boolean isOver() {
    return refuter.witness().isPresent() || effort.mustStop();
  }

  /** Returns whether another round could help any of the obligations. */
  private boolean advance(List<Obligation> obligations, int round) {
    boolean promising = false;
    for (Obligation obligation : obligations) {
      promising |= !isOver() && obligation.advance(round);
    }
    return promising;
  }

  private List<Obligation> obligations(List<Goal> goals) {
    List<Obligation> obligations = new ArrayList<>();
    for (Goal goal : goals) {
      obligations.add(new Obligation(goal, session, refuter, effort));
    }
    return obligations;
  }

  /** What G-convexity with a given G implies. A counterexample to these refutes the claim. */
  private static List<Goal> consequences(Goal goal) {
    if (!(goal.statement() instanceof Statement.Transformable wanted)
        || wanted.transform() == null) {
      return List.of();
    }
    Expr transformed = wanted.transform().apply(goal.expr());
    List<Goal> goals = Goal.defined(goal.domain(), List.of(transformed), List.of(goal.expr()));
    goals.add(Goal.convex(goal.domain(), wanted.curvature().orient(transformed)));
    return goals;
  }

  private static List<Proof> proofsOf(List<Obligation> obligations) {
    List<Proof> proofs = new ArrayList<>();
    for (Obligation obligation : obligations) {
      Proof proof = obligation.proof();
      if (proof != null) {
        proofs.add(proof);
      }
    }
    return proofs;
  }

  private Verdict unknown(List<Obligation> required, List<Obligation> consequences) {
    Obligation open = required.stream().filter(o -> o.proof() == null).findFirst().orElseThrow();
    Obligation searched =
        open.goal().statement() instanceof Statement.Transformable
            ? consequences.stream().filter(o -> o.proof() == null).findFirst().orElse(open)
            : open;
    String cause =
        monitor.isCancelled()
            ? "interrupted"
            : effort.mustStop() ? "out of time" : "out of methods";
    List<String> lines = new ArrayList<>();
    boolean guard = required.indexOf(open) < Guards.of(claim.assertion().expressions()).size();
    lines.add(
        "Open: "
            + open.goal().statement()
            + (guard ? ", which the claim needs to be defined" : ""));
    open.openPremise()
        .filter(premise -> !premise.statement().equals(open.goal().statement()))
        .ifPresent(
            premise ->
                lines.add(
                    "The simplest premise that stayed open: "
                        + Explanation.goal(premise, claim.domain())));
    return new Verdict.Unknown(
        cause + (guard ? " showing that the claim is defined" : "") + searched.difficulty(),
        lines,
        searched.openBoxes(),
        guard ? null : open.worstViolation());
  }
}
