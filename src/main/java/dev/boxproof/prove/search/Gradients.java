package dev.boxproof.prove.search;

import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tape of a sign goal's functions and their gradients. Its outputs are the functions, then the
 * partial derivatives of each by the variables that occur in it, then the closed guards.
 */
final class Gradients {
  /** Past this many nodes times variables in one function, Hessians cost more than they save. */
  private static final long MOST_HESSIAN_WORK = 1_000_000;

  final Tape tape;
  final int functions;

  /** For each function, the output of its first partial; one more entry ends the last. */
  final int[] firstPartial;

  /** For each output that is a partial, its variable and its function. */
  final int[] variableOf;

  final int[] functionOf;

  /** For each variable, the outputs that are partials by it. */
  final int[][] partialsBy;

  final List<Expr> outputs;
  final Map<Expr, Integer> variableIndex = new HashMap<>();
  final boolean affordsHessians;

  private final Region region;
  private final Derivatives derivatives = new Derivatives();
  private @Nullable Hessians hessians;

  Gradients(Region region) {
    this.region = region;
    for (Expr symbol : region.symbols) {
      variableIndex.put(symbol, variableIndex.size());
    }
    outputs = new ArrayList<>(region.goal.functions());
    functions = outputs.size();
    firstPartial = new int[functions + 1];
    List<Expr> variables = new ArrayList<>();
    long work = 0;
    for (int j = 0; j < functions; j++) {
      Expr function = outputs.get(j);
      List<Expr> occurring = function.variables();
      firstPartial[j] = outputs.size();
      outputs.addAll(derivatives.gradient(function, occurring));
      variables.addAll(occurring);
      work += (long) Graph.size(function) * occurring.size();
    }
    affordsHessians = work <= MOST_HESSIAN_WORK;
    firstPartial[functions] = outputs.size();
    variableOf = new int[outputs.size()];
    functionOf = new int[outputs.size()];
    int[] uses = new int[region.size];
    for (int j = 0; j < functions; j++) {
      for (int k = firstPartial[j]; k < firstPartial[j + 1]; k++) {
        variableOf[k] = variableIndex.getOrDefault(variables.get(k - functions), -1);
        functionOf[k] = j;
        uses[variableOf[k]]++;
      }
    }
    partialsBy = new int[region.size][];
    for (int i = 0; i < region.size; i++) {
      partialsBy[i] = new int[uses[i]];
    }
    for (int k = outputs.size() - 1; k >= functions; k--) {
      partialsBy[variableOf[k]][--uses[variableOf[k]]] = k;
    }
    outputs.addAll(region.goal.closedGuards());
    tape = Tape.compile(region.symbols, outputs);
  }

  synchronized Hessians hessians() {
    if (hessians == null) {
      hessians = new Hessians(this, derivatives, region.symbols);
    }
    return hessians;
  }
}
