package dev.boxproof.model;

import dev.boxproof.expr.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Builds an expression from operators in prefix order, without recursion.
 *
 * <p>Nested sums share one list of terms, and so do nested products, minima and maxima. A chain of
 * any length therefore takes linear time and becomes a shallow expression.
 */
final class ExpressionBuilder {
  /** Leaves room, below the claim language's limit, for the claims that are made of a model. */
  static final int MAX_DEPTH = 900;

  private final Cursor at;
  private final Deque<Application> open = new ArrayDeque<>();
  private final List<Expr> finished = new ArrayList<>(1);

  /** An operator whose arguments are being read. */
  private static final class Application {
    final Operator operator;
    final int arity;
    final List<Expr> operands;
    final boolean nested;
    final boolean negated;
    int given;

    Application(
        Operator operator, int arity, List<Expr> operands, boolean nested, boolean negated) {
      this.operator = operator;
      this.arity = arity;
      this.operands = operands;
      this.nested = nested;
      this.negated = negated;
    }

    boolean negatesNext() {
      boolean subtracts = operator.chain() == Operator.Chain.SUBTRACT_LAST && given == arity - 1;
      return negated != subtracts;
    }
  }

  ExpressionBuilder(Cursor at) {
    this.at = at;
  }

  /** Starts an operator that will get at most so many arguments. */
  void open(Operator operator, int arity) {
    Application outer = open.peek();
    if (outer != null && operator.chain().continues(outer.operator.chain())) {
      open.push(new Application(operator, arity, outer.operands, true, outer.negatesNext()));
    } else {
      open.push(new Application(operator, arity, new ArrayList<>(2), false, false));
    }
  }

  void add(Expr argument) {
    if (argument.depth() > MAX_DEPTH) {
      throw at.error("the expression is nested past the limit of " + MAX_DEPTH + " levels");
    }
    Application outer = open.peek();
    if (outer == null) {
      finished.add(argument);
    } else {
      outer.operands.add(outer.negatesNext() ? argument.negate() : argument);
      outer.given++;
    }
  }

  /** Ends the innermost operator, which has the given name in the file. */
  void close(String name) {
    Application done = open.pop();
    if (done.given < done.operator.fewest() || done.given > done.operator.most()) {
      throw at.error(name + " does not take " + done.given + " arguments");
    }
    if (done.nested) {
      open.element().given++;
    } else {
      add(done.operator.meaning().apply(done.operands));
    }
  }

  /** Whether the innermost operator has all its arguments. */
  boolean isSaturated() {
    return !open.isEmpty() && open.element().given == open.element().arity;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  Expr result() {
    if (finished.size() != 1) {
      throw at.error("expected one expression, found " + finished.size());
    }
    return finished.get(0);
  }
}
