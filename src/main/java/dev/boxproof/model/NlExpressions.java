package dev.boxproof.model;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the expression graphs of a .nl file, and keeps its defined variables. */
final class NlExpressions {
  private static final int PIECEWISE_LINEAR = 64;

  private final NlInput in;
  private final List<Expr> variables;
  private final int declared;
  private final Map<Integer, Expr> defined = new HashMap<>();
  private final Map<Integer, String> functionNames = new HashMap<>();

  NlExpressions(NlInput in, List<Expr> variables, int definedVariables) {
    this.in = in;
    this.variables = variables;
    this.declared = variables.size() + definedVariables;
  }

  /** Reads an F segment. An imported function is refused only where it is called. */
  void declareFunction() {
    int index = in.count();
    in.integer(); // Whether it takes strings.
    in.integer(); // Its arity.
    functionNames.put(index, in.name());
  }

  /** Reads a V segment. */
  void defineVariable() {
    int index = in.index("variable", declared);
    if (index < variables.size() || defined.containsKey(index)) {
      throw in.error("variable " + index + " is defined twice");
    }
    int linearTerms = in.count();
    in.integer(); // Where it is used.
    List<Expr> terms = linearTerms(linearTerms);
    terms.addAll(terms());
    defined.put(index, Expr.sum(terms));
  }

  /** Reads so many pairs of a variable and its coefficient. */
  List<Expr> linearTerms(int count) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      in.nextLine();
      Expr variable = variable();
      terms.add(Doubles.exact(in.finite()).multiply(variable));
    }
    return terms;
  }

  /** Reads one expression, as the terms of a sum. */
  List<Expr> terms() {
    ExpressionBuilder builder = new ExpressionBuilder(in);
    do {
      in.nextLine();
      char kind = in.letter();
      if (kind == 'o') {
        open(builder, in.integer());
      } else {
        builder.add(leaf(kind));
      }
      while (builder.isSaturated()) {
        builder.close("the operator");
      }
    } while (builder.isOpen());
    Expr result = builder.result();
    return result.op() == Op.SUM ? result.args() : List.of(result);
  }

  private Expr leaf(char kind) {
    return switch (kind) {
      case 'n' -> Doubles.exact(in.finite());
      case 's' -> Expr.of(in.shortInteger());
      case 'l' -> Expr.of(in.integer());
      case 'v' -> variable();
      case 'f' -> {
        String name = functionNames.getOrDefault(in.integer(), "?");
        throw in.error("the imported function " + Cursor.quote(name) + " is not supported");
      }
      case 'h' -> throw in.error("strings are not supported");
      default -> throw in.error("expected an expression, found " + Cursor.quote("" + kind));
    };
  }

  private Expr variable() {
    int index = in.index("variable", declared);
    Expr variable = index < variables.size() ? variables.get(index) : defined.get(index);
    if (variable == null) {
      throw in.error("the defined variable " + index + " is used before its definition");
    }
    return variable;
  }

  private void open(ExpressionBuilder builder, int code) {
    Operator operator = operator(code);
    int arity = operator.most();
    if (operator.fewest() != operator.most()) {
      in.nextLine();
      int count = in.count();
      // A piecewise-linear term counts its slopes: each has a breakpoint or the argument after it.
      arity = code == PIECEWISE_LINEAR ? (int) Math.min(2L * count, Integer.MAX_VALUE) : count;
    }
    builder.open(operator, arity);
  }

  private Operator operator(int code) {
    return switch (code) {
      case 0 -> Operator.PLUS;
      case 1 -> Operator.MINUS;
      case 2 -> Operator.TIMES;
      case 3 -> Operator.DIVIDE;
      case 5, 76, 78 -> Operator.POWER;
      case 6 -> Operator.binary(NlExpressions::less);
      case 11 -> Operator.MIN;
      case 12 -> Operator.MAX;
      case 15 -> Operator.of(Op.ABS);
      case 16 -> Operator.NEGATE;
      case 37 -> Operator.of(Op.TANH);
      case 38 -> Operator.of(Op.TAN);
      case 39 -> Operator.of(Op.SQRT);
      case 40 -> Operator.of(Op.SINH);
      case 41 -> Operator.of(Op.SIN);
      case 42 -> Operator.LOG10;
      case 43 -> Operator.of(Op.LOG);
      case 44 -> Operator.of(Op.EXP);
      case 45 -> Operator.of(Op.COSH);
      case 46 -> Operator.of(Op.COS);
      case 47 -> Operator.ATANH;
      case 49 -> Operator.of(Op.ATAN);
      case 50 -> Operator.ASINH;
      case 51 -> Operator.of(Op.ASIN);
      case 52 -> Operator.ACOSH;
      case 53 -> Operator.of(Op.ACOS);
      case 54 -> Operator.SUM;
      case PIECEWISE_LINEAR -> Operator.variadic(NlExpressions::piecewiseLinear);
      case 77 -> Operator.SQUARE;
      default -> throw in.error(refusal(code));
    };
  }

  private static String refusal(int code) {
    String name =
        switch (code) {
          case 4 -> "mod";
          case 13 -> "floor";
          case 14 -> "ceil";
          case 20, 71 -> "or";
          case 21, 70 -> "and";
          case 22, 23, 24, 28, 29, 30 -> "of comparison";
          case 34 -> "not";
          case 35, 65 -> "if-then-else";
          case 48 -> "atan2";
          case 55 -> "div";
          case 56 -> "precision";
          case 57 -> "round";
          case 58 -> "trunc";
          case 59 -> "count";
          case 60, 61 -> "numberof";
          case 62, 67 -> "atleast";
          case 63, 68 -> "atmost";
          case 66, 69 -> "exactly";
          case 72 -> "implies";
          case 73 -> "iff";
          case 74, 75 -> "alldiff";
          default -> null;
        };
    return name == null
        ? "the operator o" + code + " is unknown"
        : "the operator " + name + " (o" + code + ") is not supported";
  }

  private static Expr less(Expr a, Expr b) {
    return a.subtract(b).max(Expr.ZERO);
  }

  /** Slopes and breakpoints alternate, and the argument comes last. The value at 0 is 0. */
  private static Expr piecewiseLinear(List<Expr> args) {
    Expr x = args.get(args.size() - 1);
    List<Expr> terms = new ArrayList<>(List.of(args.get(0).multiply(x)));
    for (int i = 1; i < args.size() - 1; i += 2) {
      Expr hinge = less(x, args.get(i)).subtract(less(Expr.ZERO, args.get(i)));
      terms.add(args.get(i + 1).subtract(args.get(i - 1)).multiply(hinge));
    }
    return Expr.sum(terms);
  }
}
