package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * One end of a variable's range.
 *
 * @param value a constant expression that has a value, or null if the range is unbounded here
 * @param open whether the end itself is left out; only the premises of proof rules have open ends
 */
public record Bound(@Nullable Expr value, boolean open) {
  public static final Bound INFINITE = new Bound(null, true);

  public Bound {
    if (value != null && !value.isConstant()) {
      throw new IllegalArgumentException("the bound " + value + " is not constant");
    }
    open |= value == null;
  }

  public static Bound closed(Expr value) {
    return new Bound(value, false);
  }

  public boolean isFinite() {
    return value != null;
  }

  /** The value of a finite bound. */
  public Expr finiteValue() {
    if (value == null) {
      throw new IllegalStateException("the bound is infinite");
    }
    return value;
  }
}
