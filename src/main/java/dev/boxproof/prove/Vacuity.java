package dev.boxproof.prove;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.prove.search.Progress;
import dev.boxproof.prove.search.Searches;
import dev.boxproof.prove.tactic.Allowance;
import dev.boxproof.prove.tactic.Session;
import org.jspecify.annotations.Nullable;

/** Tells whether a proved claim's domain is empty, so that the claim says nothing. */
final class Vacuity {
  private static final long BOXES = 2_000;

  private record Answer(Domain domain, boolean empty) {}

  /** The claims of a file, and the cuts of a model, all ask about one domain. */
  private static volatile @Nullable Answer latest;

  private Vacuity() {}

  /** Whether a short search proves the domain empty. */
  static boolean isShown(Domain domain) {
    Answer answer = latest;
    if (answer == null || !answer.domain().equals(domain)) {
      answer = new Answer(domain, search(domain));
      latest = answer;
    }
    return answer.empty();
  }

  private static boolean search(Domain domain) {
    boolean restricted = !domain.assumptions().isEmpty();
    for (Variable v : domain.variables()) {
      restricted |= v.integer();
    }
    if (!restricted) {
      return false;
    }
    Effort effort = new Effort(1, false, () -> false, boxes -> {});
    Goal absurd = Goal.sign(domain, Expr.of(-1), false);
    Progress progress = Searches.start(absurd, effort).advance(BOXES);
    return progress instanceof Progress.Closed
        || (progress instanceof Progress.Open open
            && open.stuck()
            && new Session(effort).proveWithin(absurd, Allowance.ofRound(0)) != null);
  }
}
