package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A varying base to a rational power. */
public record Factor(Expr base, Rational exponent) {
  /** The varying factors of an expression's magnitude, in the order written. */
  public static List<Factor> of(Expr product) {
    List<Factor> factors = new ArrayList<>();
    for (Map.Entry<Expr, Rational> power : ProductForm.ofMagnitude(product).factors().entrySet()) {
      if (!power.getKey().isConstant()) {
        factors.add(new Factor(power.getKey(), power.getValue()));
      }
    }
    List<Expr> written = Graph.nodes(List.of(product), Expr::isConstant);
    factors.sort(Comparator.comparingInt(factor -> written.indexOf(factor.base)));
    return factors;
  }

  public static Expr product(List<Factor> factors) {
    return Expr.product(factors.stream().map(Factor::power).toList());
  }

  public static Rational exponentSum(List<Factor> factors) {
    return factors.stream().map(Factor::exponent).reduce(Rational.ZERO, Rational::add);
  }

  public Expr power() {
    return base.pow(exponent);
  }
}
