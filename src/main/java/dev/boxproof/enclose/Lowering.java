package dev.boxproof.enclose;

import dev.boxproof.enclose.Instruction.Kind;
import dev.boxproof.enclose.Instruction.Value;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns expressions into a graph of instructions.
 *
 * <p>Every rewrite here has the same range and domain as the node itself, and sums keep their
 * order. So a tape is no tighter than the checker, which follows the expression as written.
 */
final class Lowering {
  /** Integer powers up to this one are multiplied out. */
  private static final int LARGEST_PRODUCT = 32;

  /** Sums with more terms than this are evaluated side by side. */
  private static final int LONG_SUM = 64;

  private final Map<Expr, Value> values = new HashMap<>();
  private final Map<Expr, Value> reciprocals = new HashMap<>();
  private final Map<Expr, Value> roots = new HashMap<>();
  private final Enclosures constants = new Enclosures(Map.of());
  private final List<Instruction> stores = new ArrayList<>();
  private final List<List<Instruction>> longSums = new ArrayList<>();

  Lowering(List<Expr> variables, List<Expr> outputs) {
    for (int v = 0; v < variables.size(); v++) {
      Value load = emit(Kind.LOAD);
      load.source().index = v;
      values.put(variables.get(v), load);
    }
    for (Expr node : Graph.nodes(outputs, e -> e.isConstant() || values.containsKey(e))) {
      values.put(node, lower(node));
    }
    for (Expr output : outputs) {
      Instruction store = emit(Kind.STORE, valueOf(output)).source();
      store.index = stores.size();
      stores.add(store);
    }
  }

  /** One instruction for each output, in order. */
  List<Instruction> stores() {
    return stores;
  }

  /** The partial sums of each long sum. */
  List<List<Instruction>> longSums() {
    return longSums;
  }

  private Value lower(Expr node) {
    return switch (node.op()) {
      case NUMBER, PI, VARIABLE ->
          throw new IllegalArgumentException(node + " is not among the variables");
      case SUM -> sum(node.args());
      case NEGATE -> arg(node, 0).negate();
      case MULTIPLY ->
          node.arg(1).isConstant()
              ? times(node.arg(1), arg(node, 0))
              : times(node.arg(0), arg(node, 1));
      case DIVIDE ->
          node.arg(1).isConstant()
              ? times(Expr.ONE.divide(node.arg(1)), arg(node, 0))
              : times(node.arg(0), reciprocal(node.arg(1)));
      case POWER -> power(node);
      case SQRT -> root(node.arg(0));
      case EXP -> emit(Kind.EXP, arg(node, 0));
      case LOG -> emit(Kind.LOG, arg(node, 0));
      case ABS -> emit(Kind.ABS, arg(node, 0));
      case MAX -> emit(Kind.MAX, arg(node, 0), arg(node, 1));
      case MIN -> emit(Kind.MAX, arg(node, 0).negate(), arg(node, 1).negate()).negate();
      case SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH, SELECT -> general(node);
    };
  }

  private Value arg(Expr node, int index) {
    return valueOf(node.arg(index));
  }

  private Value valueOf(Expr e) {
    if (!e.isConstant()) {
      return Objects.requireNonNull(values.get(e));
    }
    // NaN leaves a constant that may have no value to the scalar evaluator.
    Value constant = emit(Kind.CONSTANT);
    return constants.isDefined(e)
        ? with(constant, constants.of(e).hi(), -constants.of(e).lo())
        : with(constant, Double.NaN, Double.NaN);
  }

  private Value sum(List<Expr> terms) {
    List<Instruction> partialSums = new ArrayList<>();
    Value sum = valueOf(terms.get(0));
    for (Expr term : terms.subList(1, terms.size())) {
      sum = add(sum, valueOf(term));
      partialSums.add(sum.source());
    }
    if (terms.size() > LONG_SUM) {
      longSums.add(partialSums);
    }
    return sum;
  }

  private static Value add(Value a, Value b) {
    if (b.source().kind == Kind.CONSTANT) {
      return with(emit(Kind.SHIFT, a), b.source().p, b.source().q);
    }
    if (a.source().kind == Kind.CONSTANT) {
      return add(b, a);
    }
    if (isScaled(b)) {
      Instruction scale = b.source();
      Kind fused = scale.kind == Kind.SCALE ? Kind.ADD_SCALED : Kind.ADD_TIMES_INTEGER;
      Value x = scale.operands.get(0);
      return with(emit(fused, b.negated() ? x.negate() : x, a), scale.p, scale.q);
    }
    return isScaled(a) ? add(b, a) : emit(Kind.ADD, a, b);
  }

  private static boolean isScaled(Value value) {
    return value.source().kind == Kind.SCALE || value.source().kind == Kind.TIMES_INTEGER;
  }

  private Value times(Expr factor, Value x) {
    if (factor.equals(Expr.ONE)) {
      return x;
    }
    if (factor.isConstant() && constants.isDefined(factor)) {
      Interval c = constants.of(factor);
      if (c.isBounded() && c.mignitude() > 0x1p-900 && c.width() < 0x1p-40 * c.mignitude()) {
        boolean integer = c.lo() == c.hi() && c.lo() == Math.rint(c.lo());
        Value scaled = emit(integer ? Kind.TIMES_INTEGER : Kind.SCALE, c.lo() > 0 ? x : x.negate());
        return with(scaled, c.magnitude(), Kernels.scalingError(c));
      }
    }
    return emit(Kind.MULTIPLY, valueOf(factor), x);
  }

  private Value reciprocal(Expr e) {
    return shared(Kind.RECIPROCAL, e, reciprocals);
  }

  private Value root(Expr e) {
    return shared(Kind.SQRT, e, roots);
  }

  private Value shared(Kind kind, Expr argument, Map<Expr, Value> earlier) {
    Value value = earlier.get(argument);
    if (value == null) {
      value = emit(kind, valueOf(argument));
      earlier.put(argument, value);
    }
    return value;
  }

  private Value power(Expr node) {
    Expr exponent = node.arg(1);
    if (exponent.isNumber() && !exponent.isZero()) {
      // x^(n/2) has the range and the domain of sqrt(x)^n.
      Rational n = exponent.isInteger() ? exponent.value() : exponent.value().add(exponent.value());
      if (n.isInteger() && n.abs().compareTo(Rational.of(LARGEST_PRODUCT)) <= 0) {
        Value base = exponent.isInteger() ? arg(node, 0) : root(node.arg(0));
        Value power = product(base, n.abs().numerator().intValueExact());
        return n.signum() > 0 ? power : emit(Kind.RECIPROCAL, power);
      }
    }
    return exponent.isInteger() ? general(node) : emit(Kind.POWER, arg(node, 0), arg(node, 1));
  }

  private static Value product(Value base, int n) {
    if (n == 1) {
      return base;
    }
    return n % 2 == 0
        ? emit(Kind.SQUARE, product(base, n / 2))
        : emit(Kind.NEXT_ODD_POWER, product(base, n - 2), base);
  }

  private Value general(Expr node) {
    Value[] args = new Value[node.args().size()];
    for (int i = 0; i < args.length; i++) {
      args[i] = arg(node, i);
    }
    Value value = emit(Kind.GENERAL, args);
    value.source().node = node;
    return value;
  }

  private static Value emit(Kind kind, Value... operands) {
    return new Instruction(kind, List.of(operands)).value();
  }

  private static Value with(Value value, double p, double q) {
    value.source().p = p;
    value.source().q = q;
    return value;
  }
}
