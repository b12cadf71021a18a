package dev.boxproof.prove.local;

import dev.boxproof.claim.Constraint;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Constraints and a cost, compiled with their sparse derivatives. Functions are numbered with the
 * constraints first and the cost last. Immutable.
 */
final class SparseProblem {
  /** Second derivatives are left out if they could take more nodes than this. */
  private static final long MAX_HESSIAN_NODES = 400_000;

  /** The derivative of a function by one variable and, unless it is -1, by a second. */
  record Partial(int function, int variable, int second) {}

  final int size;

  /** Whether there is a cost. With none, only feasibility is sought, by first derivatives. */
  final boolean optimizes;

  final List<Constraint> constraints;
  final Estimator values;

  /**
   * What each output of {@link #derivatives} is: slopes, and from {@link #slopes} on curvatures.
   */
  final Partial[] partials;

  final int slopes;
  final Estimator derivatives;

  /** The Newton matrix over variables and then constraints, with an entry for each partial. */
  final Optional<SymmetricSystem> system;

  /** About how many arithmetic operations one Newton system takes to set up and solve. */
  final long operations;

  SparseProblem(List<Expr> variables, Expr cost, List<Constraint> constraints) {
    this.optimizes = !cost.isConstant();
    this.size = variables.size();
    this.constraints = List.copyOf(constraints);
    List<Expr> functions = new ArrayList<>();
    for (Constraint constraint : constraints) {
      functions.add(constraint.expr());
    }
    functions.add(cost);
    Map<Expr, Integer> indices = new HashMap<>();
    for (Expr variable : variables) {
      indices.put(variable, indices.size());
    }
    Derivatives calculus = new Derivatives();
    List<Partial> found = new ArrayList<>();
    List<Expr> outputs = new ArrayList<>();
    for (int f = 0; f < functions.size(); f++) {
      for (Map.Entry<Expr, Expr> slope : calculus.sparseGradient(functions.get(f)).entrySet()) {
        found.add(new Partial(f, indices.getOrDefault(slope.getKey(), -1), -1));
        outputs.add(slope.getValue());
      }
    }
    slopes = found.size();
    if (optimizes && gradientNodes(outputs) <= MAX_HESSIAN_NODES) {
      for (int k = 0; k < slopes; k++) {
        Partial first = found.get(k);
        for (Map.Entry<Expr, Expr> entry : calculus.sparseGradient(outputs.get(k)).entrySet()) {
          int second = indices.getOrDefault(entry.getKey(), -1);
          if (second <= first.variable()) {
            found.add(new Partial(first.function(), first.variable(), second));
            outputs.add(entry.getValue());
          }
        }
      }
    }
    partials = found.toArray(new Partial[0]);
    values = Estimator.compile(variables, functions);
    derivatives = Estimator.compile(variables, outputs);
    system = newtonSystem();
    operations =
        10L * Graph.nodes(outputs).size() + (system.isPresent() ? system.get().operations() : 0);
  }

  /** An upper bound on the number of partial derivatives of all the nodes under the roots. */
  private long gradientNodes(List<Expr> roots) {
    Map<Expr, Long> variablesBelow = new HashMap<>();
    long total = 0;
    for (Expr node : Graph.nodes(roots)) {
      long count = node.args().isEmpty() && !node.isConstant() ? 1 : 0;
      for (Expr arg : node.args()) {
        count = Math.min(size, count + variablesBelow.getOrDefault(arg, 0L));
      }
      variablesBelow.put(node, count);
      total += count;
    }
    return total;
  }

  private Optional<SymmetricSystem> newtonSystem() {
    int[] rows = new int[partials.length];
    int[] columns = new int[partials.length];
    for (int k = 0; k < partials.length; k++) {
      Partial partial = partials[k];
      columns[k] = partial.variable();
      if (k >= slopes) {
        rows[k] = partial.second();
      } else {
        // A slope of the cost has no place in the matrix: it adds a zero to the diagonal.
        rows[k] = isCost(partial) ? partial.variable() : size + partial.function();
      }
    }
    return SymmetricSystem.of(size + constraints.size(), rows, columns);
  }

  boolean isCost(Partial partial) {
    return partial.function() == constraints.size();
  }
}
