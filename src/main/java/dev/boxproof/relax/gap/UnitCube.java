package dev.boxproof.relax.gap;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A function on a bounded box, moved exactly to the unit cube, where every bisection is exact.
 *
 * @param volume that of the box: the integral is this times the function's mean
 */
record UnitCube(Expr function, List<Expr> variables, Interval volume) {
  static UnitCube of(Expr f, Domain box) {
    Map<Expr, Expr> stretched = new HashMap<>();
    List<Expr> widths = new ArrayList<>();
    for (Variable variable : box.variables()) {
      Expr lower = variable.lower().finiteValue();
      Expr width = variable.upper().finiteValue().subtract(lower);
      stretched.put(variable.symbol(), lower.add(width.multiply(variable.symbol())));
      widths.add(width);
    }
    Expr moved = f.substitute(stretched);
    return new UnitCube(
        moved, moved.variables(), new Enclosures(Map.of()).of(Expr.product(widths)));
  }
}
