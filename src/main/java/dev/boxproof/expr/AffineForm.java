package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;
import java.util.List;

/** Recognises expressions that are affine as written. */
@Internal
public final class AffineForm {
  private AffineForm() {}

  /** Whether the expression is built from variables by sums and constant factors alone. */
  public static boolean isAffine(Expr e) {
    for (Expr node : Graph.nodes(List.of(e), Expr::isConstant)) {
      Op op = node.op();
      boolean scaled =
          (op == Op.MULTIPLY && node.arg(0).isConstant())
              || ((op == Op.MULTIPLY || op == Op.DIVIDE) && node.arg(1).isConstant());
      if (!scaled && op != Op.VARIABLE && op != Op.SUM && op != Op.NEGATE) {
        return false;
      }
    }
    return true;
  }
}
