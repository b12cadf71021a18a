package dev.boxproof.rules.box;

import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.Cores;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Derivatives and evaluators over a goal's numbered variables. Threads may share one. */
final class Calculus {
  private final List<Expr> symbols;
  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final Derivatives derivatives = new Derivatives();
  private final Map<Expr, Map<Integer, Expr>> gradients = new ConcurrentHashMap<>();
  private final BoxGoal goal;
  private @Nullable Cores cores;

  Calculus(BoxGoal goal) {
    this.goal = goal;
    symbols = goal.symbols();
    for (Expr symbol : symbols) {
      numbers.put(symbol, numbers.size());
    }
  }

  /** The partial derivative by each variable that occurs in an expression, by its number. */
  Map<Integer, Expr> gradient(Expr f) {
    return gradients.computeIfAbsent(f, this::differentiate);
  }

  Expr partial(Expr f, int variable) {
    return gradient(f).getOrDefault(variable, Expr.ZERO);
  }

  private synchronized Map<Integer, Expr> differentiate(Expr f) {
    Map<Integer, Expr> gradient = new TreeMap<>();
    for (Expr symbol : f.variables()) {
      gradient.put(numbers.getOrDefault(symbol, -1), derivatives.partial(f, symbol));
    }
    return gradient;
  }

  PreciseEvaluator over(List<PreciseInterval> box, int bits) {
    return new PreciseEvaluator(bind(symbols, box), bits);
  }

  /** An evaluator that has each core's Taylor form about a centre, which the box must contain. */
  PreciseEvaluator sharpenedOver(
      List<PreciseInterval> box, List<PreciseInterval> centre, int bits) {
    Map<Expr, PreciseInterval> inputs = bind(symbols, box);
    inputs.putAll(bind(cores().centre(), centre));
    PreciseEvaluator plain = new PreciseEvaluator(inputs, bits);
    cores()
        .forms()
        .forEach(
            (core, form) -> inputs.put(core, plain.enclose(core).intersect(plain.enclose(form))));
    return new PreciseEvaluator(inputs, bits);
  }

  private synchronized Cores cores() {
    cores = cores == null ? Cores.of(goal) : cores;
    return cores;
  }

  private static Map<Expr, PreciseInterval> bind(List<Expr> names, List<PreciseInterval> ranges) {
    Map<Expr, PreciseInterval> inputs = new HashMap<>();
    for (int i = 0; i < ranges.size(); i++) {
      inputs.put(names.get(i), ranges.get(i));
    }
    return inputs;
  }
}
