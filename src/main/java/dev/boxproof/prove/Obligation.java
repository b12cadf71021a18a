package dev.boxproof.prove;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.prove.search.Progress;
import dev.boxproof.prove.search.Search;
import dev.boxproof.prove.search.Searches;
import dev.boxproof.prove.tactic.Allowance;
import dev.boxproof.prove.tactic.Estimates;
import dev.boxproof.prove.tactic.Session;
import dev.boxproof.prove.tactic.Shortcuts;
import dev.boxproof.prove.witness.Refuter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of a claim's own goals: subdivided, given to the tactics and hunted, a round at a time. */
final class Obligation {
  /** The boxes that a sign goal gets before any tactic is tried; most claims need no more. */
  private static final long FIRST_BOXES = 3_000;

  /** A kink denies the search its best forms, so it is split sooner. */
  private static final long FIRST_BOXES_WITH_KINK = 300;

  private static final long BOXES_FOR_A_DENT = 150;

  /** In one variable a search is so cheap that it comes first even for an estimator. */
  private static final long BOXES_IN_ONE_VARIABLE = 1_000;

  private static final long BOXES_OF_FIRST_ROUND = 40_000;
  private static final long BOXES_WITH_SLACK = 500_000;
  private static final int MAX_VARIABLES_FOR_SHORTCUTS = 2_000;
  private static final int LAST_SYMBOLIC_ROUND = 3;

  /** A search that cannot close its boxes may still come upon a counterexample for a while. */
  private static final int STUCK_ROUNDS = 3;

  private static final int MAX_SUSPICIONS = 6;

  private final Goal goal;
  private final Session session;
  private final Refuter refuter;
  private final Effort effort;
  private @Nullable Search search;
  private Progress.Open state = new Progress.Open(false, List.of(), Double.NEGATIVE_INFINITY);
  private @Nullable Proof proof;
  private @Nullable Goal openPremise;
  private boolean tacticsLeft = true;
  private int stuckRounds;

  /** By how many rounds the search's budget is ahead of that of the tactics. */
  private int headStart;

  Obligation(Goal goal, Session session, Refuter refuter, Effort effort) {
    this.goal = goal;
    this.session = session;
    this.refuter = refuter;
    this.effort = effort;
  }

  /**
   * Spends one round's effort. Returns whether the goal is still open and a next round may help.
   */
  boolean advance(int round) {
    proof = proof == null ? session.evident(goal) : proof;
    boolean estimator = round == 0 && isOpen() && Estimates.looksLikeOne(goal, session);
    if (!estimator) {
      searchBeforeTactics(round);
    } else if (goal.expr().variables().size() == 1) {
      subdivide(BOXES_IN_ONE_VARIABLE);
    }
    if (isOpen() && tacticsLeft) {
      proof =
          session.proveWithin(goal, estimator ? Allowance.ofEstimator() : Allowance.ofRound(round));
      openPremise = session.smallestOpenPremise().orElse(null);
      tacticsLeft = session.wasLimited() && round < LAST_SYMBOLIC_ROUND;
    }
    if (round == 0 && isOpen() && (state.stuck() || search == null)) {
      hunt();
    }
    boolean searchable = !(goal.statement() instanceof Statement.Transformable);
    if (searchable && isOpen() && stuckRounds < STUCK_ROUNDS) {
      searchAfterTactics(round);
    }
    return isOpen() && (tacticsLeft || (searchable && stuckRounds < STUCK_ROUNDS));
  }

  private void searchBeforeTactics(int round) {
    if (round == 0 && isOpen()) {
      glance();
    }
    if (round == 0 && isOpen() && search != null) {
      exploitSlack();
    } else if (isOpen() && goal.statement() instanceof Statement.Sign) {
      tryShortcuts(boxesOfRound(round));
    }
  }

  private void searchAfterTactics(int round) {
    subdivide(boxesOfRound(state.stuck() ? stuckRounds : round + headStart));
    boolean huntIsDue = state.stuck() ? stuckRounds == 0 : round == 1;
    stuckRounds += state.stuck() ? 1 : 0;
    if (isOpen() && huntIsDue) {
      hunt();
    }
  }

  /** Each round has eight times the boxes of the one before. */
  private static long boxesOfRound(int round) {
    return BOXES_OF_FIRST_ROUND << (3 * Math.min(round, 14));
  }

  /** What settles most goals at once: a short search for a sign, sampled chords for a shape. */
  private void glance() {
    if (goal.statement() instanceof Statement.Sign sign) {
      // That abs(u) is positive is far easier by the sign of u, which a tactic finds.
      boolean nonzero = goal.expr().op() == Op.ABS;
      if (!nonzero) {
        subdivide(Shortcuts.splitsKink(goal) ? FIRST_BOXES_WITH_KINK : FIRST_BOXES);
      }
      // A strict claim that touches zero is usually false there, and no tactic can tell.
      if (isOpen() && sign.strict() && (nonzero ? mayVanish(goal.expr().arg(0)) : state.stuck())) {
        hunt();
      }
    } else if (goal.statement() instanceof Statement.Convex && !Session.isHuge(goal)) {
      refuter.huntBySampling(goal, session.landscape(goal.domain()));
      // Samples miss a narrow dent, and the tactics would then labour over a false goal.
      if (isOpen()
          && Searches.start(goal, effort).advance(BOXES_FOR_A_DENT)
              instanceof Progress.Suspect dent) {
        refuter.offerAll(dent.candidates());
      }
    }
  }

  /** With slack, more boxes are likelier to help than algebra is, and cheaper. */
  private void exploitSlack() {
    if (state.stuck() && session.isDrowned(goal)) {
      // The slack is there, but only the precise tier can see it.
      proof = Shortcuts.prove(goal, session, BOXES_OF_FIRST_ROUND);
      if (isOpen()) {
        subdivide(BOXES_OF_FIRST_ROUND);
      }
      return;
    }
    tryShortcuts(BOXES_OF_FIRST_ROUND);
    if (isOpen()
        && !state.stuck()
        && !Session.isHuge(goal)
        && session.landscape(goal.domain()).survey(goal.expr()).hasSlack()) {
      headStart = 2;
      subdivide(BOXES_WITH_SLACK);
    }
  }

  private void tryShortcuts(long boxes) {
    if (!state.stuck() && goal.domain().variables().size() <= MAX_VARIABLES_FOR_SHORTCUTS) {
      proof = Shortcuts.prove(goal, session, boxes);
    }
  }

  private boolean mayVanish(Expr e) {
    if (Session.isHuge(goal)) {
      return false;
    }
    Landscape landscape = session.landscape(goal.domain());
    int sign = landscape.sign(e);
    return sign == 0 || landscape.survey(e.multiply(Rational.of(sign))).touchesZero();
  }

  private boolean isOpen() {
    return proof == null && refuter.witness().isEmpty() && !effort.mustStop();
  }

  private void subdivide(long boxes) {
    if (search == null) {
      search = session.subdivisions().claim(goal);
    }
    Search running = search;
    for (int suspicions = 0; isOpen(); suspicions++) {
      Progress progress = running.advance(boxes);
      if (progress instanceof Progress.Closed closed) {
        proof = closed.proof();
        session.learn(closed.proof());
      } else if (progress instanceof Progress.Open open) {
        state = open;
        return;
      } else if (!refuter.offerAll(((Progress.Suspect) progress).candidates())
          && suspicions == MAX_SUSPICIONS) {
        state = new Progress.Open(true, state.openBoxes(), state.lowerBound());
        return;
      }
    }
  }

  private void hunt() {
    if (!Session.isHuge(goal)) {
      refuter.hunt(goal, session.landscape(goal.domain()), state.openBoxes());
    }
  }

  Goal goal() {
    return goal;
  }

  @Nullable Proof proof() {
    return proof;
  }

  Optional<Goal> openPremise() {
    return Optional.ofNullable(openPremise);
  }

  List<Domain> openBoxes() {
    return state.openBoxes();
  }

  /** A proved limit on how far a sign goal's expression can fall below zero. */
  @Nullable Rational worstViolation() {
    double bound = state.lowerBound();
    return Double.isFinite(bound) ? Rational.ofDouble(Math.max(0, -bound)) : null;
  }

  /** What kept subdivision from ending, as the rest of a sentence. */
  String difficulty() {
    if (goal.statement() instanceof Statement.Transformable wanted) {
      return wanted.transform() == null
          ? ": no power, logarithm or exponential was shown to do"
          : ": G was not shown to be strictly increasing on the range";
    }
    if (!state.stuck()) {
      return "";
    }
    return goal.statement() instanceof Statement.Sign
        ? ": the margin cannot be told from zero in the open boxes"
        : ": the Hessian is singular or missing in the open boxes";
  }
}
