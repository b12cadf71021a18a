package dev.boxproof.prove.local;

import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.precise.Rational;
import dev.boxproof.rules.Echelon;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Solves equations exactly for variables that enter them affinely.
 *
 * <p>An equation with such a variable to itself is set aside, to be solved last. What remains is
 * solved as one linear system, in variables that never multiply each other.
 */
final class ExactEquations {
  private static final int MAX_BITS = 2048;

  private record Deferred(Expr equation, Expr variable) {}

  private final Derivatives calculus = new Derivatives();
  private final Map<Expr, Expr> point;
  private final Map<Expr, Double> room;
  private final Set<Expr> remaining = new LinkedHashSet<>();
  private final Map<Expr, Set<Expr>> users = new HashMap<>();
  private final Deque<Deferred> deferred = new ArrayDeque<>();

  private ExactEquations(Map<Expr, Expr> point, Map<Expr, Double> room) {
    this.point = point;
    this.room = room;
  }

  /**
   * Changes the point so that as many equations as possible hold. The caller checks the outcome.
   *
   * @param point a number for each variable
   * @param room the variables that may change, with how far each is from its bounds
   */
  static void solve(List<Expr> equations, Map<Expr, Expr> point, Map<Expr, Double> room) {
    Map<Expr, Expr> fixed = new HashMap<>(point);
    fixed.keySet().removeAll(room.keySet());
    ExactEquations solver = new ExactEquations(point, room);
    solver.remaining.addAll(Graph.substitute(equations, fixed));
    solver.deferPrivateEquations();
    solver.solveRemaining();
    for (Deferred step : solver.deferred) {
      Expr residual = step.equation().substitute(point);
      Expr slope = solver.calculus.partial(step.equation(), step.variable()).substitute(point);
      if (!solver.shift(step.variable(), residual.negate().divide(slope))) {
        return;
      }
    }
  }

  private void deferPrivateEquations() {
    for (Expr equation : remaining) {
      for (Expr variable : calculus.sparseGradient(equation).keySet()) {
        users.computeIfAbsent(variable, v -> new LinkedHashSet<>()).add(equation);
      }
    }
    Deque<Expr> pending = new ArrayDeque<>(remaining);
    while (!pending.isEmpty()) {
      Expr equation = pending.remove();
      Optional<Expr> own = remaining.contains(equation) ? ownVariable(equation) : Optional.empty();
      if (own.isPresent()) {
        deferred.push(new Deferred(equation, own.get()));
        remaining.remove(equation);
        for (Expr variable : calculus.sparseGradient(equation).keySet()) {
          Set<Expr> others = usersOf(variable);
          others.remove(equation);
          if (others.size() == 1) {
            pending.addAll(others);
          }
        }
      }
    }
  }

  private Optional<Expr> ownVariable(Expr equation) {
    Map<Expr, Rational> slopes = new LinkedHashMap<>();
    for (Map.Entry<Expr, Expr> slope : calculus.sparseGradient(equation).entrySet()) {
      Expr variable = slope.getKey();
      if (usersOf(variable).size() == 1 && !slope.getValue().variables().contains(variable)) {
        putIfRational(slopes, variable, slope.getValue());
      }
    }
    return bestPivot(slopes);
  }

  private void solveRemaining() {
    Set<Expr> unknowns = jointlyAffineVariables();
    Echelon echelon = new Echelon();
    for (Expr equation : remaining) {
      Map<Expr, Rational> row = new LinkedHashMap<>();
      putIfRational(row, Expr.ONE, equation);
      for (Map.Entry<Expr, Expr> slope : calculus.sparseGradient(equation).entrySet()) {
        if (unknowns.contains(slope.getKey())) {
          putIfRational(row, slope.getKey(), slope.getValue());
        }
      }
      Optional<Map<Expr, Rational>> reduced = echelon.reduce(row);
      if (reduced.isEmpty()) {
        return;
      }
      bestPivot(reduced.get()).ifPresent(pivot -> echelon.add(reduced.get(), pivot));
    }
    echelon.solution().orElse(Map.of()).forEach((variable, by) -> shift(variable, Expr.of(by)));
  }

  /** A greedy choice that starts with the variables that multiply the fewest others. */
  private Set<Expr> jointlyAffineVariables() {
    Map<Expr, Set<Expr>> partners = new LinkedHashMap<>();
    for (Expr equation : remaining) {
      for (Map.Entry<Expr, Expr> slope : calculus.sparseGradient(equation).entrySet()) {
        partners
            .computeIfAbsent(slope.getKey(), v -> new HashSet<>())
            .addAll(slope.getValue().variables());
      }
    }
    List<Map.Entry<Expr, Set<Expr>>> candidates = new ArrayList<>(partners.entrySet());
    candidates.sort((a, b) -> a.getValue().size() - b.getValue().size());
    Set<Expr> chosen = new HashSet<>();
    for (Map.Entry<Expr, Set<Expr>> candidate : candidates) {
      Set<Expr> others = candidate.getValue();
      if (!others.contains(candidate.getKey()) && Collections.disjoint(chosen, others)) {
        chosen.add(candidate.getKey());
      }
    }
    return chosen;
  }

  /** The variable that can absorb the largest residual without leaving its range. */
  private Optional<Expr> bestPivot(Map<Expr, Rational> row) {
    Expr best = null;
    double most = -1;
    for (Map.Entry<Expr, Rational> term : row.entrySet()) {
      Double reach = room.get(term.getKey());
      if (reach != null && reach * Math.abs(term.getValue().estimate()) > most) {
        best = term.getKey();
        most = reach * Math.abs(term.getValue().estimate());
      }
    }
    return Optional.ofNullable(best);
  }

  private void putIfRational(Map<Expr, Rational> row, Expr term, Expr coefficient) {
    Expr value = coefficient.substitute(point);
    if (value.isNumber() && !value.isZero()) {
      row.put(term, value.value());
    }
  }

  private boolean shift(Expr variable, Expr change) {
    if (!change.isNumber() || change.value().bitLength() > MAX_BITS) {
      return false;
    }
    point.merge(variable, change, Expr::add);
    return true;
  }

  private Set<Expr> usersOf(Expr variable) {
    return users.getOrDefault(variable, Set.of());
  }
}
