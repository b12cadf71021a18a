package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes claims as a claim file that reads back with the same meaning. Parts that are shared or
 * deeply nested become lets, so the text grows only as the expression graph does.
 */
public final class ClaimWriter {
  /** A shared part of at most this many nodes is easier to read when it is written out again. */
  private static final int LARGEST_REPEATED = 8;

  private static final int DEEPEST_STATEMENT = 40;

  private final StringBuilder text = new StringBuilder();
  private final Map<Expr, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private int lets;

  private ClaimWriter() {}

  /** The text of the claims, all of which are about the given domain. */
  public static String write(Domain domain, List<Claim> claims) {
    return write(domain, claims, Map.of());
  }

  /** As {@link #write(Domain, List)}, with a let for each part that is given a name. */
  public static String write(Domain domain, List<Claim> claims, Map<Expr, String> letNames) {
    ClaimWriter writer = new ClaimWriter();
    List<Constraint> assumptions = new ArrayList<>(domain.assumptions());
    for (Variable variable : domain.variables()) {
      writer.declare(variable, assumptions);
    }
    List<Expr> roots = new ArrayList<>();
    for (Constraint assumption : assumptions) {
      roots.add(assumption.expr());
    }
    for (Claim claim : claims) {
      if (!claim.domain().equals(domain)) {
        throw new IllegalArgumentException(claim.name() + " is about another domain");
      }
      roots.addAll(claim.assertion().expressions());
    }
    writer.defineLets(roots, letNames);
    for (Constraint assumption : assumptions) {
      String relation = assumption.isEquation() ? " = 0" : assumption.isStrict() ? " > 0" : " >= 0";
      writer.line("assume " + writer.expression(assumption.expr()) + relation);
    }
    for (Claim claim : claims) {
      writer.line(
          "claim " + Names.write(claim.name()) + ": " + writer.assertion(claim.assertion()));
    }
    return writer.text.toString();
  }

  private void line(String statement) {
    text.append(statement).append('\n');
  }

  /** Open ends become assumptions, as they do when read. */
  private void declare(Variable variable, List<Constraint> assumptions) {
    String name = Names.write(variable.name());
    names.put(variable.symbol(), name);
    taken.add(variable.name());
    String lower = bound(variable.lower(), "-inf");
    String upper = bound(variable.upper(), "inf");
    line("var " + name + " in [" + lower + ", " + upper + (variable.integer() ? "] integer" : "]"));
    for (Constraint end : variable.boundsOn(variable.symbol())) {
      if (end.isStrict()) {
        assumptions.add(end);
      }
    }
  }

  private String bound(Bound bound, String infinity) {
    if (!bound.isFinite()) {
      return infinity;
    }
    defineLets(List.of(bound.finiteValue()), Map.of());
    return expression(bound.finiteValue());
  }

  private void defineLets(List<Expr> roots, Map<Expr, String> letNames) {
    List<Expr> nodes = Graph.nodes(roots, names::containsKey);
    Set<Expr> shared = shared(roots, nodes);
    Map<Expr, Integer> sizes = new HashMap<>();
    Map<Expr, Integer> depths = new HashMap<>();
    for (Expr node : nodes) {
      int size = 1;
      int depth = 1;
      for (Expr arg : node.args()) {
        size = Math.min(size + sizes.getOrDefault(arg, 1), LARGEST_REPEATED + 1);
        depth = Math.max(depth, depths.getOrDefault(arg, 1) + 1);
      }
      String wanted = node.op() == Op.VARIABLE ? null : letNames.get(node);
      if (wanted != null) {
        define(node, wanted);
      } else if (depth > DEEPEST_STATEMENT || (size > LARGEST_REPEATED && shared.contains(node))) {
        define(node, "e" + ++lets);
      } else {
        sizes.put(node, size);
        depths.put(node, depth);
      }
    }
  }

  private static Set<Expr> shared(List<Expr> roots, List<Expr> nodes) {
    List<Expr> uses = new ArrayList<>(roots);
    for (Expr node : nodes) {
      uses.addAll(node.args());
    }
    Set<Expr> seen = new HashSet<>();
    Set<Expr> shared = new HashSet<>();
    for (Expr use : uses) {
      if (!seen.add(use)) {
        shared.add(use);
      }
    }
    return shared;
  }

  private void define(Expr node, String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    line("let " + Names.write(name) + " = " + expression(node));
    names.put(node, Names.write(name));
  }

  private String expression(Expr e) {
    String name = names.get(e);
    return name == null ? Printer.print(e, names, Integer.MAX_VALUE) : name;
  }

  private String assertion(Assertion assertion) {
    if (assertion instanceof Assertion.Inequality i) {
      String relation = " " + i.comparison().symbol() + " ";
      return expression(i.left()) + relation + expression(i.right()) + slack(i.slack());
    }
    if (assertion instanceof Assertion.Shape shape) {
      return shape.curvature().label() + "(" + expression(shape.function()) + ")";
    }
    if (assertion instanceof Assertion.TransformedShape g) {
      String transform = g.transform() == null ? "" : ", " + transform(g.transform());
      return "g" + g.curvature().label() + "(" + expression(g.function()) + transform + ")";
    }
    Assertion.Relaxation r = (Assertion.Relaxation) assertion;
    String arguments = expression(r.estimator()) + ", " + expression(r.function());
    return r.curvature().label() + "_relaxation(" + arguments + ")" + slack(r.slack());
  }

  private String slack(Expr slack) {
    return slack.isZero() ? "" : " within " + expression(slack);
  }

  /** No let is used here: one that named the parameter would mean the variable of that name. */
  private static String transform(Transform transform) {
    String parameter = Names.write(transform.parameter().name());
    Expr body = transform.body();
    Map<Expr, String> names = Map.of(transform.parameter(), parameter);
    return parameter
        + " -> "
        + (body.op() == Op.VARIABLE ? parameter : Printer.print(body, names, Integer.MAX_VALUE));
  }
}
