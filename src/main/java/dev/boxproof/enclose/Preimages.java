package dev.boxproof.enclose;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;

/** The reverse of {@link Operations}: which arguments can give a node a value in a range. */
final class Preimages {
  private static final Interval NONNEGATIVE = Interval.of(0, POSITIVE_INFINITY);
  private static final Interval NONPOSITIVE = NONNEGATIVE.negate();

  private Preimages() {}

  /** Replaces each argument's range by one that holds all its members that can give the value. */
  static void narrow(Expr node, Interval value, Interval[] args) {
    switch (node.op()) {
      case SUM -> terms(value, args);
      case NEGATE -> args[0] = value.negate();
      case MULTIPLY -> {
        args[0] = factor(value, args[1], args[0]);
        args[1] = factor(value, args[0], args[1]);
      }
      case DIVIDE -> {
        args[0] = args[0].intersect(value.multiply(args[1]));
        args[1] = factor(args[0], value, args[1]);
      }
      case POWER -> power(node.arg(1), value, args);
      case SQRT -> args[0] = value.sqr();
      case EXP -> args[0] = value.log();
      case LOG -> args[0] = value.exp();
      case ASIN -> args[0] = value.sin();
      case ACOS -> args[0] = value.cos();
      case ATAN -> args[0] = value.tan();
      case ABS -> args[0] = withSize(args[0], value);
      // Both are at least exp|x| / 2 - 1 in size.
      case SINH, COSH -> {
        Interval reach = value.abs().add(Interval.ONE).multiply(Interval.point(2)).log();
        args[0] = reach.hull(reach.negate());
      }
      case MAX -> greater(value, args);
      case MIN -> {
        Interval[] negated = {args[0].negate(), args[1].negate()};
        greater(value.negate(), negated);
        args[0] = negated[0].negate();
        args[1] = negated[1].negate();
      }
      case NUMBER, PI, VARIABLE, SIN, COS, TAN, TANH, SELECT -> {}
    }
  }

  private static void terms(Interval sum, Interval[] terms) {
    Interval[] later = new Interval[terms.length + 1];
    later[terms.length] = Interval.ZERO;
    for (int i = terms.length - 1; i > 0; i--) {
      later[i] = later[i + 1].add(terms[i]);
    }
    Interval rest = sum;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = terms[i].intersect(rest.subtract(later[i + 1]));
      rest = rest.subtract(terms[i]);
    }
  }

  /** The members of {@code own} whose product with a member of {@code other} is in the range. */
  private static Interval factor(Interval product, Interval other, Interval own) {
    if (!other.contains(0)) {
      return own.intersect(product.divide(other));
    }
    if (product.contains(0)) {
      return own;
    }
    return own.intersect(product.divide(other.intersect(NONNEGATIVE)))
        .hull(own.intersect(product.divide(other.intersect(NONPOSITIVE))));
  }

  private static void power(Expr exponent, Interval value, Interval[] args) {
    Interval inverse = args[1].reciprocal();
    if (exponent.isInteger() && !exponent.isZero()) {
      Interval positive = value.pow(inverse);
      Interval negative = exponent.value().isEvenInteger() ? positive : value.negate().pow(inverse);
      args[0] = args[0].intersect(positive).hull(args[0].intersect(negative.negate()));
    } else if (!exponent.isInteger()) {
      args[0] = args[0].intersect(args[1].contains(0) ? NONNEGATIVE : value.pow(inverse));
      if (args[0].lo() > 0 && !exponent.isConstant()) {
        args[1] = factor(value.log(), args[0].log(), args[1]);
      }
    }
  }

  private static Interval withSize(Interval own, Interval size) {
    return own.intersect(size).hull(own.intersect(size.negate()));
  }

  /** Neither argument exceeds the maximum, and one that cannot reach it leaves it to the other. */
  private static void greater(Interval maximum, Interval[] args) {
    Interval atMost = Interval.of(NEGATIVE_INFINITY, maximum.hi());
    Interval first = args[1].hi() < maximum.lo() ? maximum : atMost;
    args[1] = args[0].hi() < maximum.lo() ? maximum : atMost;
    args[0] = first;
  }
}
