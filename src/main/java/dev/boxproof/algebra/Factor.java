package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  /** The constant before the factors' product, where no base is negative, if there is one. */
  static Optional<Expr> scale(Expr product, List<Factor> factors) {
    Map<Expr, Expr> ones = new HashMap<>();
    factors.forEach(factor -> ones.put(factor.base, Expr.ONE));
    return Optional.of(product.substitute(ones)).filter(Expr::isConstant);
  }

  /** A fractional power of a signomial as a product of powers, equal if no variable is negative. */
  public static Optional<Expr> distributed(Expr power) {
    List<Factor> factors = ProductForm.exponent(power).isInteger() ? List.of() : of(power);
    boolean signomial = factors.stream().allMatch(factor -> factor.base.op() == Op.VARIABLE);
    return signomial && factors.size() > 1
        ? scale(power, factors).map(scale -> scale.multiply(product(factors)))
        : Optional.empty();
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
