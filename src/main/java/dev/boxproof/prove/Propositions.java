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
import dev.boxproof.rules.Rewrite;
import dev.boxproof.rules.Scale;
import dev.boxproof.rules.Sum;
import dev.boxproof.rules.Transformed;
import dev.boxproof.rules.Widen;
import java.util.List;
import java.util.Optional;

/** Recognises the paper's propositions in a proof of G-convexity, so as to cite them. */
final class Propositions {
  private Propositions() {}

  /**
   * A proposition by name, what it is applied with, and the proofs of its premises.
   *
   * @param premises the sign and then the curvature of each factor, or whatever else is needed
   */
  record Citation(String name, String detail, List<Proof> premises) {}

  /** The proposition that a step of the rule {@link Transformed} amounts to, if any. */
  static Optional<Citation> cited(Proof.Step step) {
    Expr body = ((Transformed) step.rule()).body();
    Expr unsigned = body.op() == Op.NEGATE ? body.arg(0) : body;
    Proof core = last(step);
    while (core instanceof Proof.Step inner
        && (inner.rule() instanceof Rewrite
            || inner.rule() instanceof Widen
            || inner.rule() instanceof Scale)) {
      core = last(inner);
    }
    if (!(core instanceof Proof.Step inner)
        || unsigned.args().isEmpty()
        || unsigned.arg(0).depth() > 2) {
      return Optional.empty();
    }
    if (unsigned.op() == Op.LOG
        && (inner.rule() instanceof Sum || inner.rule() instanceof MeanOfTerms)) {
      boolean concave =
          ((Statement.Transformable) step.goal().statement()).curvature() == Curvature.CONCAVE;
      return concave
          ? Optional.of(
              new Citation(
                  "Proposition 19", ": the logarithm is a sum of concave terms", inner.premises()))
          : Optional.empty();
    }
    if (!ProductForm.isPower(unsigned) || !(inner.rule() instanceof PowerProduct product)) {
      return Optional.empty();
    }
    Rational power = ProductForm.exponent(unsigned);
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
    List<Proof> premises = inner.premises();
    return Optional.of(
        new Citation(
            "Proposition " + name,
            detail,
            premises.subList(premises.size() - 2 * product.bases().size(), premises.size())));
  }

  private static String fraction(Rational r) {
    return r.isInteger() || r.denominator().bitLength() > 3
        ? r.toString()
        : r.numerator() + "/" + r.denominator();
  }

  private static Proof last(Proof.Step step) {
    return step.premises().get(step.premises().size() - 1);
  }
}
