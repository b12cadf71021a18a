package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Walks over expression graphs in time linear in their size, without recursion. */
@Internal
public final class Graph {
  private Graph() {}

  /** Every distinct node under the roots, arguments before their users and left before right. */
  public static List<Expr> nodes(List<Expr> roots) {
    return nodes(roots, node -> false);
  }

  /** As {@link #nodes(List)}, but leaves out the skipped nodes and does not look under them. */
  public static List<Expr> nodes(List<Expr> roots, Predicate<Expr> skipped) {
    List<Expr> order = new ArrayList<>();
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> path = new ArrayDeque<>();
    Deque<Iterator<Expr>> pending = new ArrayDeque<>();
    pending.push(roots.iterator());
    while (!pending.isEmpty()) {
      Iterator<Expr> siblings = pending.element();
      if (siblings.hasNext()) {
        Expr next = siblings.next();
        if (!skipped.test(next) && seen.add(next)) {
          path.push(next);
          pending.push(next.args().iterator());
        }
      } else {
        pending.pop();
        if (!path.isEmpty()) {
          order.add(path.pop());
        }
      }
    }
    return order;
  }

  /** The number of distinct nodes in an expression. */
  public static int size(Expr root) {
    return nodes(List.of(root)).size();
  }

  /** The variables under the roots, in order of first occurrence. */
  public static List<Expr> variables(List<Expr> roots) {
    List<Expr> variables = new ArrayList<>();
    for (Expr node : nodes(roots, Expr::isConstant)) {
      if (node.op() == Op.VARIABLE) {
        variables.add(node);
      }
    }
    return variables;
  }

  /** Whether any node of the expression passes the test. */
  public static boolean contains(Expr root, Predicate<Expr> test) {
    for (Expr node : nodes(List.of(root))) {
      if (test.test(node)) {
        return true;
      }
    }
    return false;
  }

  /** Makes all the replacements at once in each root; a replacement is not searched again. */
  public static List<Expr> substitute(List<Expr> roots, Map<Expr, Expr> replacements) {
    Map<Expr, Expr> rebuilt = new HashMap<>();
    for (Expr node : nodes(roots, replacements::containsKey)) {
      List<Expr> args = images(node.args(), replacements, rebuilt);
      if (!args.equals(node.args())) {
        rebuilt.put(node, Expr.build(node.op(), args));
      }
    }
    return images(roots, replacements, rebuilt);
  }

  private static List<Expr> images(
      List<Expr> nodes, Map<Expr, Expr> replacements, Map<Expr, Expr> rebuilt) {
    List<Expr> images = new ArrayList<>(nodes.size());
    for (Expr node : nodes) {
      images.add(replacements.getOrDefault(node, rebuilt.getOrDefault(node, node)));
    }
    return images;
  }
}
