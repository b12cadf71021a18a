package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import java.util.List;

/** A function of one variable, {@code parameter -> body}: the G of G-convexity. */
public record Transform(Expr parameter, Expr body) {
  public Transform {
    if (parameter.op() != Op.VARIABLE || !List.of(parameter).containsAll(body.variables())) {
      throw new IllegalArgumentException("a transformation may depend on its parameter alone");
    }
  }

  public Expr apply(Expr argument) {
    return body.substitute(parameter, argument);
  }

  @Override
  public String toString() {
    return parameter + " -> " + body;
  }
}
