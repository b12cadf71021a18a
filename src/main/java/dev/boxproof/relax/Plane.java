package dev.boxproof.relax;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.relax.linear.Cut;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The function {@code constant + sum coefficients[i]*x[i]} of a box's variables, in their order.
 * Its doubles are meant exactly: it bounds its function over the reals with no tolerance.
 */
public record Plane(List<Double> coefficients, double constant) {
  public Plane {
    coefficients = List.copyOf(coefficients);
  }

  /** From a cut whose left side less its bound lies under the function, or under its negative. */
  static Plane of(Cut cut, int size, Curvature side) {
    double sign = side == Curvature.CONVEX ? 1 : -1;
    List<Double> coefficients = new ArrayList<>(Collections.nCopies(size, 0.0));
    for (int i = 0; i < cut.columns().length; i++) {
      coefficients.set(cut.columns()[i], sign * cut.coefficients()[i]);
    }
    return new Plane(coefficients, 0.0 - sign * cut.bound());
  }

  /** This function of the given variables, with every digit of its doubles. */
  public Expr toExpr(List<Expr> variables) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < coefficients.size(); i++) {
      terms.add(variables.get(i).multiply(Rational.ofDouble(coefficients.get(i))));
    }
    terms.add(Expr.of(Rational.ofDouble(constant)));
    return Expr.sum(terms);
  }
}
