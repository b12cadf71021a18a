package dev.boxproof.rules.box;

import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.proof.BoxGoal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Derivatives and evaluators over a goal's numbered variables. Threads may share one. */
final class Calculus {
  private final List<Expr> symbols;
  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final Derivatives derivatives = new Derivatives();
  private final Map<Expr, Map<Integer, Expr>> gradients = new ConcurrentHashMap<>();

  Calculus(BoxGoal goal) {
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
    Map<Expr, PreciseInterval> inputs = new HashMap<>();
    for (int i = 0; i < box.size(); i++) {
      inputs.put(symbols.get(i), box.get(i));
    }
    return new PreciseEvaluator(inputs, bits);
  }
}
