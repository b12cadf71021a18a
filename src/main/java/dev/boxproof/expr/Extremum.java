package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import java.util.List;

/** The least or greatest of one or more expressions, as a tree of logarithmic depth. */
@Internal
public final class Extremum {
  private Extremum() {}

  public static Expr min(List<Expr> operands) {
    return balanced(Op.MIN, operands);
  }

  public static Expr max(List<Expr> operands) {
    return balanced(Op.MAX, operands);
  }

  private static Expr balanced(Op op, List<Expr> operands) {
    if (operands.size() <= 1) {
      return operands.get(0);
    }
    int half = operands.size() / 2;
    Expr left = balanced(op, operands.subList(0, half));
    return Expr.build(op, List.of(left, balanced(op, operands.subList(half, operands.size()))));
  }
}
