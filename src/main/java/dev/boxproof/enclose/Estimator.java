package dev.boxproof.enclose;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Evaluates expressions at a point in plain doubles. Its values are hints and must never decide a
 * verdict. An instance serves one thread; {@link #copy} makes another cheaply.
 */
public final class Estimator {
  /** Computes {@code values[target]} from the values at {@code args}. */
  private static final class Step {
    final Op op;
    final int target;
    final int[] args;

    /** Whether this is a power that takes any base. */
    final boolean integerPower;

    Step(Expr node, int target, int[] args) {
      this.op = node.op();
      this.target = target;
      this.args = args;
      this.integerPower = op == Op.POWER && node.arg(1).isInteger();
    }
  }

  private final int variableCount;
  private final Step[] steps;
  private final int[] outputs;

  /** The variables, and then every other node; the numbers among them are filled in once. */
  private final double[] values;

  private Estimator(int variableCount, Step[] steps, int[] outputs, double[] values) {
    this.variableCount = variableCount;
    this.steps = steps;
    this.outputs = outputs;
    this.values = values;
  }

  /** Throws {@link IllegalArgumentException} if an output has a variable that is not listed. */
  public static Estimator compile(List<Expr> variables, List<Expr> outputs) {
    Map<Expr, Integer> places = new HashMap<>();
    int next = 0;
    for (Expr variable : variables) {
      places.put(variable, next++);
    }
    List<Expr> nodes = Graph.nodes(outputs, places::containsKey);
    double[] values = new double[next + nodes.size()];
    Step[] steps = new Step[nodes.size()];
    int stepCount = 0;
    for (Expr node : nodes) {
      if (node.op() == Op.VARIABLE) {
        throw new IllegalArgumentException(node + " is not among the variables");
      } else if (node.args().isEmpty()) {
        values[next] = node.isNumber() ? node.value().estimate() : Math.PI;
      } else {
        steps[stepCount++] = new Step(node, next, placesOf(node.args(), places));
      }
      places.put(node, next++);
    }
    return new Estimator(
        variables.size(), Arrays.copyOf(steps, stepCount), placesOf(outputs, places), values);
  }

  private static int[] placesOf(List<Expr> nodes, Map<Expr, Integer> places) {
    int[] found = new int[nodes.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = Objects.requireNonNull(places.get(nodes.get(i)));
    }
    return found;
  }

  /** An estimator of the same expressions for another thread. */
  public Estimator copy() {
    return new Estimator(variableCount, steps, outputs, values.clone());
  }

  /** Writes each output's approximate value to {@code results}, or NaN where it has none. */
  public void evaluate(double[] point, double[] results) {
    System.arraycopy(point, 0, values, 0, variableCount);
    for (Step step : steps) {
      values[step.target] = estimate(step);
    }
    for (int k = 0; k < outputs.length; k++) {
      results[k] = values[outputs[k]];
    }
  }

  private double estimate(Step step) {
    int[] args = step.args;
    double x = values[args[0]];
    double y = values[args[args.length - 1]];
    return switch (step.op) {
      case NUMBER, PI, VARIABLE -> throw new IllegalStateException("a leaf is not a step");
      case SUM -> sum(args);
      case NEGATE -> -x;
      case MULTIPLY -> x * y;
      case DIVIDE -> y == 0 ? Double.NaN : x / y;
      case POWER -> power(x, y, step.integerPower);
      case SQRT -> Math.sqrt(x);
      case EXP -> Math.exp(x);
      case LOG -> x == 0 ? Double.NaN : Math.log(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ABS -> Math.abs(x);
      case MIN -> Math.min(x, y);
      case MAX -> Math.max(x, y);
      case SELECT -> select(x, values[args[1]], y);
    };
  }

  private double sum(int[] terms) {
    double sum = 0;
    for (int term : terms) {
      sum += values[term];
    }
    return sum;
  }

  private static double power(double base, double exponent, boolean anyBase) {
    boolean defined =
        anyBase
            ? !Double.isNaN(base) && (base != 0 || exponent >= 0)
            : Operations.isPowerDefined(base, exponent);
    return !defined ? Double.NaN : exponent == 2 ? base * base : Math.pow(base, exponent);
  }

  private static double select(double condition, double ifPositive, double ifNegative) {
    if (condition == 0) {
      return (ifPositive + ifNegative) / 2;
    }
    return condition > 0 ? ifPositive : condition < 0 ? ifNegative : Double.NaN;
  }
}
