package dev.boxproof.expr;

import dev.boxproof.annotation.Internal;

/** An expression read as a constant factor times a core, which is 1 if it is all constant. */
@Internal
public record Scaled(Expr factor, Expr core) {
  public static Scaled of(Expr e) {
    if (e.isConstant()) {
      return new Scaled(e, Expr.ONE);
    }
    Expr factor = Expr.ONE;
    Expr core = e;
    while (true) {
      if (core.op() == Op.NEGATE) {
        factor = factor.negate();
        core = core.arg(0);
      } else if (core.op() == Op.MULTIPLY && core.arg(0).isConstant()) {
        factor = factor.multiply(core.arg(0));
        core = core.arg(1);
      } else if (core.op() == Op.MULTIPLY && core.arg(1).isConstant()) {
        factor = factor.multiply(core.arg(1));
        core = core.arg(0);
      } else if (core.op() == Op.DIVIDE && core.arg(1).isConstant()) {
        factor = factor.divide(core.arg(1));
        core = core.arg(0);
      } else {
        return new Scaled(factor, core);
      }
    }
  }
}
