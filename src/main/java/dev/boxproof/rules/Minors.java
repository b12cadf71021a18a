package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.List;

/** A symmetric matrix whose principal minors are all nonnegative is positive semidefinite. */
public record Minors() implements Rule {
  /** Larger Hessians are left to {@link Squares}. */
  public static final int MAX_SIZE = 3;

  @Override
  public String keyword() {
    return "minors";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Hessian hessian = Hessian.of(goal);
    require(hessian.size() <= MAX_SIZE, "the Hessian has too many minors");
    Premises premises = new Premises(goal).defined(hessian.inside(), hessian.derivatives());
    for (int subset = 1; subset < 1 << hessian.size(); subset++) {
      premises.add(Goal.sign(hessian.inside(), determinant(hessian, subset, subset), false));
    }
    return premises.list();
  }

  /** Laplace's expansion along the first row, with rows and columns as sets of bits. */
  private static Expr determinant(Hessian hessian, int rows, int columns) {
    if (rows == 0) {
      return Expr.ONE;
    }
    int row = Integer.numberOfTrailingZeros(rows);
    List<Expr> terms = new ArrayList<>();
    for (int column = 0; column < hessian.size(); column++) {
      if ((columns & 1 << column) != 0) {
        Expr minor = determinant(hessian, rows & ~(1 << row), columns & ~(1 << column));
        Expr term = hessian.entry(row, column).multiply(minor);
        terms.add(terms.size() % 2 == 0 ? term : term.negate());
      }
    }
    return Expr.sum(terms);
  }
}
