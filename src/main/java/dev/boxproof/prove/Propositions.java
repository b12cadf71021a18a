package dev.boxproof.prove;

import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Statement;
import dev.boxproof.rules.MeanOfTerms;
import dev.boxproof.rules.PowerProduct;
import dev.boxproof.rules.Sum;
import dev.boxproof.rules.Transformed;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Recognises the paper's propositions in a proof of G-convexity, so as to cite them. */
final class Propositions {
  private Propositions() {}

  /**
   * A proposition by name, what it is applied with, and the step whose premises are its hypotheses.
   */
  record Citation(String name, String detail, Proof.Step argument) {}

  /** The proposition that a proof amounts to, if any. */
  static Optional<Citation> cited(Proof proof) {
    if (!(proof instanceof Proof.Step step && step.rule() instanceof Transformed transformed)
        || !(Explanation.core(step.premises().get(step.premises().size() - 1))
            instanceof Proof.Step inner)) {
      return Optional.empty();
    }
    // The body is a multiple of a power or of the logarithm of ±t, or else there is nothing to
    // cite.
    Map<Expr, Rational> factors =
        new HashMap<>(ProductForm.ofMagnitude(transformed.body()).factors());
    factors.keySet().removeIf(Expr::isConstant);
    if (factors.size() != 1) {
      return Optional.empty();
    }
    Expr unsigned = factors.keySet().iterator().next();
    if (unsigned.op() == Op.LOG
        && (inner.rule() instanceof Sum || inner.rule() instanceof MeanOfTerms)) {
      boolean concave =
          ((Statement.Transformable) step.goal().statement()).curvature() == Curvature.CONCAVE;
      return concave
          ? Optional.of(
              new Citation("Proposition 19", ": the logarithm is a sum of concave terms", inner))
          : Optional.empty();
    }
    if (unsigned.op() != Op.VARIABLE || !(inner.rule() instanceof PowerProduct product)) {
      return Optional.empty();
    }
    Rational power = factors.values().iterator().next();
    Rational sum =
        product.exponents().stream()
            .map(Expr::value)
            .reduce(Rational.ZERO, Rational::add)
            .divide(power);
    boolean signomial = product.bases().stream().allMatch(base -> base.op() == Op.VARIABLE);
    boolean concave = !inner.goal().expr().equals(product.product());
    int against = sum.compareTo(Rational.ONE);
    String name;
    if (concave && against > 0) {
      name = signomial ? "11(i)" : "16";
    } else if (!concave && power.signum() < 0 && sum.signum() < 0) {
      name = signomial ? "11(ii)" : "17";
    } else if (!concave && power.signum() > 0 && sum.signum() > 0 && against < 0) {
      name = signomial ? "10" : "18";
    } else {
      return Optional.empty();
    }
    String detail =
        " with exponent sum "
            + fraction(sum)
            + (sum.multiply(power).equals(Rational.ONE)
                ? ""
                : ", and G is stronger than it needs to be");
    return Optional.of(new Citation("Proposition " + name, detail, inner));
  }

  private static String fraction(Rational r) {
    return r.isInteger() || r.denominator().bitLength() > 3
        ? r.toString()
        : r.numerator() + "/" + r.denominator();
  }
}
