package dev.boxproof.model;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Extremum;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An operator of a model format, written in the claim language with the same value and domain.
 *
 * @param chain how a run of such operators is gathered into one
 */
record Operator(int fewest, int most, Chain chain, Function<List<Expr>, Expr> meaning) {
  private static final int ANY = Integer.MAX_VALUE;

  static final Operator SUM = new Operator(0, ANY, Chain.ADD, Expr::sum);
  static final Operator PLUS = new Operator(2, 2, Chain.ADD, Expr::sum);
  static final Operator MINUS = new Operator(2, 2, Chain.SUBTRACT_LAST, Expr::sum);
  static final Operator NEGATE = new Operator(1, 1, Chain.SUBTRACT_LAST, Expr::sum);
  static final Operator PRODUCT = new Operator(0, ANY, Chain.MULTIPLY, Operator::product);
  static final Operator TIMES = new Operator(2, 2, Chain.MULTIPLY, Operator::product);
  static final Operator MIN = new Operator(1, ANY, Chain.MIN, Extremum::min);
  static final Operator MAX = new Operator(1, ANY, Chain.MAX, Extremum::max);
  static final Operator DIVIDE = binary(Expr::divide);
  static final Operator POWER = binary(Expr::pow);
  static final Operator SQUARE = unary(x -> x.pow(2));
  static final Operator LOG10 = unary(x -> log(Expr.of(10), x));
  static final Operator ASINH = unary(Operator::asinh);
  static final Operator ACOSH = unary(Operator::acosh);
  static final Operator ATANH = unary(Operator::atanh);

  /** The associative operation, if any, to which an operator's arguments are operands. */
  enum Chain {
    NONE,
    ADD,
    SUBTRACT_LAST,
    MULTIPLY,
    MIN,
    MAX;

    boolean isSum() {
      return this == ADD || this == SUBTRACT_LAST;
    }

    boolean continues(Chain outer) {
      return isSum() ? outer.isSum() : this != NONE && this == outer;
    }
  }

  static Operator of(Op function) {
    return unary(x -> x.apply(function));
  }

  static Operator constant(Expr value) {
    return new Operator(0, 0, Chain.NONE, args -> value);
  }

  static Operator unary(UnaryOperator<Expr> meaning) {
    return new Operator(1, 1, Chain.NONE, args -> meaning.apply(args.get(0)));
  }

  static Operator binary(BinaryOperator<Expr> meaning) {
    return new Operator(2, 2, Chain.NONE, args -> meaning.apply(args.get(0), args.get(1)));
  }

  static Operator variadic(Function<List<Expr>, Expr> meaning) {
    return new Operator(1, ANY, Chain.NONE, meaning);
  }

  static Expr log(Expr base, Expr x) {
    return x.apply(Op.LOG).divide(base.apply(Op.LOG));
  }

  static Expr asinh(Expr x) {
    return x.add(x.pow(2).add(Expr.ONE).apply(Op.SQRT)).apply(Op.LOG);
  }

  /** For x at most -1 the root has a value but the logarithm has none, as it should be. */
  static Expr acosh(Expr x) {
    return x.add(x.pow(2).subtract(Expr.ONE).apply(Op.SQRT)).apply(Op.LOG);
  }

  static Expr atanh(Expr x) {
    Expr above = Expr.ONE.add(x).apply(Op.LOG);
    return above.subtract(Expr.ONE.subtract(x).apply(Op.LOG)).multiply(Rational.HALF);
  }

  /** The numbers come first, and a repeated factor becomes a power, which encloses better. */
  private static Expr product(List<Expr> factors) {
    List<Expr> numbers = new ArrayList<>();
    Map<Expr, Integer> counts = new LinkedHashMap<>();
    for (Expr factor : factors) {
      if (factor.isNumber()) {
        numbers.add(factor);
      } else {
        counts.merge(factor, 1, Integer::sum);
      }
    }
    List<Expr> powers = new ArrayList<>();
    counts.forEach((factor, count) -> powers.add(factor.pow(count)));
    return Expr.product(numbers).multiply(Expr.product(powers));
  }
}
