package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.rules.Branch;
import dev.boxproof.rules.Cases;
import dev.boxproof.rules.Piece;
import dev.boxproof.rules.Split;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tactics that remove {@code abs}, {@code min} and {@code max}. */
final class Kinks {
  private Kinks() {}

  static boolean occurIn(Expr e) {
    return !outermostFirst(e).isEmpty();
  }

  private static List<Expr> outermostFirst(Expr e) {
    List<Expr> kinks = Graph.nodes(List.of(e), Expr::isConstant);
    kinks.removeIf(node -> !node.op().isPiecewise());
    Collections.reverse(kinks);
    return kinks;
  }

  /** Replaces a kink that never switches by its piece, or cuts the domain where one does. */
  static @Nullable Proof resolve(Goal goal, Session session) {
    List<Expr> kinks = outermostFirst(goal.expr());
    for (Expr kink : kinks) {
      int sign = session.landscape(goal.domain()).sign(Piece.of(kink, false).condition());
      Proof proof = sign == 0 ? null : session.apply(goal, new Branch(kink, sign < 0));
      if (proof != null) {
        return proof;
      }
    }
    return kinks.isEmpty() || goal.statement() instanceof Statement.Convex
        ? null
        : cutAtZero(goal, Piece.of(kinks.get(kinks.size() - 1), false).condition(), session);
  }

  static @Nullable Proof distinguishCases(Goal goal, Session session) {
    List<Expr> kinks = outermostFirst(goal.expr());
    return kinks.isEmpty() ? null : session.apply(goal, new Cases(kinks.get(0)));
  }

  /** Cuts the domain at an exact zero of an expression in one variable. */
  static @Nullable Proof cutAtZero(Goal goal, Expr e, Session session) {
    List<Expr> variables = e.variables();
    Optional<Variable> variable =
        variables.size() == 1 ? goal.domain().variable(variables.get(0).name()) : Optional.empty();
    if (variable.isEmpty()) {
      return null;
    }
    Expr zero = Narrowing.solve(e, variables.get(0));
    if (zero == null) {
      zero =
          ExactMinimizer.of(session.landscape(Domain.of(variable.get())), e.pow(2))
              .map(point -> point.get(0))
              .filter(x -> Constants.sign(e.substitute(variables.get(0), x)).orElse(1) == 0)
              .orElse(null);
    }
    return zero == null ? null : session.apply(goal, new Split(variables.get(0), zero));
  }
}
