package dev.boxproof.audit;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Extremum;
import dev.boxproof.expr.Op;
import dev.boxproof.model.Model;
import dev.boxproof.model.Row;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a feasible point must do.
 *
 * @param excess where positive, the violation
 * @param strict whether an excess of 0 fails too
 */
record Condition(Violation.Kind kind, String name, Expr excess, boolean strict) {
  /** All of a model's conditions, with integrality measured from the integers nearest the point. */
  static List<Condition> of(Model model, Point point) {
    List<Condition> conditions = new ArrayList<>();
    for (Row row : model.rows()) {
      add(conditions, Violation.Kind.CONSTRAINT, row.name(), row.conditions());
    }
    for (Variable variable : model.variables()) {
      Expr x = variable.symbol();
      add(conditions, Violation.Kind.BOUND, variable.name(), variable.boundsOn(x));
      if (variable.integer()) {
        Rational nearest = Rational.of(point.get(variable.name()).add(Rational.HALF).floor());
        Expr distance = x.subtract(Expr.of(nearest)).apply(Op.ABS);
        conditions.add(new Condition(Violation.Kind.INTEGRALITY, variable.name(), distance, false));
      }
    }
    return conditions;
  }

  /** Whether the condition holds exactly, given an enclosure of its excess. */
  boolean isMetBy(PreciseInterval range) {
    return strict ? range.isNegative() : range.isNonpositive();
  }

  private static void add(
      List<Condition> conditions, Violation.Kind kind, String name, List<Constraint> parts) {
    List<Expr> excesses = new ArrayList<>(parts.size());
    for (Constraint part : parts) {
      if (part.isStrict()) {
        conditions.add(new Condition(kind, name, part.expr().negate(), true));
      } else {
        excesses.add(part.isEquation() ? part.expr().apply(Op.ABS) : part.expr().negate());
      }
    }
    if (!excesses.isEmpty()) {
      conditions.add(new Condition(kind, name, Extremum.max(excesses), false));
    }
  }
}
