package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** The functions of the language, by their lower-case names. */
final class Functions {
  static final List<String> NAMES =
      List.of(
          "sqrt", "exp", "log", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan",
          "sinh", "cosh", "tanh", "abs", "min", "max");

  private Functions() {}

  static boolean takesManyArguments(String name) {
    return name.equals("min") || name.equals("max");
  }

  static Expr apply(String name, List<Expr> arguments) {
    return switch (name) {
      case "min" -> extremum(Op.MIN, arguments);
      case "max" -> extremum(Op.MAX, arguments);
      case "ln" -> arguments.get(0).apply(Op.LOG);
      case "log2" -> logarithm(2, arguments.get(0));
      case "log10" -> logarithm(10, arguments.get(0));
      default -> arguments.get(0).apply(Op.valueOf(name.toUpperCase(Locale.ROOT)));
    };
  }

  /** A balanced tree, so that a long list is not a deep expression. */
  private static Expr extremum(Op op, List<Expr> arguments) {
    if (arguments.size() == 1) {
      return arguments.get(0);
    }
    int half = (arguments.size() + 1) / 2;
    Expr left = extremum(op, arguments.subList(0, half));
    Expr right = extremum(op, arguments.subList(half, arguments.size()));
    return Expr.build(op, List.of(left, right));
  }

  /** The logarithm of a power of the base is an integer, which no enclosure could show. */
  private static Expr logarithm(int base, Expr x) {
    if (x.isNumber() && x.value().signum() > 0) {
      BigInteger top = x.value().numerator();
      BigInteger bottom = x.value().denominator();
      // Both bases hold one factor 2, so the factors 2 give the only possible exponent.
      int exponent = top.getLowestSetBit() - bottom.getLowestSetBit();
      if (Rational.of(base).pow(exponent).equals(x.value())) {
        return Expr.of(exponent);
      }
    }
    return x.apply(Op.LOG).divide(Expr.of(base).apply(Op.LOG));
  }
}
