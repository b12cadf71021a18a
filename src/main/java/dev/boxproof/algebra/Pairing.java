package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A product in the order of the paper's equation 40. Its concave factors with exponents in (0, 1)
 * are paired as in Proposition 15: the smallest exponent with the largest, and so on inward. It
 * equals the product where no base is negative.
 *
 * @param groups those with an exponent sum of at most 1, and then those with a larger one
 * @param others the remaining factors, as written
 */
public record Pairing(Expr scale, List<Expr> groups, List<Expr> others) {
  /** The pairing of a product that has at least two such factors. */
  public static Optional<Pairing> of(Expr product, Predicate<Expr> isConcave) {
    List<Factor> factors = Factor.of(product);
    List<Factor> concave = new ArrayList<>(factors);
    concave.removeIf(f -> f.exponent().signum() < 0 || f.exponent().compareTo(Rational.ONE) >= 0);
    if (concave.size() >= 2) {
      concave.removeIf(factor -> !isConcave.test(factor.base()));
    }
    Optional<Expr> scale = concave.size() < 2 ? Optional.empty() : Factor.scale(product, factors);
    if (scale.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Pairing(
            scale.get(),
            groups(concave).stream().map(Factor::product).toList(),
            factors.stream().filter(f -> !concave.contains(f)).map(Factor::power).toList()));
  }

  private static List<List<Factor>> groups(List<Factor> concave) {
    if (!exceedsOne(concave)) {
      return List.of(concave);
    }
    List<Factor> ascending = new ArrayList<>(concave);
    ascending.sort(Comparator.comparing(Factor::exponent));
    List<List<Factor>> groups = new ArrayList<>();
    int paired = ascending.size() / 2 * 2;
    for (int i = 0; i < paired / 2; i++) {
      List<Factor> pair = List.of(ascending.get(i), ascending.get(paired - 1 - i));
      groups.add(concave.stream().filter(pair::contains).toList());
    }
    if (paired < ascending.size()) {
      groups.add(List.of(ascending.get(paired)));
    }
    groups.sort(Comparator.comparing(Pairing::exceedsOne));
    return groups;
  }

  private static boolean exceedsOne(List<Factor> group) {
    return Factor.exponentSum(group).compareTo(Rational.ONE) > 0;
  }

  public Expr toExpr() {
    List<Expr> operands = new ArrayList<>(groups);
    operands.addAll(others);
    return scale.multiply(operands.stream().reduce(Expr.ONE, Expr::multiply));
  }
}
