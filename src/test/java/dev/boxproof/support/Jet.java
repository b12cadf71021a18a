package dev.boxproof.support;

import static dev.boxproof.support.Oracle.DIGITS;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The value and first two derivatives of an expression along a line, by forward differentiation in
 * high precision. It owes nothing to the symbolic derivatives that it is used to test.
 *
 * @param smooth false at a kink or a domain's edge, where only the value means anything
 */
public record Jet(BigDecimal value, BigDecimal slope, BigDecimal bend, boolean smooth) {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** The expression has no value at the point. */
  public static final class UndefinedException extends Exception {}

  /** The oracle cannot be trusted here: a number is huge, or may be a zero lost in rounding. */
  public static final class UnreliableException extends Exception {}

  /** The jet of f(point + t * direction) at t = 0, in the variables of RandomExpressions. */
  public static Jet of(Expr f, List<Double> point, List<Integer> direction)
      throws UndefinedException, UnreliableException {
    Map<Expr, Jet> jets = new HashMap<>();
    for (int v = 0; v < point.size(); v++) {
      Jet line =
          new Jet(new BigDecimal(point.get(v)), new BigDecimal(direction.get(v)), ZERO, true);
      jets.put(RandomExpressions.VARIABLES.get(v), line);
    }
    return evaluate(f, jets);
  }

  /** The value of f at an exact point. */
  public static BigDecimal valueAt(Expr f, Point point)
      throws UndefinedException, UnreliableException {
    Map<Expr, Jet> jets = new HashMap<>();
    point.coordinates().forEach((name, x) -> jets.put(Expr.variable(name), constant(x)));
    return evaluate(f, jets).value;
  }

  private static Jet evaluate(Expr f, Map<Expr, Jet> jets)
      throws UndefinedException, UnreliableException {
    for (Expr node : Graph.nodes(List.of(f), jets::containsKey)) {
      Jet jet = apply(node, node.args().stream().map(jets::get).toList());
      if (jet.value.signum() != 0 && Math.abs(jet.value.precision() - jet.value.scale()) > 18) {
        throw new UnreliableException();
      }
      jets.put(node, jet);
    }
    return jets.get(f);
  }

  private static Jet apply(Expr node, List<Jet> args)
      throws UndefinedException, UnreliableException {
    return switch (node.op()) {
      case NUMBER -> constant(node.value());
      case PI -> constant(Oracle.pi());
      case SUM -> args.stream().reduce(Jet::add).orElseThrow();
      case NEGATE -> args.get(0).times(ONE.negate());
      case MULTIPLY -> args.get(0).multiply(args.get(1));
      case DIVIDE -> args.get(0).multiply(args.get(1).pown(-1));
      case POWER ->
          node.arg(1).isInteger()
              ? args.get(0).pown(node.arg(1).value().numerator().intValue())
              : args.get(0).pow(args.get(1));
      case ABS -> args.get(0).max(args.get(0).times(ONE.negate()));
      case MAX -> args.get(0).max(args.get(1));
      case MIN ->
          args.get(0).times(ONE.negate()).max(args.get(1).times(ONE.negate())).times(ONE.negate());
      default -> args.get(0).elementary(node.op());
    };
  }

  private static Jet constant(Rational value) {
    return constant(value.toDecimal(DIGITS.getPrecision(), DIGITS.getRoundingMode()));
  }

  private static Jet constant(BigDecimal value) {
    return new Jet(value, ZERO, ZERO, true);
  }

  private static Jet rough(BigDecimal value) {
    return new Jet(value, ZERO, ZERO, false);
  }

  private Jet add(Jet g) {
    return new Jet(
        value.add(g.value, DIGITS),
        slope.add(g.slope, DIGITS),
        bend.add(g.bend, DIGITS),
        smooth && g.smooth);
  }

  private Jet times(BigDecimal factor) {
    return multiply(constant(factor));
  }

  private Jet multiply(Jet g) {
    BigDecimal cross = TWO.multiply(slope).multiply(g.slope);
    return new Jet(
        value.multiply(g.value, DIGITS),
        slope.multiply(g.value).add(value.multiply(g.slope), DIGITS),
        bend.multiply(g.value).add(cross, DIGITS).add(value.multiply(g.bend), DIGITS),
        smooth && g.smooth);
  }

  private Jet max(Jet g) throws UnreliableException {
    BigDecimal gap = value.subtract(g.value, DIGITS);
    if (gap.signum() != 0 && gap.precision() - gap.scale() < -40) {
      throw new UnreliableException();
    }
    return gap.signum() == 0 ? rough(value) : gap.signum() > 0 ? this : g;
  }

  /** The chain rule, given the outer function's value and two derivatives. */
  private Jet compose(BigDecimal f, BigDecimal first, BigDecimal second) {
    BigDecimal curved = second.multiply(slope.pow(2)).add(first.multiply(bend), DIGITS);
    return new Jet(f, first.multiply(slope, DIGITS), curved, smooth);
  }

  private Jet pown(int n) throws UndefinedException, UnreliableException {
    require(n >= 0 || value.signum() != 0);
    if (Math.abs(n) > 100) {
      throw new UnreliableException();
    }
    Jet base = this;
    if (n < 0) {
      BigDecimal r = ONE.divide(value, DIGITS);
      base = compose(r, r.pow(2).negate(), TWO.multiply(r.pow(3)));
    }
    Jet power = new Jet(ONE, ZERO, ZERO, smooth);
    for (int i = 0; i < Math.abs(n); i++) {
      power = power.multiply(base);
    }
    return power;
  }

  private Jet pow(Jet exponent) throws UndefinedException, UnreliableException {
    if (value.signum() == 0) {
      require(exponent.value.signum() > 0);
      return rough(ZERO);
    }
    return elementary(Op.LOG).multiply(exponent).elementary(Op.EXP);
  }

  private Jet elementary(Op function) throws UndefinedException, UnreliableException {
    boolean arc = function == Op.ASIN || function == Op.ACOS;
    BigDecimal room = arc ? ONE.subtract(value.pow(2)) : function == Op.SQRT ? value : ONE;
    if (Math.abs(value.doubleValue()) > 1000
        || (room.signum() != 0 && Math.abs(room.doubleValue()) < 1e-18)) {
      throw new UnreliableException();
    }
    require(room.signum() >= 0 && (function != Op.LOG || value.signum() > 0));
    BigDecimal f = Oracle.apply(function, value);
    if (room.signum() == 0) {
      return rough(f);
    }
    // Each second derivative is written in terms of x, f and the first derivative d.
    BigDecimal d =
        switch (function) {
          case SQRT -> HALF.divide(f, DIGITS);
          case EXP -> f;
          case LOG -> ONE.divide(value, DIGITS);
          case SIN -> Oracle.apply(Op.COS, value);
          case COS -> Oracle.apply(Op.SIN, value).negate();
          case TAN -> Oracle.apply(Op.COS, value).pow(-2, DIGITS);
          case ASIN -> ONE.divide(room.sqrt(DIGITS), DIGITS);
          case ACOS -> ONE.divide(room.sqrt(DIGITS), DIGITS).negate();
          case ATAN -> ONE.divide(ONE.add(value.pow(2)), DIGITS);
          case SINH -> Oracle.apply(Op.COSH, value);
          case COSH -> Oracle.apply(Op.SINH, value);
          case TANH -> ONE.subtract(f.pow(2));
          default -> throw new IllegalArgumentException(function.label());
        };
    BigDecimal second =
        switch (function) {
          case SQRT -> TWO.multiply(d.pow(3)).negate();
          case EXP, SINH, COSH -> f;
          case LOG -> d.pow(2).negate();
          case SIN, COS -> f.negate();
          case TAN -> TWO.multiply(f).multiply(d);
          case ASIN, ACOS -> value.multiply(d.pow(3));
          case ATAN -> TWO.multiply(value).multiply(d.pow(2)).negate();
          case TANH -> TWO.multiply(f).multiply(d).negate();
          default -> throw new IllegalArgumentException(function.label());
        };
    return compose(f, d, second);
  }

  private static void require(boolean defined) throws UndefinedException {
    if (!defined) {
      throw new UndefinedException();
    }
  }
}
