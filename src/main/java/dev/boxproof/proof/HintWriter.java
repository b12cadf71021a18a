package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import java.util.List;

/** Takes a rule's hints, to store them. */
@Internal
public interface HintWriter {
  HintWriter expr(Expr value);

  HintWriter exprs(List<Expr> values);

  HintWriter flag(boolean value);

  /** A count or an index, which is never negative. */
  HintWriter count(int value);

  HintWriter variable(Variable value);
}
