package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Statement;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Domains;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The power, logarithm and exponential transformations that might convexify a function. */
public final class Transformations {
  private static final Expr T = Expr.variable("t");

  /** Powers of a positive function that make it ever more concave; 0 stands for the logarithm. */
  private static final String FLATTENING =
      "3/4 2/3 1/2 2/5 1/3 1/4 1/5 1/6 1/8 1/10 1/20 1/50 1/100 0 -1/10 -1/4 -1/3 -1/2 -1 -2 -4 -8 -16";

  /** Powers of a positive function that make it ever more convex. */
  private static final String STEEPENING = "5/4 3/2 2 5/2 3 4 5 6 8 12 16 32 64";

  private final Statement.Transformable wanted;
  private final Landscape landscape;
  private final Set<Transform> suggested = new HashSet<>();

  Transformations(Statement.Transformable wanted, Landscape landscape) {
    this.wanted = wanted;
    this.landscape = landscape;
  }

  /**
   * The least transformation by the paper's Propositions 10 and 11, if the function is a signomial
   * that they cover, on a box with an interior.
   */
  public static Optional<Transform> least(Expr f, Curvature curvature, Domain domain) {
    int sign = 1;
    List<Rational> exponents = new ArrayList<>();
    for (Map.Entry<Expr, Rational> power : ProductForm.of(f).factors().entrySet()) {
      if (power.getKey().isConstant() && !power.getValue().isEvenInteger()) {
        sign *= Constants.sign(power.getKey()).orElse(0);
      }
    }
    for (Map.Entry<Expr, Rational> power : ProductForm.ofMagnitude(f).factors().entrySet()) {
      if (!power.getKey().isConstant()) {
        if (!isPositiveVariable(power.getKey(), domain)) {
          return Optional.empty();
        }
        exponents.add(power.getValue());
      }
    }
    Rational sum = exponents.stream().reduce(Rational.ZERO, Rational::add);
    long rising = exponents.stream().filter(a -> a.signum() > 0).count();
    boolean covered =
        (sign > 0) == (curvature == Curvature.CONVEX)
            ? rising == 1 && sum.signum() > 0 && sum.compareTo(Rational.ONE) < 0
            : rising == exponents.size()
                ? sum.compareTo(Rational.ONE) > 0
                : rising == exponents.size() - 1 && sum.signum() < 0;
    return covered && sign != 0 && domain.assumptions().isEmpty()
        ? Optional.of(power(sum.reciprocal(), sign))
        : Optional.empty();
  }

  private static boolean isPositiveVariable(Expr e, Domain domain) {
    return e.op() == Op.VARIABLE
        && domain
            .variable(e.name())
            .filter(v -> v.lower().isFinite() && Domains.hasInterior(v))
            .filter(v -> Constants.sign(v.lower().finiteValue()).orElse(-1) >= 0)
            .isPresent();
  }

  /** The increasing function of t that is a power, or for 0 the logarithm, of sign * t. */
  private static Transform power(Rational exponent, int sign) {
    Expr magnitude = T.multiply(Rational.of(sign));
    Expr body = exponent.isZero() ? magnitude.apply(Op.LOG) : magnitude.pow(exponent);
    return new Transform(T, body.multiply(Rational.of(exponent.signum() < 0 ? -sign : sign)));
  }

  /** The identity, then powers and the logarithm, then exponentials. */
  List<Transform> mildestFirst() {
    List<Transform> candidates = new ArrayList<>();
    least(wanted.expr(), wanted.curvature(), landscape.domain()).ifPresent(candidates::add);
    candidates.add(new Transform(T, T));
    suggested.addAll(candidates);
    int sign = landscape.sign(wanted.expr());
    if (sign != 0) {
      candidates.addAll(powers(sign));
    }
    double spread =
        -landscape.survey(wanted.expr().negate()).lowest()
            - landscape.survey(wanted.expr()).lowest();
    int first = Double.isFinite(spread) && spread > 0 ? -Math.getExponent(spread) - 2 : -2;
    for (int doubling = first; doubling <= first + 11; doubling++) {
      Expr exponent = wanted.curvature().orient(T.multiply(Rational.TWO.pow(doubling)));
      candidates.add(new Transform(T, wanted.curvature().orient(exponent.apply(Op.EXP))));
    }
    return candidates;
  }

  private List<Transform> powers(int sign) {
    boolean steepening = (sign > 0) == (wanted.curvature() == Curvature.CONVEX);
    List<Rational> exponents = new ArrayList<>();
    Arrays.stream((steepening ? STEEPENING : FLATTENING).split(" ", -1))
        .map(Rational::parse)
        .forEach(exponents::add);
    // Propositions 16 to 18 give the reciprocal of the exponents' sum, and 19 the logarithm.
    Rational sum = Rational.ZERO;
    for (Map.Entry<Expr, Rational> power :
        ProductForm.ofMagnitude(wanted.expr()).factors().entrySet()) {
      sum = power.getKey().isConstant() ? sum : sum.add(power.getValue());
    }
    Rational likely = sum.isZero() ? sum : sum.reciprocal();
    if (likely.compareTo(Rational.ONE) == (steepening ? 1 : -1) && !exponents.contains(likely)) {
      exponents.add(likely);
    }
    suggested.addAll(List.of(power(likely, sign), power(Rational.ZERO, sign)));
    exponents.sort(steepening ? Comparator.naturalOrder() : Comparator.reverseOrder());
    return exponents.stream()
        .map(exponent -> power(exponent, sign))
        .filter(transform -> landscape.looksDefined(transform.apply(wanted.expr())))
        .toList();
  }

  /** Whether the function's form points to a transformation, so that it is always worth a try. */
  boolean isSuggested(Transform transform) {
    return suggested.contains(transform);
  }
}
