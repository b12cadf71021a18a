package dev.boxproof.prove.tactic;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.interval.Interval;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.rules.Branch;
import dev.boxproof.rules.Cases;
import dev.boxproof.rules.Glue;
import dev.boxproof.rules.Piece;
import dev.boxproof.rules.Split;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tactics that remove {@code abs}, {@code min} and {@code max}. */
final class Kinks {
  private Kinks() {}

  static boolean occurIn(Expr e) {
    return !outermostFirst(e).isEmpty();
  }

  static int count(Expr e) {
    return outermostFirst(e).size();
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
    for (Expr kink : kinks) {
      Expr condition = Piece.of(kink, false).condition();
      Optional<Expr> switches =
          occurIn(condition) ? Optional.empty() : zeroOf(goal, condition, session);
      if (switches.isPresent()) {
        Expr x = condition.variables().get(0);
        return session.apply(
            goal,
            goal.statement() instanceof Statement.Convex
                ? new Glue(switches.get(), slopeAt(goal.expr(), x, switches.get()))
                : new Split(x, switches.get()));
      }
    }
    return null;
  }

  /** The slope of a function of one variable just to the right of a point. */
  private static Expr slopeAt(Expr f, Expr x, Expr at) {
    double place = ExactMinimizer.estimate(at);
    Enclosures beside =
        new Enclosures(Map.of(x, Interval.point(place + 1e-7 * Math.max(1, Math.abs(place)))));
    for (List<Expr> kinks = outermostFirst(f); !kinks.isEmpty(); kinks = outermostFirst(f)) {
      Expr kink = kinks.get(0);
      f =
          f.substitute(
              kink, Piece.of(kink, beside.of(Piece.of(kink, false).condition()).hi() < 0).value());
    }
    return new Derivatives().partial(f, x).substitute(x, at);
  }

  static @Nullable Proof distinguishCases(Goal goal, Session session) {
    List<Expr> kinks = outermostFirst(goal.expr());
    return kinks.isEmpty() ? null : session.apply(goal, new Cases(kinks.get(0)));
  }

  /** Cuts the domain at an exact zero of an expression in one variable. */
  static @Nullable Proof cutAtZero(Goal goal, Expr e, Session session) {
    return zeroOf(goal, e, session)
        .map(zero -> session.apply(goal, new Split(e.variables().get(0), zero)))
        .orElse(null);
  }

  private static Optional<Expr> zeroOf(Goal goal, Expr e, Session session) {
    List<Expr> variables = e.variables();
    boolean cuttable =
        !(goal.statement() instanceof Statement.Convex) || goal.domain().variables().size() == 1;
    return variables.size() == 1 && cuttable
        ? goal.domain()
            .variable(variables.get(0).name())
            .flatMap(range -> Roots.within(range, e, session))
        : Optional.empty();
  }
}
