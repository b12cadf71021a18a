package dev.boxproof.enclose;

import dev.boxproof.expr.Expr;
import java.util.List;

/**
 * Expressions compiled for enclosure over many boxes at once. Immutable, so threads may share it;
 * each needs its own {@link Batch}.
 *
 * <p>Gradients and Hessians are further outputs, made by {@link dev.boxproof.expr.Derivatives}.
 */
public final class Tape {
  private final List<Expr> variables;
  private final List<Expr> outputs;
  final Instruction[] instructions;
  final int rows;

  private Tape(List<Expr> variables, List<Expr> outputs) {
    this.variables = variables;
    this.outputs = outputs;
    Schedule schedule = new Schedule(new Lowering(variables, outputs));
    this.instructions = schedule.instructions();
    this.rows = schedule.rows();
  }

  /**
   * Compiles in time about linear in the number of distinct nodes.
   *
   * @throws IllegalArgumentException if an output has a variable that is not listed
   */
  public static Tape compile(List<Expr> variables, List<Expr> outputs) {
    return new Tape(List.copyOf(variables), List.copyOf(outputs));
  }

  public Batch newBatch() {
    return new Batch(this);
  }

  public List<Expr> variables() {
    return variables;
  }

  public List<Expr> outputs() {
    return outputs;
  }

  /** The number of instructions: a measure of the cost of one box. */
  public int size() {
    return instructions.length;
  }
}
