package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.rules.Horizon;
import dev.boxproof.rules.Split;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deals with the far parts of an unbounded domain, where intervals see infinity less infinity. */
final class Tails {
  private static final int MAX_DIRECTIONS = 6;

  private Tails() {}

  static @Nullable Proof cutOff(Goal goal, Session session) {
    List<Variable> unbounded = Horizon.unbounded(goal.domain());
    if (unbounded.isEmpty() || unbounded.size() > MAX_DIRECTIONS) {
      return null;
    }
    Expr radius = Expr.of(radius(goal, unbounded, session));
    if (!Graph.contains(
        goal.expr(),
        node -> !node.isConstant() && node.op().isUnaryFunction() && node.op() != Op.SQRT)) {
      return session.applyToAll(goal, new Horizon(radius), Tails::clearDenominators);
    }
    // Far enough out, some derivative of a transcendental margin keeps its sign.
    Variable v = unbounded.get(0);
    return unbounded.size() > 1
        ? null
        : session.apply(
            goal, new Split(v.symbol(), v.upper().isFinite() ? radius.negate() : radius));
  }

  /** A power of two past the finite bounds and the lowest point. */
  private static Rational radius(Goal goal, List<Variable> unbounded, Session session) {
    double[] lowest =
        session.landscape(goal.domain()).survey(goal.expr()).lowestPoint().orElse(new double[0]);
    double reach = Arrays.stream(lowest).map(Math::abs).filter(x -> x < 1e9).max().orElse(0);
    for (Variable v : unbounded) {
      for (Bound bound : List.of(v.lower(), v.upper())) {
        reach =
            Math.max(
                reach,
                bound.isFinite() ? Math.abs(ExactMinimizer.estimate(bound.finiteValue())) : 0);
      }
    }
    return Rational.TWO.pow(Math.getExponent(Math.max(1, reach)) + 2);
  }

  private static @Nullable Proof clearDenominators(Goal goal, Session session) {
    Proof proof = goal.expr().isTotal() ? null : Simplifying.factor(goal, session);
    return proof != null ? proof : session.prove(goal);
  }
}
