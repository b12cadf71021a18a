package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Compose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tactics that turn products into sums by logarithms, as in the paper's Proposition 19. */
final class Logarithms {
  private Logarithms() {}

  static @Nullable Proof expand(Goal goal, Session session) {
    Expr expanded = expanded(goal.expr(), session.landscape(goal.domain()));
    return expanded.equals(goal.expr())
        ? null
        : Identities.rewrite(goal, expanded, session, (sum, s) -> s.prove(sum));
  }

  /** A function whose logarithm is convex is convex. */
  static @Nullable Proof byLogConvexity(Goal goal, Session session) {
    Expr e = goal.expr();
    Landscape landscape = session.landscape(goal.domain());
    boolean product = e.op() == Op.MULTIPLY || e.op() == Op.DIVIDE || e.op() == Op.POWER;
    if (!product
        || !landscape.looksDefined(e.apply(Op.LOG))
        || !landscape.looksConvex(e.apply(Op.LOG))) {
      return null;
    }
    Expr logarithm = expanded(e.apply(Op.LOG), landscape);
    Variable line =
        new Variable(Ranges.freshName(goal.domain()), Bound.INFINITE, Bound.INFINITE, false);
    return Identities.rewrite(
        goal, logarithm.apply(Op.EXP), session, new Compose(logarithm, line, false));
  }

  /** The expression with each logarithm among its terms taken factor by factor. */
  static Expr expanded(Expr e, Landscape landscape) {
    Map<Expr, Expr> sums = new HashMap<>();
    for (Expr part : LinearForm.of(e).parts().keySet()) {
      if (part.op() == Op.LOG && !part.isConstant()) {
        sums.put(part, logarithmOf(part.arg(0), landscape));
      }
    }
    return e.substitute(sums);
  }

  private static Expr logarithmOf(Expr product, Landscape landscape) {
    List<Expr> terms = new ArrayList<>();
    for (Map.Entry<Expr, Rational> power : ProductForm.ofMagnitude(product).factors().entrySet()) {
      Expr base = power.getKey();
      Expr logarithm = PowerProducts.magnitude(base, landscape).apply(Op.LOG);
      if (base.op() == Op.EXP) {
        logarithm = base.arg(0);
      } else if (base.op() == Op.POWER && !base.arg(1).isNumber()) {
        logarithm = base.arg(1).multiply(logarithmOf(base.arg(0), landscape));
      }
      terms.add(logarithm.multiply(power.getValue()));
    }
    return Expr.sum(terms);
  }
}
