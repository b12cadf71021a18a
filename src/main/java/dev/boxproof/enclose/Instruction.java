package dev.boxproof.enclose;

import dev.boxproof.expr.Expr;
import java.util.List;

/**
 * One step of a tape: an operation on whole registers.
 *
 * <p>A register is two rows of upper bounds, one for a value and one for its negative, at the
 * indices 2r and 2r + 1. Negating is then free, and one kernel serves both ends.
 */
final class Instruction {
  /** What is computed from the operands a and b, and the parameters p and q. */
  enum Kind {
    /** The variable numbered {@code index}. */
    LOAD,
    /** Copies a to the output numbered {@code index}. */
    STORE,
    /** [-q, p]. */
    CONSTANT,
    /** a + [-q, p]. */
    SHIFT,
    /** a + b. */
    ADD,
    /** p * a, where p is positive and q bounds the relative error. */
    SCALE,
    /** p * a + b, with p and q as for SCALE. */
    ADD_SCALED,
    /** SCALE by an exact integer, which is cheaper because nothing can underflow. */
    TIMES_INTEGER,
    /** ADD_SCALED with an exact integer. */
    ADD_TIMES_INTEGER,
    MULTIPLY,
    SQUARE,
    /** a * b^2, where a is an odd power of b. */
    NEXT_ODD_POWER,
    MAX,
    ABS,
    RECIPROCAL,
    SQRT,
    EXP,
    LOG,
    /** a^b, where b is not an integer number. */
    POWER,
    /** The operation of {@code node}, lane by lane on {@code Interval}s. */
    GENERAL
  }

  /** The result of an instruction, or its negative. */
  record Value(Instruction source, boolean negated) {
    Value negate() {
      return new Value(source, !negated);
    }

    /** The row of this value's upper bounds; flipping the last bit gives its negative's. */
    int row() {
      return source.row + (negated ? 1 : 0);
    }
  }

  final Kind kind;
  final List<Value> operands;

  /** The length of the longest chain of instructions that ends here. */
  final int depth;

  // The parameters, where the kind has them. None changes once the tape is compiled.
  double p;
  double q;
  int index;
  Expr node = Expr.ZERO;

  // Set by the schedule: the first row of the result, and the rows of the first two operands.
  int row = -1;
  int a;
  int b;

  /** While scheduling, how many later instructions still need the result. */
  int pendingUses;

  boolean scheduled;

  Instruction(Kind kind, List<Value> operands) {
    this.kind = kind;
    this.operands = operands;
    int deepest = 0;
    for (Value operand : operands) {
      deepest = Math.max(deepest, operand.source.depth);
    }
    this.depth = deepest + 1;
  }

  Value value() {
    return new Value(this, false);
  }
}
