package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The sign of a function, or of its negative, follows from that of its arguments.
 *
 * @param second where either of two premises would do, whether to take the second
 */
public record Outer(boolean second) implements Rule {
  private static final Set<Op> ODD_INCREASING = EnumSet.of(Op.ASIN, Op.ATAN, Op.SINH, Op.TANH);

  @Override
  public String keyword() {
    return "outer";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.flag(second);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    boolean negated = goal.expr().op() == Op.NEGATE;
    Rational side = negated ? Rational.MINUS_ONE : Rational.ONE;
    Expr call = goal.expr().multiply(side);
    Op op = call.op();
    if (op == Op.MIN || op == Op.MAX) {
      Goal a = goal.about(call.arg(0).multiply(side));
      Goal b = goal.about(call.arg(1).multiply(side));
      return (op == Op.MIN) != negated ? List.of(a, b) : List.of(second ? b : a);
    }
    if (op == Op.LOG) {
      return List.of(goal.about(call.arg(0).subtract(Expr.ONE).multiply(side)));
    }
    if (ODD_INCREASING.contains(op)) {
      return List.of(goal.about(call.arg(0).multiply(side)));
    }
    require(!negated, "the negative of this function has no rule of signs");
    if (op == Op.EXP || op == Op.COSH) {
      return List.of();
    }
    boolean root = op == Op.SQRT || (op == Op.POWER && !call.arg(1).isInteger());
    require(root || op == Op.ABS || op == Op.ACOS, "this function has no rule of signs");
    Expr inner = op == Op.ACOS ? Expr.ONE.subtract(call.arg(0)) : call.arg(0);
    return strict
        ? List.of(goal.about(op == Op.ABS && second ? inner.negate() : inner))
        : List.of();
  }
}
