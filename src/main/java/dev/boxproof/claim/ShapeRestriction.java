package dev.boxproof.claim;

import dev.boxproof.annotation.Internal;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Printer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Convexity needs a convex domain, so a shape claim allows only affine assumptions and continuous
 * variables. An integer variable that neither the claim nor an assumption names plays no part.
 */
@Internal
public final class ShapeRestriction {
  private final Set<Expr> integers = new HashSet<>();
  private final @Nullable String domainFault;

  public ShapeRestriction(Domain domain) {
    for (Variable variable : domain.variables()) {
      if (variable.integer()) {
        integers.add(variable.symbol());
      }
    }
    List<Expr> assumed = domain.assumedExpressions();
    String curved = curvedAssumption(assumed);
    domainFault = curved == null ? integerVariable(assumed) : curved;
  }

  /** Why a shape cannot be asserted on this domain, or null if it can. */
  public @Nullable String faultOf(Assertion shape) {
    return domainFault == null ? integerVariable(shape.expressions()) : domainFault;
  }

  private static @Nullable String curvedAssumption(List<Expr> assumed) {
    for (Expr e : assumed) {
      if (!AffineForm.isAffine(e)) {
        return "a shape claim allows only affine assumptions, and "
            + Printer.brief(e)
            + " is not affine";
      }
    }
    return null;
  }

  private @Nullable String integerVariable(List<Expr> roots) {
    for (Expr variable : integers.isEmpty() ? List.<Expr>of() : Graph.variables(roots)) {
      if (integers.contains(variable)) {
        return "a shape claim allows only continuous variables, and " + variable + " is an integer";
      }
    }
    return null;
  }
}
