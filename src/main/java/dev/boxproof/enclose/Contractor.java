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
 * Shrinks a box without losing a point at which every output has a value in its required range, by
 * enclosing forward and projecting backward through the graph. Immutable.
 */
@Internal
public final class Contractor {
  private final int variables;
  private final List<Expr> nodes;
  private final int[][] arguments;
  private final int[] outputs;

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
    Map<Expr, Integer> indices = new HashMap<>();
    for (Expr node : nodes) {
      int k = indices.size();
      arguments[k] = indicesOf(node.args(), indices);
      initial[k] = node.isConstant() ? constants.of(node) : Interval.ENTIRE;
      indices.put(node, k);
    }
    this.outputs = indicesOf(outputs, indices);
  }

  private static int[] indicesOf(List<Expr> exprs, Map<Expr, Integer> indices) {
    return exprs.stream().mapToInt(e -> Objects.requireNonNull(indices.get(e))).toArray();
  }

  /**
   * Narrows the box and the outputs' ranges in place, by one pass each way.
   *
   * @return false if the box certainly holds no such point; the arrays then mean nothing
   */
  public boolean contract(Interval[] box, Interval[] ranges) {
    Interval[] values = initial.clone();
    System.arraycopy(box, 0, values, 0, variables);
    for (int k = 0; k < outputs.length; k++) {
      values[outputs[k]] = values[outputs[k]].intersect(ranges[k]);
    }
    for (int k = 0; k < values.length; k++) {
      if (k >= variables && !nodes.get(k).isConstant()) {
        values[k] = values[k].intersect(Operations.apply(nodes.get(k), operands(k, values)));
      }
      if (values[k].isEmpty()) {
        return false;
      }
    }
    for (int k = values.length - 1; k >= variables; k--) {
      if (!nodes.get(k).isConstant() && !project(k, values)) {
        return false;
      }
    }
    System.arraycopy(values, 0, box, 0, variables);
    Arrays.setAll(ranges, k -> values[outputs[k]]);
    return true;
  }

  private boolean project(int k, Interval[] values) {
    Interval[] operands = operands(k, values);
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

  private Interval[] operands(int k, Interval[] values) {
    Interval[] operands = new Interval[arguments[k].length];
    for (int a = 0; a < operands.length; a++) {
      operands[a] = values[arguments[k][a]];
    }
    return operands;
  }
}
