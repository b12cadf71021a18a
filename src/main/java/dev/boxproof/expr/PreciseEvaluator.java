package dev.boxproof.expr;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Encloses expressions over one box in multiple precision, evaluating each shared node once. Not
 * thread-safe.
 */
public final class PreciseEvaluator {
  private final int bits;
  private final Map<Expr, PreciseInterval> values;
  private final Set<Expr> doubtful = new HashSet<>();

  /**
   * An evaluator at the given precision in bits.
   *
   * @param inputs the range of each variable; any other node given here is taken to have a value,
   *     in its range, throughout the box
   */
  public PreciseEvaluator(Map<Expr, PreciseInterval> inputs, int bits) {
    this.bits = bits;
    this.values = new HashMap<>(Math.max(256, 2 * inputs.size()));
    for (Map.Entry<Expr, PreciseInterval> input : inputs.entrySet()) {
      PreciseInterval range = input.getValue();
      values.put(input.getKey(), range.bits() < bits ? range.withBits(bits) : range);
    }
  }

  /**
   * Encloses the values at those points of the box where the expression has one. An empty result
   * shows that there are none.
   *
   * @throws IllegalArgumentException if a variable has no range
   */
  public PreciseInterval enclose(Expr expr) {
    if (!values.containsKey(expr)) {
      for (Expr node : Graph.nodes(List.of(expr), values::containsKey)) {
        PreciseInterval value = isCostly(node.op()) ? recall(node) : evaluate(node);
        values.put(node, value);
        if (!isInDomain(node, value) || hasDoubtfulArgument(node)) {
          doubtful.add(node);
        }
      }
    }
    return known(expr);
  }

  /** Whether the expression certainly has a value at every point of the box. */
  public boolean isDefined(Expr expr) {
    enclose(expr);
    return !doubtful.contains(expr);
  }

  private PreciseInterval known(Expr expr) {
    PreciseInterval value = values.get(expr);
    if (value == null) {
      throw new IllegalArgumentException("no range is given for " + expr);
    }
    return value;
  }

  private PreciseInterval argument(Expr node, int index) {
    return known(node.arg(index));
  }

  private static boolean isCostly(Op op) {
    return op == Op.NUMBER || op == Op.PI || op == Op.POWER || op.isUnaryFunction();
  }

  private PreciseInterval recall(Expr node) {
    List<PreciseInterval> arguments = new ArrayList<>(2);
    int precision = bits;
    for (Expr argument : node.args()) {
      arguments.add(known(argument));
      precision = Math.max(precision, known(argument).bits());
    }
    return RecentValues.of(node, arguments, precision, () -> evaluate(node));
  }

  private PreciseInterval evaluate(Expr node) {
    return switch (node.op()) {
      case NUMBER -> PreciseInterval.of(node.value(), bits);
      case PI -> PreciseInterval.pi(bits);
      case VARIABLE -> known(node);
      case SUM -> sum(node);
      case NEGATE -> argument(node, 0).negate();
      case MULTIPLY -> argument(node, 0).multiply(argument(node, 1));
      case DIVIDE -> argument(node, 0).divide(argument(node, 1));
      case POWER ->
          node.arg(1).isNumber()
              ? argument(node, 0).pow(node.arg(1).value())
              : argument(node, 0).pow(argument(node, 1));
      case SQRT -> argument(node, 0).sqrt();
      case EXP -> argument(node, 0).exp();
      case LOG -> argument(node, 0).log();
      case SIN -> argument(node, 0).sin();
      case COS -> argument(node, 0).cos();
      case TAN -> argument(node, 0).tan();
      case ASIN -> argument(node, 0).asin();
      case ACOS -> argument(node, 0).acos();
      case ATAN -> argument(node, 0).atan();
      case SINH -> argument(node, 0).sinh();
      case COSH -> argument(node, 0).cosh();
      case TANH -> argument(node, 0).tanh();
      case ABS -> argument(node, 0).abs();
      case MIN -> argument(node, 0).min(argument(node, 1));
      case MAX -> argument(node, 0).max(argument(node, 1));
      case SELECT -> select(argument(node, 0), argument(node, 1), argument(node, 2));
    };
  }

  private PreciseInterval sum(Expr node) {
    PreciseInterval sum = argument(node, 0);
    for (int i = 1; i < node.args().size(); i++) {
      sum = sum.add(argument(node, i));
    }
    return sum;
  }

  private static PreciseInterval select(
      PreciseInterval condition, PreciseInterval ifPositive, PreciseInterval ifNegative) {
    if (condition.isPositive()) {
      return ifPositive;
    }
    return condition.isNegative() ? ifNegative : ifPositive.hull(ifNegative);
  }

  private boolean hasDoubtfulArgument(Expr node) {
    return !doubtful.isEmpty() && node.args().stream().anyMatch(doubtful::contains);
  }

  /** Whether the node's own operation has a value for all members of its arguments' enclosures. */
  private boolean isInDomain(Expr node, PreciseInterval value) {
    return switch (node.op()) {
      case DIVIDE -> !argument(node, 1).containsZero();
      case POWER -> isPowerDefined(argument(node, 0), node.arg(1));
      case SQRT -> argument(node, 0).isNonnegative();
      case LOG -> argument(node, 0).isPositive();
      case TAN -> value.isBounded();
      case ASIN, ACOS ->
          PreciseInterval.of(Rational.MINUS_ONE, Rational.ONE, bits).contains(argument(node, 0));
      case NUMBER, PI, VARIABLE, SUM, NEGATE, MULTIPLY, EXP, SIN, COS, ATAN -> true;
      case SINH, COSH, TANH, ABS, MIN, MAX, SELECT -> true;
    };
  }

  private boolean isPowerDefined(PreciseInterval base, Expr exponent) {
    if (exponent.isInteger()) {
      return exponent.value().signum() >= 0 || !base.containsZero();
    }
    return base.isPositive() || (base.isNonnegative() && known(exponent).isPositive());
  }
}
