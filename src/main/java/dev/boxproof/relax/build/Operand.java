package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Scaled;
import dev.boxproof.precise.Rational;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** An argument of an operation. Its range and estimators are worked out only if they are used. */
record Operand(Expr expr, Supplier<Range> ranges, Function<Curvature, Optional<Expr>> estimators) {
  Range range() {
    return ranges.get();
  }

  /**
   * An estimator of this operand. One of the form k*g is cut off at the range, as McCormick's are.
   * That keeps k apart from the coefficient that it is given next, which the proof reads.
   */
  Optional<Expr> estimator(Curvature side) {
    Optional<Expr> plain = estimators.apply(side);
    if (plain.isEmpty() || plain.get().equals(expr) || plain.get().isConstant()) {
      return plain;
    }
    Expr factor = Scaled.of(plain.get()).factor();
    boolean unit = factor.isNumber() && factor.value().abs().equals(Rational.ONE);
    return unit ? plain : Optional.of(cutOff(plain.get(), side));
  }

  /** The better of an estimator and the end of the range on its side. */
  Expr cutOff(Expr estimator, Curvature side) {
    return range()
        .end(side)
        .map(end -> Pieces.better(side, estimator, Expr.of(end)))
        .orElse(estimator);
  }

  /** An estimator of a multiple of this operand. */
  Optional<Expr> times(Rational coefficient, Curvature side) {
    if (coefficient.isZero()) {
      return Optional.of(Expr.ZERO);
    }
    return estimator(coefficient.signum() > 0 ? side : side.opposite())
        .map(estimator -> estimator.multiply(coefficient));
  }

  Operand negate() {
    return new Operand(
        expr.negate(),
        () -> range().negate(),
        side -> estimators.apply(side.opposite()).map(Expr::negate));
  }
}
