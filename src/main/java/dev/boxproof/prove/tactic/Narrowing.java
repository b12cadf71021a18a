package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Domains;
import dev.boxproof.rules.Horizon;
import dev.boxproof.rules.Name;
import dev.boxproof.rules.Substitute;
import dev.boxproof.rules.Widen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tactics that rid a goal's domain of what the goal does not need. */
final class Narrowing {
  /** If these fail, the trouble is not in the choice of variable. */
  private static final int MAX_ELIMINATIONS = 2;

  private Narrowing() {}

  static @Nullable Proof dropUnused(Goal goal, Session session) {
    return widen(goal, new Widen(goal.domain().assumedExpressions(), false), session);
  }

  /** Drops assumptions, integrality and open ends, where the goal looks true without them. */
  static @Nullable Proof dropConditions(Goal goal, Session session) {
    List<Expr> kept = goal.domain().assumedExpressions();
    if (!kept.isEmpty() && looksTrue(goal, new Widen(List.of(), false), session)) {
      kept.clear();
    }
    for (Expr assumption :
        kept.size() > 1 && kept.size() <= 8 ? List.copyOf(kept) : List.<Expr>of()) {
      List<Expr> fewer = new ArrayList<>(kept);
      fewer.remove(assumption);
      kept = looksTrue(goal, new Widen(fewer, false), session) ? fewer : kept;
    }
    Widen relaxed = new Widen(kept, true);
    boolean relaxes = !relaxed.domainFor(goal).equals(new Widen(kept, false).domainFor(goal));
    return widen(
        goal,
        relaxes && looksTrue(goal, relaxed, session) ? relaxed : new Widen(kept, false),
        session);
  }

  private static boolean looksTrue(Goal goal, Widen rule, Session session) {
    Goal wider = goal.on(rule.domainFor(goal));
    Landscape landscape = session.landscape(wider.domain());
    boolean strict = goal.statement() instanceof Statement.Sign sign && sign.strict();
    return session.isPlausible(wider, true)
        && landscape.looksDefined(goal.expr())
        && !(strict && landscape.survey(goal.expr()).touchesZero());
  }

  private static @Nullable Proof widen(Goal goal, Widen rule, Session session) {
    return rule.domainFor(goal).equals(goal.domain())
        ? null
        : session.apply(goal, rule, (wider, s) -> s.prove(wider));
  }

  /** Substitutes for a variable that its bounds or an equation fix. */
  static @Nullable Proof eliminateFixed(Goal goal, Session session) {
    for (Variable v : goal.domain().variables()) {
      if (!v.integer() && !Domains.hasInterior(v)) {
        return session.apply(goal, new Substitute(v.symbol(), v.lower().finiteValue()));
      }
    }
    Proof proof = null;
    for (Solution solution : solutions(goal.domain())) {
      Expr used = solution.equation.substitute(solution.rule.variable(), solution.rule.value());
      proof =
          proof != null
              ? proof
              : session.apply(goal, solution.rule, (reduced, s) -> without(used, reduced, s));
    }
    return proof;
  }

  /** A variable that is only a name for an expression goes before anything else is tried. */
  static @Nullable Proof eliminateUnbounded(Goal goal, Session session) {
    boolean named =
        !Horizon.unbounded(goal.domain()).isEmpty()
            && solutions(goal.domain()).stream().anyMatch(s -> s.awkwardness == 0);
    return named ? eliminateFixed(goal, session) : null;
  }

  private record Solution(Expr equation, Substitute rule, int awkwardness) {}

  /**
   * The best ways to solve an equation: with no division, for a variable with no bounds to keep.
   */
  private static List<Solution> solutions(Domain domain) {
    List<Solution> solutions = new ArrayList<>();
    for (Constraint assumption : domain.assumptions()) {
      Expr equation = assumption.expr();
      for (Expr x : assumption.isEquation() ? equation.variables() : List.<Expr>of()) {
        int bounds = domain.variable(x.name()).orElseThrow().boundsOn(x).size();
        Roots.ofAffine(equation, x)
            .ifPresent(
                root ->
                    solutions.add(
                        new Solution(
                            equation, new Substitute(x, root), bounds + (root.isTotal() ? 0 : 3))));
      }
    }
    return solutions.stream()
        .sorted(Comparator.comparingInt(Solution::awkwardness))
        .limit(MAX_ELIMINATIONS)
        .toList();
  }

  /** Proves a goal without an assumption that has served its purpose. */
  private static @Nullable Proof without(Expr assumption, Goal goal, Session session) {
    List<Expr> kept = goal.domain().assumedExpressions();
    return kept.remove(assumption)
        ? widen(goal, new Widen(kept, false), session)
        : session.prove(goal);
  }

  /** Turns an assumption that is affine in one variable into a bound, by naming that variable. */
  static @Nullable Proof boundByAssumption(Goal goal, Session session) {
    for (Constraint assumption : goal.domain().assumptions()) {
      List<Expr> variables = assumption.expr().variables();
      if (variables.size() == 1
          && !assumption.isEquation()
          && AffineForm.isAffine(assumption.expr())) {
        Expr x = variables.get(0);
        Variable old = goal.domain().variable(x.name()).orElseThrow();
        Expr root = Roots.ofAffine(assumption.expr(), x).orElse(Expr.ZERO);
        Bound bound = new Bound(root, assumption.isStrict());
        boolean below =
            Constants.sign(new Derivatives().partial(assumption.expr(), x)).orElse(0) > 0;
        Variable range =
            new Variable(
                Ranges.freshName(goal.domain()),
                below ? bound : old.lower(),
                below ? old.upper() : bound,
                false);
        Expr implied = assumption.expr().substitute(x, range.symbol());
        if (!old.integer()
            && old.boundsOn(root).stream()
                .allMatch(b -> Constants.holds(Constraint.sign(b.expr(), false)))) {
          return session.apply(goal, new Name(x, range), (named, s) -> without(implied, named, s));
        }
      }
    }
    return null;
  }
}
