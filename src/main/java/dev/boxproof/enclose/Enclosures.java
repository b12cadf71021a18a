package dev.boxproof.enclose;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Encloses expressions over one box, remembering every node. Not thread-safe.
 *
 * <p>Slower than a {@link Tape} but tighter: arithmetic that is exact stays exact.
 */
public final class Enclosures {
  private final Map<Expr, Interval> known;
  private final Set<Expr> doubtful = new HashSet<>();

  /** The keys are usually variables, but any node may be given a range and then counts as one. */
  public Enclosures(Map<Expr, Interval> inputs) {
    known = new HashMap<>(inputs);
  }

  /** The tightest interval around a rational number. */
  public static Interval enclose(Rational value) {
    return Interval.of(value.doubleDown(), value.doubleUp());
  }

  /**
   * Encloses the values of an expression at the points of the box where it has one.
   *
   * @throws IllegalArgumentException if one of its variables was given no range
   */
  public Interval of(Expr e) {
    if (!known.containsKey(e)) {
      for (Expr node : Graph.nodes(List.of(e), known::containsKey)) {
        evaluate(node);
      }
    }
    return Objects.requireNonNull(known.get(e));
  }

  /** Whether the expression certainly has a value at every point of the box. */
  public boolean isDefined(Expr e) {
    return !of(e).isEmpty() && !doubtful.contains(e);
  }

  private void evaluate(Expr node) {
    Interval[] args = new Interval[node.args().size()];
    boolean defined = true;
    for (int i = 0; i < args.length; i++) {
      args[i] = Objects.requireNonNull(known.get(node.arg(i)));
      defined &= !doubtful.contains(node.arg(i));
    }
    Interval result = Operations.apply(node, args);
    known.put(node, result);
    if (!defined || !Operations.isDefined(node, args, result)) {
      doubtful.add(node);
    }
  }
}
