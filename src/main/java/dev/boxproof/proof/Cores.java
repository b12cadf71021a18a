package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Taylor forms of the inner sums of a goal that natural enclosures overestimate, such as a
 * determinant under a root.
 *
 * @param centre a symbol for each coordinate of the centre
 * @param forms for each core and each of its partials, an expression whose natural enclosure holds
 *     that node's values on any box that contains the centre
 */
@Internal
public record Cores(List<Expr> centre, Map<Expr, Expr> forms) {
  public static Cores of(BoxGoal goal) {
    Map<Expr, Expr> toCentre = new LinkedHashMap<>();
    for (Expr symbol : goal.symbols()) {
      // No name in a claim or a certificate holds a line end, so this one is free.
      toCentre.put(symbol, Expr.variable("centre\n" + symbol.name()));
    }
    Map<Expr, Expr> forms = new LinkedHashMap<>();
    Derivatives derivatives = new Derivatives();
    for (Expr core : find(goal.functions())) {
      addForms(core, toCentre, derivatives, forms);
    }
    return new Cores(List.copyOf(toCentre.values()), forms);
  }

  /**
   * The outermost sums beneath a nonlinear operation that are defined everywhere, and in which two
   * terms share a variable.
   */
  public static List<Expr> find(List<Expr> functions) {
    List<Expr> arguments = new ArrayList<>();
    Set<Expr> outer = new HashSet<>(functions);
    List<Expr> nodes = Graph.nodes(functions, Expr::isConstant);
    for (int k = nodes.size() - 1; k >= 0; k--) {
      Expr node = nodes.get(k);
      if (outer.contains(node)) {
        boolean scaled = node.op() == Op.MULTIPLY && node.arg(0).isConstant();
        boolean linear = scaled || node.op() == Op.SUM || node.op() == Op.NEGATE;
        (linear ? outer : arguments).addAll(node.args());
      }
    }
    List<Expr> cores = new ArrayList<>();
    Set<Expr> inner = new HashSet<>(arguments);
    for (int k = nodes.size() - 1; k >= 0; k--) {
      Expr node = nodes.get(k);
      if (inner.contains(node) && isCore(node)) {
        cores.add(node);
      } else if (inner.contains(node)) {
        inner.addAll(node.args());
      }
    }
    return cores;
  }

  private static boolean isCore(Expr node) {
    if (node.op() != Op.SUM || !node.isTotal()) {
      return false;
    }
    int occurrences = 0;
    for (Expr term : node.args()) {
      occurrences += term.variables().size();
    }
    return occurrences > node.variables().size();
  }

  /** The second-order form of the core, and the mean-value form of each partial. */
  private static void addForms(
      Expr core, Map<Expr, Expr> toCentre, Derivatives derivatives, Map<Expr, Expr> forms) {
    List<Expr> variables = core.variables();
    List<Expr> gradient = derivatives.gradient(core, variables);
    List<Expr> hessian = derivatives.hessian(core, variables);
    if (!Expr.sum(gradient).isTotal() || !Expr.sum(hessian).isTotal()) {
      return;
    }
    List<Expr> centralGradient = Graph.substitute(gradient, toCentre);
    List<Expr> offsets = new ArrayList<>();
    for (Expr variable : variables) {
      offsets.add(variable.subtract(variable.substitute(toCentre)));
    }
    List<Expr> terms = new ArrayList<>(List.of(core.substitute(toCentre)));
    for (int i = 0; i < variables.size(); i++) {
      List<Expr> slope = new ArrayList<>(List.of(centralGradient.get(i)));
      for (int j = 0; j < variables.size(); j++) {
        Expr entry = hessian.get(Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j));
        if (j == i) {
          terms.add(Expr.sum(slope).multiply(offsets.get(i)));
          terms.add(entry.multiply(Rational.HALF).multiply(offsets.get(i).pow(2)));
        }
        slope.add(entry.multiply(offsets.get(j)));
      }
      if (gradient.get(i).op() == Op.SUM && !gradient.get(i).isConstant()) {
        forms.put(gradient.get(i), Expr.sum(slope));
      }
    }
    forms.put(core, Expr.sum(terms));
  }
}
