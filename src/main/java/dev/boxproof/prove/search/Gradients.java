package dev.boxproof.prove.search;

import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.proof.Cores;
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
  /** Past this many nodes times variables, Hessians cost more than they save. */
  private static final long MOST_HESSIAN_WORK = 1_000_000;

  private static final long MOST_HESSIAN_ENTRIES = 10_000;
  private static final long MOST_CORE_WORK = 30_000;
  private static final int SERIES_ORDER = 9;

  /** For points. Boxes get {@link #newBoxBatch}. */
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

  private final Region region;
  private final Derivatives derivatives = new Derivatives();
  private final long work;
  private boolean hasWeighedHessians;
  private @Nullable Hessians hessians;
  private @Nullable Tape series;

  /** The variables, and then the cores that are sharpened. */
  private final List<Expr> boxInputs;

  private final Tape boxTape;
  private final @Nullable Tape coreForms;

  Gradients(Region region) {
    this.region = region;
    for (Expr symbol : region.symbols) {
      variableIndex.put(symbol, variableIndex.size());
    }
    outputs = new ArrayList<>(region.goal.functions());
    functions = outputs.size();
    firstPartial = new int[functions + 1];
    List<Expr> variables = new ArrayList<>();
    long nodesTimesVariables = 0;
    for (int j = 0; j < functions; j++) {
      Expr function = outputs.get(j);
      List<Expr> occurring = function.variables();
      firstPartial[j] = outputs.size();
      outputs.addAll(derivatives.gradient(function, occurring));
      variables.addAll(occurring);
      nodesTimesVariables += (long) Graph.size(function) * occurring.size();
    }
    work = nodesTimesVariables;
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
    boxInputs = new ArrayList<>(region.symbols);
    coreForms = work <= MOST_CORE_WORK ? compileCores(Cores.of(region.goal), boxInputs) : null;
    boxTape = coreForms == null ? tape : Tape.compile(boxInputs, outputs);
  }

  /** The tape of a {@link Sharpener}, or null if there are no cores. They join the inputs. */
  private static @Nullable Tape compileCores(Cores cores, List<Expr> inputs) {
    List<Expr> variables = new ArrayList<>(inputs);
    variables.addAll(cores.centre());
    List<Expr> enclosed = new ArrayList<>(cores.forms().keySet());
    inputs.addAll(enclosed);
    enclosed.addAll(cores.forms().values());
    return enclosed.isEmpty() ? null : Tape.compile(variables, enclosed);
  }

  BoxBatch newBoxBatch() {
    return new BoxBatch(boxTape, coreForms == null ? null : new Sharpener(region.size, coreForms));
  }

  /** For a goal in one variable, the tape of a {@link Series}. */
  synchronized Tape series() {
    if (series == null) {
      Expr variable = region.symbols.get(0);
      series =
          Tape.compile(region.symbols, Series.derivatives(outputs.get(0), variable, SERIES_ORDER));
    }
    return series;
  }

  /** Null if they are too large to pay. */
  synchronized @Nullable Hessians hessians() {
    if (!hasWeighedHessians && work <= MOST_HESSIAN_WORK) {
      long entries = 0;
      for (int k = functions; k < firstPartial[functions]; k++) {
        entries += outputs.get(k).variables().size();
      }
      hessians =
          entries <= MOST_HESSIAN_ENTRIES ? new Hessians(this, derivatives, boxInputs) : null;
    }
    hasWeighedHessians = true;
    return hessians;
  }
}
