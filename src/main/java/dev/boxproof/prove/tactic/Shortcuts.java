package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.rules.EitherPiece;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Restates a sign goal that has slack, so that subdivision needs far fewer boxes. Unlike the other
 * tactics these cost next to nothing themselves, and leave all the work to the search.
 */
public final class Shortcuts {
  /** Each kink that is split doubles the work. */
  private static final int MOST_KINKS = 3;

  private Shortcuts() {}

  /** A proof in which each premise took at most about so many boxes, or null. */
  public static @Nullable Proof prove(Goal goal, Session session, long boxes) {
    return session.proveWithin(goal, new Allowance(0, 1, 10_000, boxes), Shortcuts::restate);
  }

  /** Whether the goal would be split in two at a kink, as {@code abs(error) <= bound} is. */
  public static boolean splitsKink(Goal goal) {
    int kinks = concaveKinks(goal.expr()).size();
    return kinks > 0 && kinks <= MOST_KINKS;
  }

  private static @Nullable Proof restate(Goal goal, Session session) {
    if (splitsKink(goal)) {
      return byBothPieces(goal, concaveKinks(goal.expr()).get(0), session);
    }
    Enclosures box = session.subdivisions().over(goal.domain());
    if (!Session.isHuge(goal) && Graph.contains(goal.expr(), node -> overflows(node, box))) {
      Proof proof = Simplifying.shorten(goal, session);
      if (proof != null) {
        return proof;
      }
    }
    Expr opened = Distribution.overPositiveFactors(goal.expr(), box);
    if (!opened.equals(goal.expr())) {
      return Identities.rewrite(goal, opened, session, Shortcuts::restateOrSubdivide);
    }
    return goal.domain().assumptions().isEmpty()
        ? Separation.intoIndependentParts(goal, session)
        : Denominators.clearFromAssumptions(goal, session);
  }

  private static @Nullable Proof restateOrSubdivide(Goal goal, Session session) {
    Proof proof = session.evident(goal);
    proof = proof == null ? restate(goal, session) : proof;
    proof = proof == null ? session.subdivisions().attempt(goal) : proof;
    if (proof != null) {
      session.learn(proof);
    }
    return proof;
  }

  /** Where exponentials overflow, cancelling them spares a slow search in the precise tier. */
  private static boolean overflows(Expr node, Enclosures box) {
    return node.op() == Op.EXP
        && Double.isFinite(box.of(node.arg(0)).hi())
        && !Double.isFinite(box.of(node).hi());
  }

  /** The terms at whose kink the whole expression is the smaller of two smoother ones. */
  private static List<Expr> concaveKinks(Expr e) {
    List<Expr> kinks = new ArrayList<>();
    for (Map.Entry<Expr, Rational> part : LinearForm.of(e).parts().entrySet()) {
      Op op = part.getKey().op();
      if (op.isPiecewise() && (op == Op.MIN) == (part.getValue().signum() > 0)) {
        kinks.add(part.getKey());
      }
    }
    return kinks;
  }

  private static @Nullable Proof byBothPieces(Goal goal, Expr kink, Session session) {
    LinearForm form = LinearForm.of(goal.expr());
    Map<Expr, Rational> others = new LinkedHashMap<>(form.parts());
    Expr factor = Expr.of(Objects.requireNonNull(others.remove(kink)));
    EitherPiece rule =
        new EitherPiece(factor, kink, new LinearForm(form.constant(), others).toExpr());
    return regroup(goal, rule.margin(), rule, session);
  }

  /** Regroups the goal's terms for a rule, and then restates or subdivides each premise. */
  static @Nullable Proof regroup(Goal goal, Expr regrouped, Rule rule, Session session) {
    return Identities.rewrite(
        goal,
        regrouped,
        session,
        (g, s) -> s.applyUnsampled(g, rule, Shortcuts::restateOrSubdivide));
  }
}
