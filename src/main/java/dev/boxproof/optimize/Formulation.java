package dev.boxproof.optimize;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Contractor;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A minimisation as functions with required ranges: the constraints, and last the cost. */
final class Formulation {
  private static final int MAX_PASSES = 20;

  /** Another pass of contraction follows one that leaves a range at most this share of itself. */
  private static final double WORTHWHILE = 0.9;

  final Domain domain;
  final List<Expr> variables;
  final List<Expr> functions = new ArrayList<>();
  final Expr cost;

  private final Contractor contractor;

  Formulation(Domain domain, Expr cost) {
    this.domain = domain;
    this.cost = cost;
    variables = domain.symbols();
    for (Constraint constraint : domain.assumptions()) {
      functions.add(constraint.expr());
    }
    functions.add(cost);
    contractor = new Contractor(variables, functions);
  }

  int costIndex() {
    return functions.size() - 1;
  }

  boolean isInteger(int variable) {
    return domain.variables().get(variable).integer();
  }

  /** A node that requires the constraints, strict ones taken as weak, and a cost within cutoff. */
  Node node(Interval[] box, double bound, double cutoff) {
    Contractor.Ranges known = contractor.start();
    for (Constraint constraint : domain.assumptions()) {
      known.restrict(constraint.expr(), Support.admitted(constraint));
    }
    known.restrict(cost, Interval.of(NEGATIVE_INFINITY, cutoff));
    return new Node(box, bound, functions.size(), known);
  }

  /** Shrinks a node by propagation, and raises its bound to the natural enclosure's. */
  void contract(Node node) {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      Interval[] before = node.box.clone();
      for (int i = 0; i < before.length; i++) {
        node.known.restrict(variables.get(i), before[i]);
      }
      node.boxes++;
      if (!node.known.propagate() || !readBox(node)) {
        node.discard();
        return;
      }
      node.raise(node.known.of(cost).lo());
      if (!hasShrunk(before, node.box, WORTHWHILE) && (pass > 0 || Double.isFinite(node.bound))) {
        return;
      }
    }
  }

  /** Whether some range has lost an infinite end, or is below the given share of what it was. */
  static boolean hasShrunk(Interval[] before, Interval[] after, double share) {
    for (int i = 0; i < before.length; i++) {
      if (after[i].width() < share * before[i].width()
          || Double.isInfinite(before[i].lo()) != Double.isInfinite(after[i].lo())
          || Double.isInfinite(before[i].hi()) != Double.isInfinite(after[i].hi())) {
        return true;
      }
    }
    return false;
  }

  Enclosures enclosures(Interval[] box) {
    Map<Expr, Interval> inputs = new HashMap<>();
    for (int i = 0; i < box.length; i++) {
      inputs.put(variables.get(i), box[i]);
    }
    return new Enclosures(inputs);
  }

  private boolean readBox(Node node) {
    for (int i = 0; i < node.box.length; i++) {
      Interval range = node.known.of(variables.get(i));
      double lo = isInteger(i) ? Math.ceil(range.lo()) : range.lo();
      double hi = isInteger(i) ? Math.floor(range.hi()) : range.hi();
      if (lo > hi) {
        return false;
      }
      node.box[i] = Interval.of(lo, hi);
    }
    return true;
  }
}
