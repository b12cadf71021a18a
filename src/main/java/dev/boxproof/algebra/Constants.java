package dev.boxproof.algebra;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Guards;
import dev.boxproof.expr.Expr;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Exact facts about expressions with no variables. */
public final class Constants {
  /** The highest precision tried; a constant that it cannot tell from zero stays undecided. */
  public static final int MAX_BITS = 8192;

  private static final int MAX_REMEMBERED = 1024;

  /** Constants that took every precision in vain. A search meets the same ones again and again. */
  private static final Set<Expr> UNDECIDED = ConcurrentHashMap.newKeySet();

  private Constants() {}

  /** The sign of a constant, presupposing that it has a value; empty if undecided. */
  public static OptionalInt sign(Expr constant) {
    if (!constant.isConstant()) {
      throw new IllegalArgumentException(constant + " is not constant");
    }
    LinearForm linear = LinearForm.of(constant);
    if (linear.parts().isEmpty()) {
      return OptionalInt.of(linear.constant().signum());
    }
    if (UNDECIDED.contains(constant)) {
      return OptionalInt.empty();
    }
    int sign = new ConstantEnclosures(128).strictSign(constant);
    if (sign != 0) {
      return OptionalInt.of(sign);
    }
    try {
      NormalForm form = new NormalForm();
      Term term = form.of(constant);
      sign = form.strictSign(term);
      if (sign != 0 || term.isZero()) {
        return OptionalInt.of(sign);
      }
    } catch (NoNormalFormException tooLarge) {
      // More digits may still separate it from zero.
    }
    for (int bits = 512; sign == 0 && bits <= MAX_BITS; bits *= 4) {
      sign = new ConstantEnclosures(bits).strictSign(constant);
    }
    if (sign != 0) {
      return OptionalInt.of(sign);
    }
    if (UNDECIDED.size() >= MAX_REMEMBERED) {
      UNDECIDED.clear();
    }
    UNDECIDED.add(constant);
    return OptionalInt.empty();
  }

  /** Whether a constant certainly has a value. */
  public static boolean isDefined(Expr constant) {
    for (Constraint guard : Guards.of(List.of(constant))) {
      if (!holds(guard)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a constraint on a constant that has a value certainly holds. */
  public static boolean holds(Constraint constraint) {
    OptionalInt sign = sign(constraint.expr());
    return sign.isPresent() && constraint.relation().admits(sign.getAsInt());
  }

  /** Whether a constraint on a constant certainly fails, by its value or for want of one. */
  public static boolean fails(Constraint constraint) {
    OptionalInt sign = sign(constraint.expr());
    return sign.isPresent() && !constraint.relation().admits(sign.getAsInt());
  }

  /** Whether one constant is certainly below another, presupposing that both have values. */
  public static boolean isLess(Expr smaller, Expr larger) {
    return holds(Constraint.sign(larger.subtract(smaller), true));
  }
}
