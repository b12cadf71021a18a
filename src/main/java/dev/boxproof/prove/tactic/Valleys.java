package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Monomial.Power;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Valley;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a margin that vanishes along a curve or surface down to its floor, exactly. */
final class Valleys {
  private static final int MAX_VARIABLES = 6;

  private Valleys() {}

  static @Nullable Proof descend(Goal goal, Session session) {
    List<Expr> variables = goal.expr().variables();
    Landscape landscape = session.landscape(goal.domain());
    if (variables.size() < 2
        || variables.size() > MAX_VARIABLES
        || Kinks.occurIn(goal.expr())
        || !landscape.survey(goal.expr()).touchesZero()) {
      return null;
    }
    Derivatives calculus = new Derivatives();
    for (Variable v : Faces.free(goal)) {
      Expr slope = calculus.partial(goal.expr(), v.symbol());
      Expr bend = calculus.partial(slope, v.symbol());
      Optional<Expr> floor =
          landscape.looksNonnegative(bend)
              ? zeroOf(goal.about(slope), v.symbol(), session)
              : Optional.empty();
      if (floor.isEmpty()) {
        continue;
      }
      Expr lowest = goal.expr().substitute(v.symbol(), floor.get());
      if (landscape.looksDefined(lowest) && landscape.looksNonnegative(lowest)) {
        for (Variable range : ranges(v)) {
          Proof proof =
              session.apply(
                  goal,
                  new Valley(range, floor.get()),
                  (plane, s) -> Identities.rewrite(plane, lowest, s, (rest, s2) -> s2.prove(rest)));
          if (proof != null) {
            return proof;
          }
        }
      }
    }
    return null;
  }

  /** The floor may leave the box, so the variable is given room. */
  private static List<Variable> ranges(Variable v) {
    return List.of(
        v.withBounds(Bound.INFINITE, Bound.INFINITE),
        v.withBounds(new Bound(Expr.ZERO, true), Bound.INFINITE),
        v.withBounds(Bound.closed(Expr.ZERO), Bound.INFINITE),
        v);
  }

  private static Optional<Expr> zeroOf(Goal slope, Expr variable, Session session) {
    Optional<Expr> direct = Roots.of(slope.expr(), variable);
    if (direct.isPresent()) {
      return direct;
    }
    // A sum of logarithms is zero where the product of their arguments is 1.
    for (Expr e : List.of(slope.expr(), slope.expr().apply(Op.EXP).subtract(Expr.ONE))) {
      for (Power power : Simplifying.factored(slope.about(e), session).monomial().powers()) {
        boolean vanishes = power.exponent().signum() > 0 && power.base().op() == Op.SUM;
        Optional<Expr> root = vanishes ? Roots.of(power.base(), variable) : Optional.empty();
        if (root.isPresent()) {
          return root;
        }
      }
    }
    return Optional.empty();
  }
}
