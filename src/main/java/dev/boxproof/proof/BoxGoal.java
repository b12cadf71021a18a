package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A goal with its parts numbered as the hints of box rules refer to them.
 *
 * @param variables those that occur in the functions, in the domain's order
 * @param functions the goal's expression, then that of each assumption
 */
@Internal
public record BoxGoal(Goal goal, List<Variable> variables, List<Expr> functions) {
  public static BoxGoal of(Goal goal) {
    List<Expr> functions = new ArrayList<>(List.of(goal.expr()));
    for (Constraint assumption : goal.domain().assumptions()) {
      functions.add(assumption.expr());
    }
    Set<String> occurring = new HashSet<>();
    for (Expr symbol : Graph.variables(functions)) {
      occurring.add(symbol.name());
    }
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : goal.domain().variables()) {
      if (occurring.contains(variable.name())) {
        variables.add(variable);
      }
    }
    return new BoxGoal(goal, List.copyOf(variables), List.copyOf(functions));
  }

  public List<Expr> symbols() {
    List<Expr> symbols = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      symbols.add(variable.symbol());
    }
    return symbols;
  }

  /** The assumption on a function, which is numbered from 1. */
  public Constraint assumption(int function) {
    return goal.domain().assumptions().get(function - 1);
  }

  /** Whether the goal is that its expression be positive, not merely nonnegative. */
  public boolean isStrict() {
    return goal.statement() instanceof Statement.Sign sign && sign.strict();
  }

  /**
   * The guards that may be zero where the functions are defined. Around a point at which the
   * functions are defined and these are all positive, the functions are defined too.
   */
  public List<Expr> closedGuards() {
    List<Expr> closed = new ArrayList<>();
    for (Constraint guard : Guards.of(functions)) {
      if (!guard.isStrict() && !guard.expr().isConstant()) {
        closed.add(guard.expr());
      }
    }
    return closed;
  }

  /** Whether a variable's bounds are the same expression, so that no segment runs along it. */
  public boolean isPinned(int variable) {
    Variable v = variables.get(variable);
    return v.lower().isFinite() && v.lower().finiteValue().equals(v.upper().value());
  }
}
