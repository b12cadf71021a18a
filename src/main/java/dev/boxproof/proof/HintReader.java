package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import java.util.List;

/**
 * Gives back what a {@link HintWriter} took, in the same order. Each method throws {@link
 * InvalidStepException} if the next hint is missing or of another kind.
 */
@Internal
public interface HintReader {
  Expr expr();

  List<Expr> exprs();

  boolean flag();

  int count();

  Variable variable();
}
