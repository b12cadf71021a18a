package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;

/**
 * A rational multiple of a monomial. As sums are atoms too, every normal form is one such term, and
 * products stay factored until they are added to something.
 */
public record Term(Rational coefficient, Monomial monomial) {
  public static final Term ZERO = of(Rational.ZERO);
  public static final Term ONE = of(Rational.ONE);

  public Term {
    if (coefficient.isZero()) {
      monomial = Monomial.ONE;
    }
  }

  static Term of(Rational value) {
    return new Term(value, Monomial.ONE);
  }

  static Term ofAtom(Expr atom) {
    return new Term(Rational.ONE, Monomial.of(atom, Rational.ONE));
  }

  public boolean isZero() {
    return coefficient.isZero();
  }

  public Term scale(Rational factor) {
    return new Term(coefficient.multiply(factor), monomial);
  }

  public Term negate() {
    return scale(Rational.MINUS_ONE);
  }

  public Expr toExpr() {
    return monomial.toExpr().multiply(coefficient);
  }
}
