package dev.boxproof.algebra;

import dev.boxproof.algebra.Atoms.Expansion;
import dev.boxproof.algebra.Monomial.Power;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Sums, products and rational powers of normal forms. */
final class TermArithmetic {
  /** Radicands are split into primes below this; a larger cofactor is one atom. */
  private static final int LARGEST_TRIAL_DIVISOR = 10_000;

  private final Atoms atoms;
  private final Work work;

  TermArithmetic(Atoms atoms, Work work) {
    this.atoms = atoms;
    this.work = work;
  }

  Term multiply(Term a, Term b) {
    return reduce(a.coefficient().multiply(b.coefficient()), a.monomial().times(b.monomial()));
  }

  /** Moves whole powers of integers into the coefficient, and turns |a|^2 into a^2. */
  private Term reduce(Rational coefficient, Monomial monomial) {
    Monomial reduced = monomial;
    for (Power power : monomial.powers()) {
      Expr atom = power.base();
      Work.requireShort(power.exponent().bitLength());
      if (atom.isNumber()) {
        Rational whole = multipleBelow(power.exponent(), Rational.ONE);
        coefficient = coefficient.multiply(work.power(atom.value(), whole));
        reduced = reduced.over(Monomial.of(atom, whole));
      } else if (atom.op() == Op.ABS) {
        Rational even = multipleBelow(power.exponent(), Rational.TWO);
        reduced = reduced.over(Monomial.of(atom, even)).times(Monomial.of(atom.arg(0), even));
      }
    }
    return new Term(work.admit(coefficient), reduced);
  }

  private static Rational multipleBelow(Rational value, Rational step) {
    return Rational.of(value.divide(step).floor()).multiply(step);
  }

  /** A power that has a value: so a fractional one has a nonnegative base. */
  Term power(Term base, Rational exponent) {
    if (base.isZero()) {
      if (exponent.signum() < 0) {
        throw new NoNormalFormException("a denominator is zero");
      }
      return exponent.isZero() ? Term.ONE : Term.ZERO;
    }
    return exponent.isInteger()
        ? reduce(work.power(base.coefficient(), exponent), base.monomial().pow(exponent))
        : magnitudePower(base, exponent);
  }

  /** |base|^exponent. It distributes over a product whatever the signs of the factors. */
  Term magnitudePower(Term base, Rational exponent) {
    if (base.isZero()) {
      return power(base, exponent);
    }
    Term power = reduce(Rational.ONE, magnitude(base).pow(exponent));
    wishAway(power.monomial());
    return power;
  }

  /** The absolute value of a nonzero term, in nonnegative atoms alone: primes among them. */
  Monomial magnitude(Term term) {
    Rational size = term.coefficient().abs();
    Monomial magnitude = primes(size.numerator()).over(primes(size.denominator()));
    for (Power power : term.monomial().powers()) {
      Expr atom = power.base();
      Monomial absolute =
          atoms.isNonnegative(atom)
              ? Monomial.of(atom, Rational.ONE)
              : atoms.opaque(atom.apply(Op.ABS)).monomial();
      magnitude = magnitude.times(absolute.pow(power.exponent()));
    }
    return magnitude;
  }

  /** Asks for the signs that would remove the absolute values from a monomial. */
  void wishAway(Monomial monomial) {
    for (Power power : monomial.powers()) {
      if (power.base().op() == Op.ABS) {
        atoms.wishes().add(power.base().arg(0));
      }
    }
  }

  private Monomial primes(BigInteger number) {
    Work.requireShort(number.bitLength());
    Monomial factors = Monomial.ONE;
    for (int p = 2; p <= LARGEST_TRIAL_DIVISOR && number.bitLength() > 1; p += p == 2 ? 1 : 2) {
      BigInteger prime = BigInteger.valueOf(p);
      if (prime.pow(2).compareTo(number) > 0) {
        break;
      }
      int count = 0;
      for (; number.mod(prime).signum() == 0; count++) {
        number = number.divide(prime);
      }
      if (count > 0) {
        factors = factors.times(Monomial.of(Expr.of(p), Rational.of(count)));
      }
    }
    work.spend(number.bitLength());
    return number.bitLength() > 1
        ? factors.times(Monomial.of(Expr.of(Rational.of(number)), Rational.ONE))
        : factors;
  }

  /** Takes out the common factor, multiplies out the rest, and cancels it against denominators. */
  Term add(List<Term> summands) {
    Polynomial collected = Polynomial.of(summands);
    if (collected.terms().size() <= 1) {
      return collected.isZero() ? Term.ZERO : collected.leading();
    }
    Term common = collected.content();
    Polynomial rest = expand(collected.primitive(work));
    if (rest.isZero()) {
      return Term.ZERO;
    }
    for (Power power : common.monomial().powers()) {
      Expansion sum = atoms.sumOf(power.base());
      Polynomial quotient = sum == null ? null : rest.dividedBy(sum.polynomial(), work);
      for (; sum != null && quotient != null; quotient = rest.dividedBy(sum.polynomial(), work)) {
        rest = quotient;
        common = multiply(common, Term.ofAtom(power.base()));
      }
    }
    return multiply(common, asTerm(rest));
  }

  /** A nonzero polynomial as its content times one atom. */
  Term asTerm(Polynomial polynomial) {
    return multiply(
        polynomial.content(),
        polynomial.terms().size() == 1 ? Term.ONE : atoms.sum(polynomial.primitive(work)));
  }

  /** Replaces every whole positive power of a sum, and every cos^2, by its polynomial. */
  Polynomial expand(Polynomial polynomial) {
    List<Term> expanded = new ArrayList<>();
    for (Term term : polynomial.terms()) {
      expanded.addAll(expand(term));
    }
    return Polynomial.of(expanded);
  }

  List<Term> expand(Term unreduced) {
    Term term = reduce(unreduced.coefficient(), unreduced.monomial());
    Polynomial product = Polynomial.ONE;
    Monomial kept = term.monomial();
    for (Power power : term.monomial().powers()) {
      Expansion expansion = atoms.expansionOf(power.base());
      if (expansion != null && power.exponent().compareTo(expansion.degree()) >= 0) {
        Rational whole = multipleBelow(power.exponent(), expansion.degree());
        kept = kept.over(Monomial.of(power.base(), whole));
        for (int i = Work.count(whole.divide(expansion.degree())); i > 0; i--) {
          product = product.times(expansion.polynomial(), work);
        }
      }
    }
    // Products of fractional powers can be whole again, so the result is expanded once more.
    return kept.equals(term.monomial())
        ? List.of(term)
        : expand(product.times(new Term(term.coefficient(), kept), work)).terms();
  }
}
