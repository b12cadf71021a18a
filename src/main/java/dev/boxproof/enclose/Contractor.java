package dev.boxproof.enclose;

import dev.boxproof.annotation.Internal;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Narrows the ranges of variables and intermediates by enclosing forward and projecting backward
 * through a graph. Only points at which every output has a value count. Immutable.
 */
@Internal
public final class Contractor {
  private final int variables;
  private final List<Expr> nodes;
  private final int[][] arguments;
  private final Map<Expr, Integer> indices = new HashMap<>();

  /** What is known of each node before a box is given: the values of the constants. */
  private final Interval[] initial;

  public Contractor(List<Expr> variables, List<Expr> outputs) {
    this.variables = variables.size();
    List<Expr> roots = new ArrayList<>(variables);
    roots.addAll(outputs);
    nodes = Graph.nodes(roots);
    arguments = new int[nodes.size()][];
    initial = new Interval[nodes.size()];
    Enclosures constants = new Enclosures(Map.of());
    for (Expr node : nodes) {
      int k = indices.size();
      arguments[k] = node.args().stream().mapToInt(this::indexOf).toArray();
      initial[k] = node.isConstant() ? constants.of(node) : Interval.ENTIRE;
      indices.put(node, k);
    }
  }

  /** Starts with nothing known of any node. */
  public Ranges start() {
    return new Ranges();
  }

  private int indexOf(Expr node) {
    return Objects.requireNonNull(indices.get(node));
  }

  /** A range for each node, which holds its value at every point that meets all restrictions. */
  public final class Ranges {
    private final Interval[] values = initial.clone();

    private Ranges() {}

    /** The whole line if the expression is no part of the graph. */
    public Interval of(Expr node) {
      Integer index = indices.get(node);
      return index == null ? Interval.ENTIRE : values[index];
    }

    /** Requires an expression to lie in a range, if it is part of the graph. */
    public void restrict(Expr node, Interval range) {
      Integer index = indices.get(node);
      if (index != null) {
        values[index] = values[index].intersect(range);
      }
    }

    /** Makes one pass each way. False if no point is left; the ranges then mean nothing. */
    public boolean propagate() {
      for (int k = 0; k < values.length; k++) {
        if (k >= variables && !nodes.get(k).isConstant()) {
          values[k] = values[k].intersect(Operations.apply(nodes.get(k), operands(k)));
        }
        if (values[k].isEmpty()) {
          return false;
        }
      }
      for (int k = values.length - 1; k >= variables; k--) {
        if (!nodes.get(k).isConstant() && !project(k)) {
          return false;
        }
      }
      return true;
    }

    private boolean project(int k) {
      Interval[] operands = operands(k);
      Preimages.narrow(nodes.get(k), values[k], operands);
      for (int a = 0; a < operands.length; a++) {
        int index = arguments[k][a];
        values[index] = values[index].intersect(operands[a]);
        if (values[index].isEmpty()) {
          return false;
        }
      }
      return true;
    }

    private Interval[] operands(int k) {
      Interval[] operands = new Interval[arguments[k].length];
      Arrays.setAll(operands, a -> values[arguments[k][a]]);
      return operands;
    }
  }
}
