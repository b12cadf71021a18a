package dev.boxproof.prove.tactic;

import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Scale;
import dev.boxproof.rules.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Proves a sum convex by its terms, grouping those that are not convex alone. */
final class Combinations {
  private Combinations() {}

  /** The terms of a piecewise estimator are convex as they are bracketed, if not when opened. */
  static @Nullable Proof asBracketed(Goal goal, Session session) {
    Estimate.Terms terms = Estimate.Terms.of(goal.expr());
    boolean nested =
        terms.varying().stream()
            .anyMatch(term -> Scaled.of(term).core().op() == Op.SUM && Kinks.occurIn(term));
    if (terms.varying().size() < 2
        || !nested
        || !terms.varying().stream().allMatch(session.landscape(goal.domain())::looksConvex)) {
      return null;
    }
    List<Expr> all = new ArrayList<>(terms.varying());
    all.add(terms.constant());
    return Identities.rewrite(goal, Expr.sum(all), session, new Sum(0));
  }

  static @Nullable Proof termByTerm(Goal goal, Session session) {
    Combination combination = Combination.of(goal.expr());
    Landscape landscape = session.landscape(goal.domain());
    List<Expr> affine = new ArrayList<>(List.of(combination.constant()));
    List<Expr> curved = new ArrayList<>();
    Map<Expr, Rule> scalings = new HashMap<>();
    combination
        .parts()
        .forEach(
            (part, coefficient) -> {
              Rational sign = Rational.of(Structure.signOf(coefficient, landscape));
              Scale scale = new Scale(coefficient.multiply(sign), part.multiply(sign));
              Expr term = scale.factor().multiply(scale.function());
              (AffineForm.isAffine(part) ? affine : curved).add(term);
              scalings.put(term, scale);
            });
    List<Expr> groups = convexGroups(curved, landscape);
    if (!Expr.sum(affine).isZero() || groups.isEmpty()) {
      groups.add(Expr.sum(affine));
    }
    Expr sum = Expr.sum(groups);
    if (groups.size() > 1) {
      return Identities.rewrite(goal, sum, session, new Sum(0));
    }
    if (scalings.get(sum) instanceof Scale scale && !scale.factor().equals(Expr.ONE)) {
      return Identities.rewrite(goal, sum, session, scale);
    }
    return curved.size() > 1 ? null : Identities.rewrite(goal, sum, session);
  }

  /** Takes the terms apart as far as each group still looks convex. */
  private static List<Expr> convexGroups(List<Expr> terms, Landscape landscape) {
    List<Expr> groups = new ArrayList<>();
    for (List<Expr> component : components(terms)) {
      List<Expr> rest = new ArrayList<>(component);
      if (component.stream().allMatch(landscape::looksConvex)) {
        groups.addAll(component);
        continue;
      }
      // Polynomial terms stay together, as sampling misses the narrow cones where they fail.
      for (Expr term : component) {
        List<Expr> without = new ArrayList<>(rest);
        without.remove(term);
        if (!isPolynomial(term)
            && landscape.looksConvex(term)
            && landscape.looksConvex(Expr.sum(without))) {
          groups.add(term);
          rest = without;
        }
      }
      groups.add(Expr.sum(rest));
    }
    return groups;
  }

  private static boolean isPolynomial(Expr e) {
    return e.isTotal()
        && !Graph.contains(
            e, n -> !n.isConstant() && (n.op().isUnaryFunction() || n.op().isPiecewise()));
  }

  /** Groups expressions that are linked by shared variables. */
  static List<List<Expr>> components(List<Expr> exprs) {
    List<List<Expr>> components = new ArrayList<>();
    for (Expr e : exprs) {
      List<Expr> variables = e.variables();
      List<Expr> joined = new ArrayList<>();
      components.removeIf(
          c -> !Collections.disjoint(Graph.variables(c), variables) && joined.addAll(c));
      joined.add(e);
      components.add(joined);
    }
    return components;
  }
}
