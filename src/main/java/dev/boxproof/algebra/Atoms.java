package dev.boxproof.algebra;

import dev.boxproof.algebra.Monomial.Power;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the atoms of normal forms: their signs, and the polynomials that they stand for.
 * An atom known to be nonpositive is replaced by its negative, so a known sign is always +.
 */
final class Atoms {
  /** The relation {@code atom^degree = polynomial}. */
  record Expansion(Rational degree, Polynomial polynomial) {}

  private final Map<Expr, Expansion> expansions = new HashMap<>();
  private final Set<Expr> nonnegative = new HashSet<>();
  private final Set<Expr> nonpositive = new HashSet<>();
  private final Set<Expr> nonzero = new HashSet<>();
  private final Set<Expr> wishes = new LinkedHashSet<>();
  private final ConstantEnclosures constants = new ConstantEnclosures(128);
  private final Work work;

  Atoms(Work work) {
    this.work = work;
  }

  /** The term for an expression that is taken as it is. */
  Term opaque(Expr e) {
    if (e.isNumber()) {
      return Term.of(e.value());
    }
    learnFromForm(e);
    if (!nonpositive.contains(e) || nonnegative.contains(e)) {
      return Term.ofAtom(e);
    }
    Expansion sum = sumOf(e);
    Polynomial opposite = sum == null ? null : sum.polynomial.times(Term.ONE.negate(), work);
    Expr flipped = opposite == null ? e.negate() : opposite.toExpr();
    if (opposite != null) {
      expansions.put(flipped, new Expansion(Rational.ONE, opposite));
    }
    nonnegative.add(flipped);
    if (nonzero.contains(e)) {
      nonzero.add(flipped);
    }
    return Term.ofAtom(flipped).negate();
  }

  /** The term for a polynomial of several terms with no negative exponent. */
  Term sum(Polynomial polynomial) {
    Expr e = polynomial.toExpr();
    if (e.op() != Op.SUM) {
      throw new NoNormalFormException("a sum of radicals is not in lowest terms");
    }
    expansions.put(e, new Expansion(Rational.ONE, polynomial));
    boolean allNonnegative = true;
    boolean someNonzero = false;
    for (Term term : polynomial.terms()) {
      allNonnegative &= isNonnegative(term);
      someNonzero |= isNonzero(term);
    }
    if (allNonnegative) {
      nonnegative.add(e);
      if (someNonzero) {
        nonzero.add(e);
      }
    }
    return opaque(e);
  }

  private void learnFromForm(Expr e) {
    Op op = e.op();
    if (op == Op.EXP || op == Op.PI) {
      learn(e, 1, true);
    } else if (op == Op.ABS || op == Op.POWER) {
      // A power is an atom only if its exponent is no number, and then its base is nonnegative.
      learn(e, 1, op == Op.ABS && nonzero.contains(e.arg(0)));
    } else if (e.isConstant() && !nonzero.contains(e)) {
      int sign = constants.strictSign(e);
      if (sign != 0) {
        learn(e, sign, true);
      }
    }
  }

  /** Records that sign * atom is nonnegative, or positive. Returns whether that is news. */
  private boolean learn(Expr atom, int sign, boolean strict) {
    boolean news = (sign > 0 ? nonnegative : nonpositive).add(atom);
    return (strict && nonzero.add(atom)) || news;
  }

  /** Draws what follows for the atoms from a term's sign. Returns whether any of it is news. */
  boolean assume(Term term, boolean strict) {
    boolean news = false;
    Expr unknown = null;
    boolean determined = true;
    for (Power power : term.monomial().powers()) {
      Expr atom = power.base();
      if (strict || power.exponent().signum() < 0) {
        news |= nonzero.add(atom);
        news |= atom.op() == Op.ABS && nonzero.add(atom.arg(0));
      }
      if (isNonnegative(power)) {
        // A factor that may vanish says nothing of the others' signs.
        determined &= isNonzero(atom);
      } else {
        determined &= unknown == null;
        unknown = atom;
      }
    }
    return (unknown != null && determined && learn(unknown, term.coefficient().signum(), false))
        || news;
  }

  void relate(Expr atom, Expansion expansion) {
    expansions.put(atom, expansion);
  }

  @Nullable Expansion expansionOf(Expr atom) {
    return expansions.get(atom);
  }

  /** The expansion of an atom that is a sum. */
  @Nullable Expansion sumOf(Expr atom) {
    return atom.op() == Op.SUM ? expansions.get(atom) : null;
  }

  boolean isNonnegative(Expr atom) {
    return atom.isNumber() || nonnegative.contains(atom);
  }

  private boolean isNonnegative(Power power) {
    return isNonnegative(power.base()) || power.exponent().isEvenInteger();
  }

  boolean isNonnegative(Term term) {
    for (Power power : term.monomial().powers()) {
      if (!isNonnegative(power)) {
        return false;
      }
    }
    return term.coefficient().signum() >= 0;
  }

  private boolean isNonzero(Expr atom) {
    return atom.isNumber() || nonzero.contains(atom);
  }

  boolean isNonzero(Term term) {
    for (Power power : term.monomial().powers()) {
      if (!isNonzero(power.base())) {
        return false;
      }
    }
    return !term.isZero();
  }

  /** The expressions whose signs would have allowed more to cancel. */
  Set<Expr> wishes() {
    return wishes;
  }
}
