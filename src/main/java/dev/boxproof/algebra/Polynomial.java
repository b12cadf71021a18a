package dev.boxproof.algebra;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sum of terms with distinct monomials, largest first. Its atoms are treated as unrelated. */
record Polynomial(List<Term> terms) {
  static final Polynomial ZERO = new Polynomial(List.of());
  static final Polynomial ONE = new Polynomial(List.of(Term.ONE));

  /** Collects like terms. */
  static Polynomial of(List<Term> terms) {
    Map<Monomial, Rational> collected = new TreeMap<>(Collections.reverseOrder());
    for (Term term : terms) {
      Rational earlier = collected.getOrDefault(term.monomial(), Rational.ZERO);
      collected.put(term.monomial(), earlier.add(term.coefficient()));
    }
    List<Term> kept = new ArrayList<>(collected.size());
    for (Map.Entry<Monomial, Rational> entry : collected.entrySet()) {
      if (!entry.getValue().isZero()) {
        kept.add(new Term(entry.getValue(), entry.getKey()));
      }
    }
    return new Polynomial(kept);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  Term leading() {
    return terms.get(0);
  }

  /** The leading coefficient times the monomial common to all terms, of a nonzero polynomial. */
  Term content() {
    Monomial common = leading().monomial();
    for (Term term : terms) {
      common = common.common(term.monomial());
    }
    return new Term(leading().coefficient(), common);
  }

  /** What is left of a nonzero polynomial without its content. */
  Polynomial primitive(Work work) {
    Term content = content();
    return times(
        new Term(content.coefficient().reciprocal(), Monomial.ONE.over(content.monomial())), work);
  }

  Polynomial minus(Polynomial other, Work work) {
    work.spend(terms.size());
    List<Term> all = new ArrayList<>(terms);
    all.addAll(other.times(Term.ONE.negate(), work).terms);
    return of(all);
  }

  Polynomial times(Term factor, Work work) {
    List<Term> products = new ArrayList<>(terms.size());
    for (Term term : factor.isZero() ? ZERO.terms : terms) {
      Rational coefficient = work.admit(term.coefficient().multiply(factor.coefficient()));
      products.add(new Term(coefficient, term.monomial().times(factor.monomial())));
    }
    return new Polynomial(products);
  }

  Polynomial times(Polynomial other, Work work) {
    List<Term> products = new ArrayList<>();
    for (Term factor : other.terms) {
      products.addAll(times(factor, work).terms);
    }
    return of(products);
  }

  /** The quotient if a nonzero divisor goes into this exactly and in few steps, else null. */
  @Nullable Polynomial dividedBy(Polynomial divisor, Work work) {
    if (!isZero() && last().over(divisor.last()).hasNegativeExponent()) {
      return null;
    }
    List<Term> quotient = new ArrayList<>();
    for (Polynomial rest = this; !rest.isZero(); ) {
      Monomial step = rest.leading().monomial().over(divisor.leading().monomial());
      if (step.hasNegativeExponent() || quotient.size() > 2 * terms.size() + 16) {
        return null;
      }
      Term next =
          new Term(rest.leading().coefficient().divide(divisor.leading().coefficient()), step);
      quotient.add(next);
      rest = rest.minus(divisor.times(next, work), work);
    }
    return new Polynomial(quotient);
  }

  private Monomial last() {
    return terms.get(terms.size() - 1).monomial();
  }

  Expr toExpr() {
    List<Expr> summands = new ArrayList<>(terms.size());
    for (Term term : terms) {
      summands.add(term.toExpr());
    }
    return Expr.sum(summands);
  }
}
