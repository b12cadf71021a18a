package dev.boxproof.claim;

import dev.boxproof.expr.Expr;

/** A condition on a point: the expression has a value there, with the given relation to zero. */
public record Constraint(Expr expr, Relation relation) {
  /** How a value compares with zero. */
  public enum Relation {
    NONNEGATIVE,
    POSITIVE,
    ZERO;

    /** Whether a value of the given sign stands in this relation. */
    public boolean admits(int signum) {
      return switch (this) {
        case NONNEGATIVE -> signum >= 0;
        case POSITIVE -> signum > 0;
        case ZERO -> signum == 0;
      };
    }
  }

  /** {@code expr > 0} if strict, and otherwise {@code expr >= 0}. */
  public static Constraint sign(Expr expr, boolean strict) {
    return new Constraint(expr, strict ? Relation.POSITIVE : Relation.NONNEGATIVE);
  }

  public boolean isStrict() {
    return relation == Relation.POSITIVE;
  }

  public boolean isEquation() {
    return relation == Relation.ZERO;
  }

  @Override
  public String toString() {
    return expr + (isEquation() ? " = 0" : isStrict() ? " > 0" : " >= 0");
  }
}
