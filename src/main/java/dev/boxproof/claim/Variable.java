package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.List;

/** A variable with its exact range. A lower bound above the upper one leaves it no value. */
public record Variable(String name, Bound lower, Bound upper, boolean integer) {
  /** A continuous variable between two constant expressions, both included. */
  public static Variable between(String name, Expr lower, Expr upper) {
    return new Variable(name, Bound.closed(lower), Bound.closed(upper), false);
  }

  /** The expression that stands for this variable. */
  public Expr symbol() {
    return Expr.variable(name);
  }

  public Variable withBounds(Bound newLower, Bound newUpper) {
    return new Variable(name, newLower, newUpper, integer);
  }

  /** The constraints which say that a value lies between the bounds. */
  public List<Constraint> boundsOn(Expr value) {
    List<Constraint> constraints = new ArrayList<>();
    if (lower.isFinite()) {
      constraints.add(Constraint.sign(value.subtract(lower.finiteValue()), lower.open()));
    }
    if (upper.isFinite()) {
      constraints.add(Constraint.sign(upper.finiteValue().subtract(value), upper.open()));
    }
    return constraints;
  }

  @Override
  public String toString() {
    return name
        + " in "
        + (lower.isFinite() ? (lower.open() ? "(" : "[") + lower.value() : "[-inf")
        + ", "
        + (upper.isFinite() ? upper.value() + (upper.open() ? ")" : "]") : "inf]")
        + (integer ? " integer" : "");
  }
}
