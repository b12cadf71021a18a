package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;

/** A product or quotient of varying operands as {@code factor*left*right}; u/v is u times 1/v. */
public record Bilinear(Expr factor, Expr left, Expr right) {
  /** Reads a product or quotient, with the constant factors of its operands drawn out. */
  public static Bilinear of(Expr node) {
    Scaled u = Scaled.of(node.arg(0));
    Scaled v = Scaled.of(node.arg(1));
    return node.op() == Op.MULTIPLY
        ? new Bilinear(u.factor().multiply(v.factor()), u.core(), v.core())
        : new Bilinear(u.factor().divide(v.factor()), u.core(), Expr.ONE.divide(v.core()));
  }
}
