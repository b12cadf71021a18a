package dev.boxproof.model;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads OSnL, the expression language inside OSiL. */
final class OsnlExpressions {
  private OsnlExpressions() {}

  /** Reads the one expression in the current element. */
  static Expr read(Xml xml, List<Expr> variables) {
    ExpressionBuilder builder = new ExpressionBuilder(xml);
    while (true) {
      if (xml.nextChild()) {
        Operator operator = operator(xml, variables);
        builder.open(operator, operator.most());
      } else if (builder.isOpen()) {
        builder.close(xml.name());
      } else {
        return builder.result();
      }
    }
  }

  private static Operator operator(Xml xml, List<Expr> variables) {
    return switch (xml.name()) {
      case "number" ->
          Operator.constant(Doubles.exact(Doubles.parseFinite(xml.attribute("value"), xml)));
      case "variable", "var" -> {
        Expr variable = variables.get(xml.index("idx", "variable", variables.size()));
        yield Operator.constant(Doubles.exact(xml.finite("coef", 1)).multiply(variable));
      }
      // The solver saw the nearest doubles here too.
      case "PI" -> Operator.constant(Doubles.exact(Math.PI));
      case "E" -> Operator.constant(Doubles.exact(Math.E));
      case "plus" -> Operator.PLUS;
      case "sum" -> Operator.SUM;
      case "minus" -> Operator.MINUS;
      case "negate" -> Operator.NEGATE;
      case "times" -> Operator.TIMES;
      case "product" -> Operator.PRODUCT;
      case "divide" -> Operator.DIVIDE;
      case "power" -> Operator.POWER;
      case "signpower" -> Operator.binary(OsnlExpressions::signedPower);
      case "square" -> Operator.SQUARE;
      case "sqrt", "squareRoot" -> Operator.of(Op.SQRT);
      case "abs" -> Operator.of(Op.ABS);
      case "min" -> Operator.MIN;
      case "max" -> Operator.MAX;
      case "mean" ->
          Operator.variadic(args -> Expr.sum(args).multiply(Rational.of(1, args.size())));
      case "exp" -> Operator.of(Op.EXP);
      case "ln" -> Operator.of(Op.LOG);
      case "log" -> Operator.binary(Operator::log);
      case "log10" -> Operator.LOG10;
      case "sin" -> Operator.of(Op.SIN);
      case "cos" -> Operator.of(Op.COS);
      case "tan" -> Operator.of(Op.TAN);
      case "cot" -> Operator.unary(x -> x.apply(Op.COS).divide(x.apply(Op.SIN)));
      case "sec" -> reciprocalOf(Op.COS);
      case "csc" -> reciprocalOf(Op.SIN);
      case "sinh" -> Operator.of(Op.SINH);
      case "cosh" -> Operator.of(Op.COSH);
      case "tanh" -> Operator.of(Op.TANH);
      case "coth" -> reciprocalOf(Op.TANH);
      case "sech" -> reciprocalOf(Op.COSH);
      case "csch" -> reciprocalOf(Op.SINH);
      case "arcsin" -> Operator.of(Op.ASIN);
      case "arccos" -> Operator.of(Op.ACOS);
      case "arctan" -> Operator.of(Op.ATAN);
      case "arcsec" -> ofReciprocal(x -> x.apply(Op.ACOS));
      case "arccsc" -> ofReciprocal(x -> x.apply(Op.ASIN));
      case "arcsinh" -> Operator.ASINH;
      case "arccosh" -> Operator.ACOSH;
      case "arctanh" -> Operator.ATANH;
      case "arccoth" -> ofReciprocal(Operator::atanh);
      case "arcsech" -> ofReciprocal(Operator::acosh);
      case "arccsch" -> ofReciprocal(Operator::asinh);
      default -> throw xml.error("the operator " + xml.name() + " is not supported");
    };
  }

  private static Operator reciprocalOf(Op function) {
    return Operator.unary(x -> Expr.ONE.divide(x.apply(function)));
  }

  private static Operator ofReciprocal(UnaryOperator<Expr> function) {
    return Operator.unary(x -> function.apply(Expr.ONE.divide(x)));
  }

  /** The sign of x times |x|^p, as MINLPLib writes it. */
  private static Expr signedPower(Expr x, Expr p) {
    if (p.isNumber() && p.value().compareTo(Rational.ONE) >= 0) {
      return x.multiply(x.apply(Op.ABS).pow(p.subtract(Expr.ONE)));
    }
    return x.max(Expr.ZERO).pow(p).subtract(x.negate().max(Expr.ZERO).pow(p));
  }
}
