package dev.boxproof.support;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates piecewise rational expressions in fractions, without the product's folding. */
public final class ExactValue {
  private ExactValue() {}

  /** The value at a point, or nothing if a divisor is zero there. */
  public static Optional<Rational> of(Expr e, Map<Expr, Rational> point) {
    try {
      return Optional.of(evaluate(e, point));
    } catch (ArithmeticException divisionByZero) {
      return Optional.empty();
    }
  }

  private static Rational evaluate(Expr e, Map<Expr, Rational> point) {
    List<Rational> args = e.args().stream().map(arg -> evaluate(arg, point)).toList();
    return switch (e.op()) {
      case NUMBER -> e.value();
      case VARIABLE -> point.get(e);
      case SUM -> args.stream().reduce(Rational.ZERO, Rational::add);
      case NEGATE -> args.get(0).negate();
      case MULTIPLY -> args.get(0).multiply(args.get(1));
      case DIVIDE -> args.get(0).divide(args.get(1));
      case POWER -> args.get(0).pow(args.get(1).numerator().intValue());
      case ABS -> args.get(0).abs();
      case MIN -> args.get(0).min(args.get(1));
      case MAX -> args.get(0).max(args.get(1));
      default -> throw new IllegalArgumentException(e + " is not piecewise rational");
    };
  }
}
