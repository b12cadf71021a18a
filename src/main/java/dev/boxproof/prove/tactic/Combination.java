package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An expression as a sum of parts with constant, possibly irrational, coefficients. */
public record Combination(Expr constant, Map<Expr, Expr> parts) {
  public static Combination of(Expr e) {
    List<Expr> constants = new ArrayList<>();
    Map<Expr, Expr> parts = new LinkedHashMap<>();
    collect(e, Expr.ONE, constants, parts, 0);
    return new Combination(Expr.sum(constants), parts);
  }

  private static void collect(
      Expr e, Expr weight, List<Expr> constants, Map<Expr, Expr> parts, int depth) {
    LinearForm form = LinearForm.of(e);
    if (!form.constant().isZero()) {
      constants.add(weight.multiply(form.constant()));
    }
    form.parts()
        .forEach(
            (part, rational) -> {
              Expr coefficient = weight.multiply(rational);
              // The limit keeps shared subexpressions from being opened exponentially often.
              boolean opens = depth < 8 && (part.op() == Op.MULTIPLY || part.op() == Op.DIVIDE);
              if (part.isConstant()) {
                constants.add(coefficient.multiply(part));
              } else if (opens && part.arg(1).isConstant()) {
                Expr scaled = Expr.build(part.op(), List.of(coefficient, part.arg(1)));
                collect(part.arg(0), scaled, constants, parts, depth + 1);
              } else if (opens && part.op() == Op.MULTIPLY && part.arg(0).isConstant()) {
                collect(
                    part.arg(1), coefficient.multiply(part.arg(0)), constants, parts, depth + 1);
              } else {
                parts.merge(part, coefficient, Expr::add);
              }
            });
  }

  /** Each part times its coefficient. */
  public List<Expr> terms() {
    List<Expr> terms = new ArrayList<>();
    parts.forEach((part, coefficient) -> terms.add(coefficient.multiply(part)));
    return terms;
  }
}
