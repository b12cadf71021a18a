package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** Rough rational bounds on an everyday constant, found without the multi-precision tier. */
record Bracket(Rational lower, Rational upper) {
  private static final Bracket PI = new Bracket(Rational.of(333, 106), Rational.of(355, 113));

  /** For a rational multiple of 1, of pi or of a number's square root, which has a value. */
  static Optional<Bracket> of(Expr e) {
    Rational factor = Rational.ONE;
    Expr unit = e;
    if (e.op() == Op.NEGATE) {
      factor = Rational.MINUS_ONE;
      unit = e.arg(0);
    } else if (e.op() == Op.MULTIPLY && e.arg(0).isNumber()) {
      factor = e.arg(0).value();
      unit = e.arg(1);
    }
    if (unit.isNumber()) {
      return Optional.of(new Bracket(unit.value(), unit.value()).times(factor));
    }
    if (unit.op() == Op.SQRT && unit.arg(0).isNumber() && unit.arg(0).value().signum() >= 0) {
      return Optional.of(root(unit.arg(0).value()).times(factor));
    }
    return unit.op() == Op.PI ? Optional.of(PI.times(factor)) : Optional.empty();
  }

  /** To ten binary places: the root of an integer lies between its integer root and the next. */
  private static Bracket root(Rational x) {
    BigInteger below = x.multiply(Rational.of(1 << 20)).floor().sqrt();
    return new Bracket(Rational.of(below), Rational.of(below.add(BigInteger.ONE)))
        .times(Rational.of(1, 1 << 10));
  }

  private Bracket times(Rational factor) {
    Rational a = lower.multiply(factor);
    Rational b = upper.multiply(factor);
    return factor.signum() < 0 ? new Bracket(b, a) : new Bracket(a, b);
  }

  /** No number in here is smaller in size. */
  Rational leastSize() {
    return lower.max(upper.negate()).max(Rational.ZERO);
  }
}
