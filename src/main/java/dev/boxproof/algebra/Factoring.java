package dev.boxproof.algebra;

import dev.boxproof.algebra.Atoms.Expansion;
import dev.boxproof.algebra.Monomial.Power;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits the sums in a normal form into repeated factors, factors free of some atom, and suggested
 * ones. The results are hints: a rule confirms each product by multiplying it out.
 */
public final class Factoring {
  private static final long OPERATIONS = 30_000;

  private final Work work = new Work(OPERATIONS);
  private final List<Polynomial> suggested = new ArrayList<>();

  private Factoring() {}

  /** An equal term with its sums factored as far as is cheap, trying the suggested divisors too. */
  public static Term factor(NormalForm form, Term term, List<Expr> suggestions) {
    Term product = Term.of(term.coefficient());
    for (Power power : term.monomial().powers()) {
      Expansion sum = form.atoms.sumOf(power.base());
      Term factored = Term.ofAtom(power.base());
      if (sum != null && !power.base().isConstant()) {
        factored = Term.ONE;
        for (Polynomial factor : factorsOf(form, sum.polynomial(), suggestions)) {
          factored = form.arithmetic.multiply(factored, form.arithmetic.asTerm(factor));
        }
      }
      product =
          form.arithmetic.multiply(product, form.arithmetic.power(factored, power.exponent()));
    }
    return product;
  }

  private static List<Polynomial> factorsOf(NormalForm form, Polynomial p, List<Expr> suggestions) {
    Factoring factoring = new Factoring();
    for (Expr suggestion : suggestions) {
      Polynomial divisor = Polynomial.of(form.summands(form.of(suggestion)));
      if (divisor.terms().size() > 1) {
        factoring.suggested.add(divisor.primitive(factoring.work));
      }
    }
    List<Polynomial> factors = new ArrayList<>();
    factoring.split(p, factors);
    return factors;
  }

  /**
   * Ways to write a sum a v^2 + b v + c, in a power v of one atom, as a (v + b/2a)^2 plus a rest.
   * Each is the pair of the square and the rest.
   */
  public static List<List<Expr>> completedSquares(NormalForm form, Term term) {
    Polynomial p = Polynomial.of(form.summands(term));
    List<List<Expr>> ways = new ArrayList<>();
    for (Expr atom : atomsOf(p)) {
      NavigableMap<Rational, Polynomial> byDegree = coefficients(p, atom);
      Rational top = byDegree.lastKey();
      Rational half = top.multiply(Rational.HALF);
      Polynomial b = byDegree.get(half);
      if (b != null && !atom.isConstant() && top.signum() > 0) {
        Expr a = Objects.requireNonNull(byDegree.get(top)).toExpr();
        Expr square =
            a.multiply(atom.pow(half).add(b.toExpr().divide(a.multiply(Rational.TWO))).pow(2));
        ways.add(List.of(square, form.of(term.toExpr().subtract(square)).toExpr()));
      }
    }
    return ways;
  }

  private void split(Polynomial p, List<Polynomial> factors) {
    Polynomial divisor;
    Polynomial quotient;
    try {
      divisor = properDivisor(p);
      quotient = divisor == null ? null : p.dividedBy(divisor, work);
    } catch (NoNormalFormException tooCostly) {
      factors.add(p);
      return;
    }
    if (divisor == null || quotient == null || quotient.terms().size() == 1) {
      factors.add(p);
    } else {
      split(divisor, factors);
      split(quotient, factors);
    }
  }

  private @Nullable Polynomial properDivisor(Polynomial p) {
    for (Polynomial divisor : suggested) {
      Polynomial quotient = p.dividedBy(divisor, work);
      if (quotient != null && quotient.terms().size() > 1) {
        return divisor;
      }
    }
    SortedSet<Expr> atoms = atomsOf(p);
    for (Expr atom : atoms) {
      Polynomial content = content(p, atom);
      if (content.terms().size() > 1 && p.terms().size() > content.terms().size()) {
        return content;
      }
    }
    // Every factor now has every atom, so one derivative finds those that repeat.
    Expr best = null;
    for (Expr atom : atoms) {
      if (best == null || coefficients(p, atom).size() < coefficients(p, best).size()) {
        best = atom;
      }
    }
    if (best == null || coefficients(p, best).size() <= 2) {
      return null;
    }
    Polynomial repeated = gcd(p, eulerDerivative(p, best));
    return repeated.terms().size() > 1 ? repeated : null;
  }

  /** The greatest common divisor but for a term, by primitive remainder sequences. */
  private Polynomial gcd(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return (a.isZero() ? b : a).primitive(work);
    }
    if (a.terms().size() == 1 || b.terms().size() == 1) {
      return Polynomial.ONE;
    }
    Expr atom = atomsOf(a).last();
    Polynomial common = gcd(content(a, atom), content(b, atom));
    Polynomial larger = withoutContent(a, atom);
    Polynomial smaller = withoutContent(b, atom);
    while (!smaller.isZero()) {
      Polynomial rest = pseudoRemainder(larger, smaller, atom);
      larger = smaller;
      smaller = rest.isZero() ? rest : withoutContent(rest, atom);
    }
    return common.times(larger, work);
  }

  private Polynomial pseudoRemainder(Polynomial a, Polynomial b, Expr atom) {
    Map.Entry<Rational, Polynomial> divisor = coefficients(b, atom).lastEntry();
    while (!a.isZero()) {
      Map.Entry<Rational, Polynomial> top = coefficients(a, atom).lastEntry();
      Rational excess = top.getKey().subtract(divisor.getKey());
      if (excess.signum() < 0) {
        break;
      }
      Polynomial step =
          top.getValue().times(new Term(Rational.ONE, Monomial.of(atom, excess)), work);
      a = a.times(divisor.getValue(), work).minus(b.times(step, work), work);
    }
    return a;
  }

  private Polynomial withoutContent(Polynomial p, Expr atom) {
    Polynomial quotient = p.dividedBy(content(p, atom), work);
    return (quotient == null ? p : quotient).primitive(work);
  }

  /** The greatest divisor in which the atom does not occur. */
  private Polynomial content(Polynomial p, Expr atom) {
    List<Polynomial> coefficients = new ArrayList<>(coefficients(p, atom).values());
    coefficients.sort((a, b) -> a.terms().size() - b.terms().size());
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : coefficients) {
      content = gcd(content, coefficient);
    }
    return content;
  }

  /** The derivative by the atom, times the atom, which keeps fractional exponents nonnegative. */
  private static Polynomial eulerDerivative(Polynomial p, Expr atom) {
    List<Term> terms = new ArrayList<>();
    for (Term term : p.terms()) {
      terms.add(term.scale(term.monomial().exponentOf(atom)));
    }
    return Polynomial.of(terms);
  }

  private static NavigableMap<Rational, Polynomial> coefficients(Polynomial p, Expr atom) {
    Map<Rational, List<Term>> terms = new TreeMap<>();
    for (Term term : p.terms()) {
      Rational degree = term.monomial().exponentOf(atom);
      terms
          .computeIfAbsent(degree, d -> new ArrayList<>())
          .add(new Term(term.coefficient(), term.monomial().over(Monomial.of(atom, degree))));
    }
    TreeMap<Rational, Polynomial> coefficients = new TreeMap<>();
    terms.forEach((degree, list) -> coefficients.put(degree, new Polynomial(list)));
    return coefficients;
  }

  private static SortedSet<Expr> atomsOf(Polynomial p) {
    SortedSet<Expr> atoms = new TreeSet<>();
    for (Term term : p.terms()) {
      for (Power power : term.monomial().powers()) {
        atoms.add(power.base());
      }
    }
    return atoms;
  }
}
