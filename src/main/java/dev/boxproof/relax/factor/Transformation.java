package dev.boxproof.relax.factor;

import dev.boxproof.algebra.Factor;
import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.List;

/**
 * A function phi, or its negative, which an increasing G makes convex or concave.
 *
 * @param magnitude phi or -phi; it is nonnegative unless G is the identity
 * @param curvature that of G(magnitude)
 * @param power p for {@code G = t^p}, or {@code -t^p} if p is negative; 0 for the logarithm
 * @param reason the paper's proposition that suggests G, in a few words
 */
public record Transformation(
    Expr magnitude, boolean negated, Curvature curvature, Rational power, String reason) {
  /** The function as it stands has the curvature. */
  static Transformation identity(Expr phi, Curvature curvature) {
    return new Transformation(phi, false, curvature, Rational.ONE, curvature.label() + " as it is");
  }

  public boolean isIdentity() {
    return power.equals(Rational.ONE);
  }

  /** Whether G only undoes the outermost power or exponential. */
  public boolean isOfOneFactor() {
    List<Factor> factors = Factor.of(magnitude);
    if (isIdentity() || factors.size() != 1) {
      return false;
    }
    return power.isZero()
        ? factors.get(0).base().op() == Op.EXP
        : factors.get(0).exponent().equals(power.reciprocal());
  }

  /** Whether G has no value at 0. */
  public boolean needsPositiveRange() {
    return power.signum() <= 0;
  }

  /** G without its sign, which the paper's estimator {@code c0 + c1*T(phi)} leaves to c1. */
  public Expr unsigned(Expr t) {
    return power.isZero() ? t.apply(Op.LOG) : t.pow(power);
  }

  public Expr apply(Expr t) {
    return power.signum() < 0 ? unsigned(t).negate() : unsigned(t);
  }

  public Expr invert(Expr g) {
    return power.isZero()
        ? g.apply(Op.EXP)
        : (power.signum() < 0 ? g.negate() : g).pow(power.reciprocal());
  }

  /** G(magnitude): the expression that has the curvature. */
  public Expr transformed() {
    return apply(magnitude);
  }
}
