package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Evaluate;
import dev.boxproof.rules.Outer;
import dev.boxproof.rules.Product;
import dev.boxproof.rules.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a sign off an expression's outermost operation. */
final class Structure {
  private Structure() {}

  static @Nullable Proof byOutermostOperation(Goal goal, Session session) {
    Expr e = goal.expr();
    Expr call = e.op() == Op.NEGATE ? e.arg(0) : e;
    if (e.op() == Op.SUM) {
      Proof proof = byTerms(goal, session);
      return proof != null ? proof : byWhatDoesNotCancel(goal, session);
    }
    if (call.op() == Op.SUM) {
      return Identities.rewrite(
          goal, LinearForm.of(e).toExpr(), session, (opened, s) -> s.prove(opened));
    }
    if (!ProductForm.of(call).factors().equals(Map.of(call, Rational.ONE))) {
      return byFactors(goal, session);
    }
    Proof proof = session.apply(goal, new Outer(false));
    return proof != null || !call.op().isPiecewise() ? proof : session.apply(goal, new Outer(true));
  }

  /** A sum such as (1 + u) - 1 has the sign of the one term, if any, that is left of it. */
  private static @Nullable Proof byWhatDoesNotCancel(Goal goal, Session session) {
    List<Expr> left = LinearForm.of(goal.expr()).summands();
    return left.size() > 1 ? null : Identities.rewrite(goal, Expr.sum(left), session);
  }

  /** Leaves out the nonlinear parts of a sum that cancel, which enclosures would count twice. */
  static @Nullable Proof withoutCancelledParts(Goal goal, Session session) {
    LinearForm form = LinearForm.of(goal.expr());
    for (Expr node : Graph.nodes(List.of(goal.expr()), part -> !LinearForm.isLinear(part))) {
      for (Expr part : node.args()) {
        if (part.depth() > 1 && !LinearForm.isLinear(part) && !form.parts().containsKey(part)) {
          return Identities.rewrite(goal, form.toExpr(), session);
        }
      }
    }
    return null;
  }

  /** Proves a sum whose terms all look nonnegative. */
  static @Nullable Proof byTerms(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    List<Expr> terms = goal.expr().args();
    for (Expr term : terms) {
      if (landscape.survey(term).hasNegativeSample()) {
        return null;
      }
    }
    boolean strict = goal.statement() instanceof Statement.Sign sign && sign.strict();
    Proof proof = null;
    for (int i = 0; proof == null && i < (strict ? terms.size() : 1); i++) {
      proof = session.apply(goal, new Sum(i));
    }
    return proof;
  }

  /** Proves a product whose factors each keep a sign, or cuts where an affine one changes sign. */
  static @Nullable Proof byFactors(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    List<Expr> negative = new ArrayList<>();
    for (Map.Entry<Expr, Rational> power : ProductForm.of(goal.expr()).factors().entrySet()) {
      Expr factor = power.getKey();
      if (factor.isConstant() && Constants.sign(factor).orElse(1) == 0) {
        return Identities.rewrite(goal, Expr.ZERO, session, new Evaluate());
      }
      int sign = power.getValue().isEvenInteger() ? 1 : signOf(factor, landscape);
      if (sign == 0) {
        return Kinks.cutAtZero(goal, factor, session);
      }
      if (sign < 0) {
        negative.add(factor);
      }
    }
    return session.apply(goal, new Product(negative));
  }

  /** The sign that an expression looks to keep; a constant's is exact however small. */
  static int signOf(Expr e, Landscape landscape) {
    return e.isConstant() ? Constants.sign(e).orElse(1) < 0 ? -1 : 1 : landscape.sign(e);
  }
}
