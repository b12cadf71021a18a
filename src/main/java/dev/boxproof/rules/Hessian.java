package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * The symbolic Hessian of a convexity goal, on the inside of its domain. Convex there and
 * continuous up to the boundary is convex throughout, so derivatives may blow up on the boundary.
 *
 * @param derivatives the gradient, and then the Hessian's lower triangle by rows
 */
public record Hessian(Domain inside, int size, List<Expr> derivatives) {
  public static Hessian of(Goal goal) {
    Premises.requireConvexity(goal);
    List<Expr> variables = new ArrayList<>(goal.domain().symbols());
    variables.retainAll(new HashSet<>(goal.expr().variables()));
    require(variables.size() <= 32, "a symbolic Hessian has at most 32 rows");
    Derivatives calculus = new Derivatives();
    List<Expr> derivatives = new ArrayList<>(calculus.gradient(goal.expr(), variables));
    derivatives.addAll(calculus.hessian(goal.expr(), variables));
    return new Hessian(Domains.interior(goal.domain()), variables.size(), derivatives);
  }

  public Expr entry(int row, int column) {
    int larger = Math.max(row, column);
    return derivatives.get(size + larger * (larger + 1) / 2 + Math.min(row, column));
  }
}
