package dev.boxproof.algebra;

import dev.boxproof.algebra.Atoms.Expansion;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Normal forms of the circular functions: their symmetries, shifts by multiples of pi/2, values at
 * multiples of pi/4 and pi/6, and cos^2 = 1 - sin^2.
 */
final class Trigonometry {
  /** The angles from 0 to pi/2, in twelfths of pi, whose squared sine is 0/4, 1/4, ..., 4/4. */
  private static final List<Integer> SPECIAL_TWELFTHS = List.of(0, 2, 3, 4, 6);

  private static final Term PI = Term.ofAtom(Expr.PI);

  private final Atoms atoms;
  private final TermArithmetic arithmetic;

  Trigonometry(Atoms atoms, TermArithmetic arithmetic) {
    this.atoms = atoms;
    this.arithmetic = arithmetic;
  }

  Term sin(Term angle) {
    return shiftedSine(angle, 0);
  }

  Term cos(Term angle) {
    return shiftedSine(angle, 1);
  }

  /** sin(angle + quarterTurns * pi/2). */
  private Term shiftedSine(Term angle, int quarterTurns) {
    List<Term> rest = new ArrayList<>();
    BigInteger quarters = BigInteger.valueOf(quarterTurns);
    for (Term summand : arithmetic.expand(angle)) {
      rest.add(summand);
      if (summand.monomial().equals(PI.monomial())) {
        BigInteger whole = summand.coefficient().multiply(Rational.TWO).floor();
        quarters = quarters.add(whole);
        rest.add(PI.scale(Rational.of(whole.negate(), BigInteger.TWO)));
      }
    }
    Term reduced = arithmetic.add(rest);
    Term value = quarters.testBit(0) ? reducedCos(reduced) : reducedSin(reduced);
    return quarters.testBit(1) ? value.negate() : value;
  }

  private Term reducedSin(Term angle) {
    int special = specialIndex(angle);
    return special >= 0 ? root(Rational.of(special, 4)) : odd(Op.SIN, angle);
  }

  private Term reducedCos(Term angle) {
    int special = specialIndex(angle);
    if (special >= 0) {
      return root(Rational.of(4 - special, 4));
    }
    Expr argument = (angle.coefficient().signum() < 0 ? angle.negate() : angle).toExpr();
    Term cosine = atoms.opaque(argument.apply(Op.COS));
    Term sineSquared = arithmetic.power(odd(Op.SIN, angle), Rational.TWO);
    Polynomial square = Polynomial.of(List.of(Term.ONE, sineSquared.negate()));
    for (Monomial.Power power : cosine.monomial().powers()) {
      atoms.relate(power.base(), new Expansion(Rational.TWO, square));
    }
    return cosine;
  }

  Term asin(Term sine) {
    return inverse(Op.ASIN, sine, arithmetic.power(sine, Rational.TWO));
  }

  Term acos(Term cosine) {
    return arithmetic.add(
        List.of(atoms.opaque(Expr.PI).scale(Rational.HALF), asin(cosine).negate()));
  }

  Term atan(Term tangent) {
    Term square = arithmetic.power(tangent, Rational.TWO);
    Rational t = square.coefficient();
    Term sineSquared = new Term(t.divide(t.add(Rational.ONE)), square.monomial());
    return inverse(Op.ATAN, tangent, sineSquared);
  }

  /** An inverse function, given the squared sine of its result wherever that is rational. */
  private Term inverse(Op function, Term argument, Term sineSquared) {
    int sign = argument.coefficient().signum();
    // The square of |x|/x is rational too, but its sign is not known.
    boolean signKnown = atoms.isNonnegative(argument.scale(Rational.of(sign)));
    for (int i = 0; signKnown && i < SPECIAL_TWELFTHS.size(); i++) {
      if (sineSquared.equals(Term.of(Rational.of(i, 4)))) {
        return atoms.opaque(Expr.PI).scale(Rational.of((long) sign * SPECIAL_TWELFTHS.get(i), 12));
      }
    }
    return odd(function, argument);
  }

  private static int specialIndex(Term angle) {
    for (int i = 0; i < SPECIAL_TWELFTHS.size(); i++) {
      if (angle.equals(PI.scale(Rational.of(SPECIAL_TWELFTHS.get(i), 12)))) {
        return i;
      }
    }
    return -1;
  }

  private Term root(Rational radicand) {
    return arithmetic.power(Term.of(radicand), Rational.HALF);
  }

  private Term odd(Op function, Term argument) {
    return argument.coefficient().signum() < 0
        ? odd(function, argument.negate()).negate()
        : atoms.opaque(argument.toExpr().apply(function));
  }
}
