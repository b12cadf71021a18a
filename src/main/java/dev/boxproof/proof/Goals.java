package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.ShapeRestriction;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** What a claim means: the goals that together prove it. */
@Internal
public final class Goals {
  private Goals() {}

  /**
   * The guards of the claim's expressions, then its assertion: one goal, or for a relaxation the
   * bound and then the curvature.
   *
   * @throws IllegalArgumentException if the claim is not well formed
   */
  public static List<Goal> of(Claim claim) {
    Domain domain = claim.domain();
    Assertion assertion = claim.assertion();
    requireWellFormed(domain, assertion);
    List<Goal> goals = Goal.defined(domain, assertion.expressions(), List.of());
    if (assertion instanceof Assertion.Inequality inequality) {
      goals.add(Goal.sign(domain, inequality.margin(), inequality.comparison().isStrict()));
    } else if (assertion instanceof Assertion.Shape shape) {
      goals.add(Goal.convex(domain, shape.curvature().orient(shape.function())));
    } else if (assertion instanceof Assertion.TransformedShape g) {
      goals.add(
          new Goal(
              domain, new Statement.Transformable(g.function(), g.curvature(), g.transform())));
    } else {
      Assertion.Relaxation relaxation = (Assertion.Relaxation) assertion;
      goals.add(Goal.sign(domain, relaxation.bound().margin(), false));
      goals.add(Goal.convex(domain, relaxation.curvature().orient(relaxation.estimator())));
    }
    return goals;
  }

  private static void requireWellFormed(Domain domain, Assertion assertion) {
    if (!(assertion instanceof Assertion.Inequality)) {
      String fault = new ShapeRestriction(domain).faultOf(assertion);
      if (fault != null) {
        throw new IllegalArgumentException(fault);
      }
    }
    List<Expr> roots = new ArrayList<>(assertion.expressions());
    for (Constraint assumption : domain.assumptions()) {
      roots.add(assumption.expr());
    }
    List<Expr> undeclared = Graph.variables(roots);
    undeclared.removeAll(new HashSet<>(domain.symbols()));
    if (!undeclared.isEmpty()) {
      throw new IllegalArgumentException(undeclared.get(0) + " is not declared");
    }
  }
}
