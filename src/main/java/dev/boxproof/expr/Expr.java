package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import dev.boxproof.precise.Rational;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A real-valued expression: an immutable node of a shared graph.
 *
 * <p>Equal structure means the same object, so comparing and hashing take constant time, and the
 * hash and the order are the same in every run. Constructors fold rational constants and drop
 * neutral terms, but keep both the value and the domain: {@code 0*x} is 0, {@code 0*log(x)} is not.
 */
public final class Expr implements Comparable<Expr> {
  public static final Expr ZERO = of(0);
  public static final Expr ONE = of(1);
  public static final Expr PI = node(Op.PI, List.of());

  private final Op op;
  private final List<Expr> args;
  private final @Nullable Object label;
  private final int hash;
  private final int depth;
  private final boolean constant;
  private final boolean total;

  private Expr(Op op, List<Expr> args, @Nullable Object label) {
    this.op = op;
    this.args = args;
    this.label = label;
    int mixed = 31 * op.name().hashCode() + Objects.hashCode(label);
    int deepest = 0;
    boolean allConstant = op != Op.VARIABLE;
    boolean allTotal = isTotal(op, args);
    for (Expr arg : args) {
      mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + arg.hash;
      deepest = Math.max(deepest, arg.depth);
      allConstant &= arg.constant;
      allTotal &= arg.total;
    }
    this.hash = Integer.rotateLeft(mixed * 0x85EBCA6B, 13);
    this.depth = deepest + 1;
    this.constant = allConstant;
    this.total = allTotal;
  }

  private static boolean isTotal(Op op, List<Expr> args) {
    return switch (op) {
      case DIVIDE, SQRT, LOG, TAN, ASIN, ACOS -> false;
      case POWER -> args.get(1).isInteger() && args.get(1).value().signum() >= 0;
      case NUMBER, PI, VARIABLE, SUM, NEGATE, MULTIPLY, EXP, SIN, COS, ATAN -> true;
      case SINH, COSH, TANH, ABS, MIN, MAX, SELECT -> true;
    };
  }

  /** The node with exactly this structure, with nothing folded. */
  static Expr node(Op op, List<Expr> args) {
    return Interner.canonical(new Expr(op, List.copyOf(args), null));
  }

  public static Expr of(Rational value) {
    return Interner.canonical(new Expr(Op.NUMBER, List.of(), value));
  }

  public static Expr of(long value) {
    return of(Rational.of(value));
  }

  public static Expr variable(String name) {
    return Interner.canonical(new Expr(Op.VARIABLE, List.of(), name));
  }

  /** The sum of any number of terms, as one node however many they are. */
  public static Expr sum(List<Expr> terms) {
    return Folding.sum(terms);
  }

  /** The product of any number of factors, from left to right in a tree of small depth. */
  public static Expr product(List<Expr> factors) {
    if (factors.size() > 32) {
      int half = factors.size() / 2;
      return product(factors.subList(0, half))
          .multiply(product(factors.subList(half, factors.size())));
    }
    Expr product = ONE;
    for (Expr factor : factors) {
      product = product.multiply(factor);
    }
    return product;
  }

  /**
   * Applies an operation to arguments, folding as the other constructors do.
   *
   * @throws IllegalArgumentException if the operation does not take that many arguments
   */
  @Internal
  public static Expr build(Op op, List<Expr> args) {
    return Folding.build(op, args);
  }

  public Expr add(Expr other) {
    return sum(List.of(this, other));
  }

  public Expr subtract(Expr other) {
    return add(other.negate());
  }

  public Expr negate() {
    return build(Op.NEGATE, List.of(this));
  }

  public Expr multiply(Expr other) {
    return build(Op.MULTIPLY, List.of(this, other));
  }

  public Expr multiply(Rational factor) {
    return of(factor).multiply(this);
  }

  public Expr divide(Expr other) {
    return build(Op.DIVIDE, List.of(this, other));
  }

  public Expr pow(Expr exponent) {
    return build(Op.POWER, List.of(this, exponent));
  }

  public Expr pow(Rational exponent) {
    return pow(of(exponent));
  }

  public Expr pow(long exponent) {
    return pow(of(exponent));
  }

  public Expr min(Expr other) {
    return build(Op.MIN, List.of(this, other));
  }

  public Expr max(Expr other) {
    return build(Op.MAX, List.of(this, other));
  }

  /** A function of one argument, such as {@link Op#EXP}, applied to this expression. */
  public Expr apply(Op function) {
    return build(function, List.of(this));
  }

  /** Replaces subexpressions, all at once. The keys are usually variables but may be any nodes. */
  public Expr substitute(Map<Expr, Expr> replacements) {
    return Graph.substitute(List.of(this), replacements).get(0);
  }

  public Expr substitute(Expr part, Expr replacement) {
    return substitute(Map.of(part, replacement));
  }

  /** The variables that occur here, in order of first occurrence. */
  public List<Expr> variables() {
    return Graph.variables(List.of(this));
  }

  public Op op() {
    return op;
  }

  public List<Expr> args() {
    return args;
  }

  public Expr arg(int index) {
    return args.get(index);
  }

  /** The value of a {@link Op#NUMBER}. */
  public Rational value() {
    if (label instanceof Rational value) {
      return value;
    }
    throw new IllegalStateException(this + " is not a number");
  }

  /** The name of a {@link Op#VARIABLE}. */
  public String name() {
    if (label instanceof String name) {
      return name;
    }
    throw new IllegalStateException(this + " is not a variable");
  }

  public boolean isNumber() {
    return op == Op.NUMBER;
  }

  public boolean isInteger() {
    return isNumber() && value().isInteger();
  }

  /** Whether this is the number 0 itself, not merely equal to it. */
  public boolean isZero() {
    return isNumber() && value().isZero();
  }

  /** Whether no variable occurs here. */
  public boolean isConstant() {
    return constant;
  }

  /** Whether every operation here has a value for all real arguments. */
  public boolean isTotal() {
    return total;
  }

  /** The number of nodes on the longest path from here to a leaf. */
  public int depth() {
    return depth;
  }

  boolean hasSameStructure(Expr other) {
    return op == other.op && Objects.equals(label, other.label) && args.equals(other.args);
  }

  /** A total order by structure, with shallower expressions first. */
  @Override
  public int compareTo(Expr other) {
    if (equals(other)) {
      return 0;
    }
    if (depth != other.depth) {
      return Integer.compare(depth, other.depth);
    }
    if (op != other.op) {
      return op.compareTo(other.op);
    }
    if (label != null) {
      return isNumber() ? value().compareTo(other.value()) : name().compareTo(other.name());
    }
    for (int i = 0; i < Math.min(args.size(), other.args.size()); i++) {
      if (!arg(i).equals(other.arg(i))) {
        return arg(i).compareTo(other.arg(i));
      }
    }
    return Integer.compare(args.size(), other.args.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The expression in the claim language, cut short with {@code ...} past 10,000 characters. */
  @Override
  public String toString() {
    return Printer.print(this, Map.of(), 10_000);
  }
}
