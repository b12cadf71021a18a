package dev.boxproof.model;

import dev.boxproof.claim.Constraint;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.List;

/** A model's named constraint: one equation, or up to two inequalities. */
public record Row(String name, List<Constraint> conditions) {
  public Row {
    conditions = List.copyOf(conditions);
  }

  /** The row which keeps the sum of the terms in a range. */
  static Row of(String name, List<Expr> terms, Range range) {
    if (range.isPoint()) {
      return new Row(
          name, List.of(new Constraint(less(terms, range.lower()), Constraint.Relation.ZERO)));
    }
    List<Constraint> conditions = new ArrayList<>();
    if (range.hasLower()) {
      conditions.add(Constraint.sign(less(terms, range.lower()), false));
    }
    if (range.hasUpper()) {
      conditions.add(
          Constraint.sign(Doubles.exact(range.upper()).subtract(Expr.sum(terms)), false));
    }
    return new Row(name, conditions);
  }

  private static Expr less(List<Expr> terms, double constant) {
    List<Expr> all = new ArrayList<>(terms);
    all.add(Doubles.exact(-constant));
    return Expr.sum(all);
  }
}
