package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.NoNormalFormException;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Survey;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.rules.Affine;
import dev.boxproof.rules.Evaluate;
import dev.boxproof.rules.Given;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The search for one claim's proofs: it remembers what is proved and what has failed, and limits
 * how far tactics may wander. Not thread-safe.
 */
public final class Session {
  private static final int MAX_DEPTH = 200;

  /** Larger expressions, and those in more variables, are left to subdivision. */
  private static final int MAX_NODES = 4_000;

  private static final int MAX_VARIABLES = 64;

  /** An estimator is proved piece by piece, so a large one needs more than the usual steps. */
  private static final long STEPS_PER_KINK = 12;

  private final Effort effort;
  private final Subdivisions subdivisions;
  private final Map<Goal, Proof> proved = new HashMap<>();
  private final Map<Domain, Landscape> landscapes = Recent.map(512);
  private final Map<Goal, Integer> failedWithDetours = Recent.map(20_000);
  private final Map<Goal, Rule> notAxioms = Recent.map(2_000);
  private final Set<Goal> active = new HashSet<>();
  private Allowance allowance = Allowance.ofRound(0);
  private int detours;
  private long steps;
  private boolean limited;
  private @Nullable Goal smallestOpen;

  public Session(Effort effort) {
    this.effort = effort;
    subdivisions = new Subdivisions(effort, this::isDrowned);
  }

  /** Tries the tactics on one of a claim's own goals, with a new allowance. */
  public @Nullable Proof proveWithin(Goal goal, Allowance newAllowance) {
    return proveWithin(goal, newAllowance, (wanted, session) -> prove(wanted));
  }

  @Nullable Proof proveWithin(Goal goal, Allowance newAllowance, Tactic tactic) {
    allowance = newAllowance;
    detours = allowance.detours();
    steps = allowance.steps() + STEPS_PER_KINK * Kinks.count(goal.expr());
    limited = false;
    smallestOpen = null;
    failedWithDetours.clear();
    subdivisions.renew(allowance.boxes());
    try {
      Proof proof = tactic.attempt(goal, this);
      return proof == null ? null : checked(proof, goal);
    } catch (NoNormalFormException tooLarge) {
      return null;
    }
  }

  /** Whether the last round ran into a limit, so that a larger allowance might succeed. */
  public boolean wasLimited() {
    return limited || subdivisions.wereCutShort();
  }

  /** The simplest premise that looked true in the last round but was not proved. */
  public Optional<Goal> smallestOpenPremise() {
    return Optional.ofNullable(smallestOpen);
  }

  public Subdivisions subdivisions() {
    return subdivisions;
  }

  /** Whether costly tactics are worth trying on a sign goal yet. Slack is subdivision's first. */
  public boolean deservesAlgebra(Goal goal) {
    boolean deserves =
        allowance.round() > 0 || landscape(goal.domain()).survey(goal.expr()).touchesZero();
    limited |= !deserves;
    return deserves;
  }

  /** Whether a sign goal has slack, but too little for doubles to see anywhere. */
  public boolean isDrowned(Goal goal) {
    return goal.statement() instanceof Statement.Sign
        && !isHuge(goal)
        && landscape(goal.domain()).survey(goal.expr()).isDrowned();
  }

  public Landscape landscape(Domain domain) {
    return landscapes.computeIfAbsent(domain, Landscape::new);
  }

  /** Remembers a proof that was found outside the tactics. */
  public void learn(Proof proof) {
    proved.put(proof.goal(), proof);
  }

  /** A proof that needs no search: one already found, a constant, one enclosure, or a bound. */
  public @Nullable Proof evident(Goal goal) {
    boolean sign = goal.statement() instanceof Statement.Sign;
    Proof proof = sign && !goal.expr().isNumber() ? subdivisions.byEnclosure(goal) : null;
    proof = proof == null ? proved.get(goal) : proof;
    if (proof != null) {
      return proof;
    }
    return byAxiom(
        goal, !sign ? new Affine() : goal.expr().isConstant() ? new Evaluate() : new Given());
  }

  private @Nullable Proof byAxiom(Goal goal, Rule axiom) {
    // Telling a constant from zero can take thousands of digits, so a failure is remembered too.
    Proof proof = notAxioms.containsKey(goal) ? null : apply(goal, axiom);
    if (proof != null) {
      learn(proof);
    } else {
      notAxioms.put(goal, axiom);
    }
    return proof;
  }

  /** Proves a goal by any tactic, or returns null. */
  public @Nullable Proof prove(Goal goal) {
    Proof proof = evident(goal);
    if (proof != null
        || active.contains(goal)
        || failedWithDetours.getOrDefault(goal, -1) >= detours) {
      return proof;
    }
    if (steps <= 0 || active.size() > MAX_DEPTH || effort.mustStop()) {
      limited = true;
      return null;
    }
    steps--;
    if (!isHuge(goal) && !isPlausible(goal, true)) {
      failedWithDetours.put(goal, Integer.MAX_VALUE);
      return null;
    }
    active.add(goal);
    proof = byTactics(goal);
    active.remove(goal);
    if (proof != null) {
      learn(proof);
    } else if (steps > 0) {
      failedWithDetours.put(goal, detours);
      smallestOpen = smallestOpen == null || isSimpler(goal, smallestOpen) ? goal : smallestOpen;
    }
    return proof;
  }

  /** Whether a goal is too large for sampling and algebra. */
  public static boolean isHuge(Goal goal) {
    return goal.domain().variables().size() > MAX_VARIABLES || Graph.size(goal.expr()) > MAX_NODES;
  }

  private @Nullable Proof byTactics(Goal goal) {
    for (Tactic tactic : isHuge(goal) ? Tactics.forHuge(goal) : Tactics.forGoal(goal)) {
      try {
        Proof proof = steps < 0 || effort.mustStop() ? null : tactic.attempt(goal, this);
        if (proof != null) {
          return checked(proof, goal);
        }
      } catch (NoNormalFormException tooLarge) {
        // The next tactic may need no algebra.
      }
    }
    return null;
  }

  /** Whether a goal survives sampling, and if thorough a local descent too. */
  public boolean isPlausible(Goal goal, boolean thorough) {
    if (goal.statement() instanceof Statement.Sign sign) {
      Survey survey = landscape(goal.domain()).survey(goal.expr());
      return !survey.hasNegativeSample()
          && !(sign.strict() && survey.hasZeroSample())
          && !(thorough && (survey.looksNegative() || survey.isBarelyNegative()));
    }
    return !(goal.statement() instanceof Statement.Convex)
        || landscape(goal.domain()).looksConvex(goal.expr());
  }

  /** Applies a rule and proves all its premises, or returns null. */
  public @Nullable Proof apply(Goal goal, Rule rule) {
    return apply(goal, rule, (premise, session) -> provePremise(premise, goal));
  }

  /** Applies a rule, and then another to its last premise. */
  public @Nullable Proof apply(Goal goal, Rule rule, Rule next) {
    return apply(goal, rule, (premise, session) -> apply(premise, next));
  }

  /** Applies a rule, and proves its last premise by the given tactic. */
  public @Nullable Proof apply(Goal goal, Rule rule, Tactic forLast) {
    return apply(goal, rule, -1, forLast);
  }

  /** Applies a rule, and proves the premise of that index (-1 is the last) by the given tactic. */
  public @Nullable Proof apply(Goal goal, Rule rule, int index, Tactic tactic) {
    return applyChoosing(goal, rule, true, (i, count) -> i == Math.floorMod(index, count), tactic);
  }

  /** Applies a rule, and proves every premise by the given tactic. */
  public @Nullable Proof applyToAll(Goal goal, Rule rule, Tactic tactic) {
    return applyChoosing(goal, rule, true, (i, count) -> true, tactic);
  }

  /** The same without first sampling the premises, for those that follow from the goal. */
  @Nullable Proof applyUnsampled(Goal goal, Rule rule, Tactic tactic) {
    return applyChoosing(goal, rule, false, (i, count) -> true, tactic);
  }

  private @Nullable Proof applyChoosing(
      Goal goal,
      Rule rule,
      boolean sampled,
      BiPredicate<Integer, Integer> isChosen,
      Tactic tactic) {
    List<Goal> premises;
    try {
      premises = rule.premises(goal);
    } catch (InvalidStepException notApplicable) {
      return null;
    }
    Proof[] proofs = new Proof[premises.size()];
    for (int i = 0; i < proofs.length; i++) {
      Goal premise = premises.get(i);
      proofs[i] = evident(premise);
      if (proofs[i] == null && sampled && !isHuge(premise) && !isPlausible(premise, false)) {
        return null;
      }
    }
    for (int i = 0; i < proofs.length; i++) {
      Goal premise = premises.get(i);
      if (proofs[i] == null) {
        boolean chosen = isChosen.test(i, proofs.length);
        Proof proof = chosen ? tactic.attempt(premise, this) : provePremise(premise, goal);
        if (proof == null) {
          return null;
        }
        proofs[i] = checked(proof, premise);
      }
    }
    return new Proof.Step(goal, rule, List.of(proofs));
  }

  /** A premise that is no simpler than its goal is a detour, and gets a part of what is left. */
  public @Nullable Proof provePremise(Goal premise, Goal goal) {
    if (isSimpler(premise, goal)) {
      return prove(premise);
    }
    if (detours == 0) {
      limited = true;
      return subdivisions.attempt(premise);
    }
    long reserved = steps / 2;
    steps -= reserved;
    detours--;
    Proof proof = prove(premise);
    detours++;
    steps += reserved;
    return proof;
  }

  private static boolean isSimpler(Goal a, Goal b) {
    return Arrays.compare(complexity(a), complexity(b)) < 0;
  }

  /** A well-founded measure, so that every long path of premises takes detours. */
  private static int[] complexity(Goal goal) {
    int kinks = 0;
    int variables = 0;
    int products = 0;
    List<Expr> nodes = Graph.nodes(List.of(goal.expr()), Expr::isConstant);
    for (Expr node : nodes) {
      products += node.op() == Op.MULTIPLY ? 1 : 0;
      kinks += node.op().isPiecewise() ? 1 : 0;
      variables += node.op() == Op.VARIABLE ? 1 : 0;
    }
    Statement statement = goal.statement();
    int kind =
        statement instanceof Statement.Sign
            ? 0
            : statement instanceof Statement.Increasing
                ? 1
                : statement instanceof Statement.Convex ? 2 : 3;
    Domain domain = goal.domain();
    return new int[] {
      kind,
      kinks,
      variables,
      nodes.size(),
      products,
      domain.assumptions().size(),
      domain.variables().size()
    };
  }

  private static Proof checked(Proof proof, Goal goal) {
    if (!proof.goal().equals(goal)) {
      throw new IllegalStateException("a tactic proved another goal than " + goal.statement());
    }
    return proof;
  }
}
