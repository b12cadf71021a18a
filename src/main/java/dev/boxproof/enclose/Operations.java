package dev.boxproof.enclose;

import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;

/** The interval meaning of one node, given enclosures of its arguments. */
final class Operations {
  private Operations() {}

  /** Encloses the node's values at those arguments where it has one. */
  static Interval apply(Expr node, Interval[] args) {
    return switch (node.op()) {
      case VARIABLE -> throw new IllegalArgumentException("no range is given for " + node);
      case NUMBER -> Enclosures.enclose(node.value());
      case PI -> Interval.PI;
      case SUM -> sum(args);
      case NEGATE -> args[0].negate();
      case MULTIPLY -> args[0].multiply(args[1]);
      case DIVIDE -> args[0].divide(args[1]);
      case POWER -> power(node.arg(1), args[0], args[1]);
      case SQRT -> args[0].sqrt();
      case EXP -> args[0].exp();
      case LOG -> args[0].log();
      case SIN -> args[0].sin();
      case COS -> args[0].cos();
      case TAN -> args[0].tan();
      case ASIN -> args[0].asin();
      case ACOS -> args[0].acos();
      case ATAN -> args[0].atan();
      case SINH -> args[0].sinh();
      case COSH -> args[0].cosh();
      case TANH -> args[0].tanh();
      case ABS -> args[0].abs();
      case MIN -> args[0].min(args[1]);
      case MAX -> args[0].max(args[1]);
      case SELECT -> select(args[0], args[1], args[2]);
    };
  }

  /** Whether the node certainly has a value for all these arguments, given its enclosure. */
  static boolean isDefined(Expr node, Interval[] args, Interval result) {
    return switch (node.op()) {
      case DIVIDE -> !args[1].contains(0);
      case POWER ->
          node.arg(1).isInteger()
              ? args[1].lo() >= 0 || !args[0].contains(0)
              : isPowerDefined(args[0].lo(), args[1].lo());
      case SQRT -> args[0].lo() >= 0;
      case LOG -> args[0].lo() > 0;
      case TAN -> result.isBounded();
      case ASIN, ACOS -> args[0].magnitude() <= 1;
      case NUMBER, PI, VARIABLE, SUM, NEGATE, MULTIPLY, EXP, SIN, COS, ATAN -> true;
      case SINH, COSH, TANH, ABS, MIN, MAX, SELECT -> true;
    };
  }

  /** For a power whose exponent is not an integer number. */
  static boolean isPowerDefined(double leastBase, double leastExponent) {
    return leastBase > 0 || (leastBase == 0 && leastExponent > 0);
  }

  private static Interval sum(Interval[] terms) {
    Interval sum = terms[0];
    for (int i = 1; i < terms.length; i++) {
      sum = sum.add(terms[i]);
    }
    return sum;
  }

  /** With a computed exponent, exactness at an integer end is more than the checker can confirm. */
  private static Interval power(Expr exponent, Interval x, Interval y) {
    if (exponent.isInteger()) {
      return pown(x, exponent.value());
    }
    return exponent.isNumber() ? x.pow(y) : powerByLogarithm(x, y);
  }

  /** exp(y * log x): faster than {@link Interval#pow}, and wider by a few times |y log x| ulps. */
  static Interval powerByLogarithm(Interval x, Interval y) {
    return x.hi() > 0 ? x.log().multiply(y).exp() : x.pow(y);
  }

  private static Interval pown(Interval base, Rational exponent) {
    if (exponent.bitLength() < Long.SIZE) {
      return base.pown(exponent.numerator().longValueExact());
    }
    Interval power = Enclosures.enclose(exponent);
    Interval ofNegatives = base.negate().pow(power);
    return base.pow(power).hull(exponent.isEvenInteger() ? ofNegatives : ofNegatives.negate());
  }

  private static Interval select(Interval condition, Interval ifPositive, Interval ifNegative) {
    if (condition.isEmpty() || condition.contains(0)) {
      return ifPositive.hull(ifNegative);
    }
    return condition.lo() > 0 ? ifPositive : ifNegative;
  }
}
