package dev.boxproof.algebra;

import dev.boxproof.algebra.Atoms.Expansion;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Normal forms of the circular functions: their symmetries, shifts by multiples of pi/2, values at
 * multiples of pi/4 and pi/6 and at their inverses, and cos^2 = 1 - sin^2.
 */
final class Trigonometry {
  /** The angles from 0 to pi/2, in twelfths of pi, whose squared sine is 0/4, 1/4, ..., 4/4. */
  private static final List<Integer> SPECIAL_TWELFTHS = List.of(0, 2, 3, 4, 6);

  private static final Term PI = Term.ofAtom(Expr.PI);

  private final NormalForm form;
  private final Atoms atoms;
  private final TermArithmetic arithmetic;

  Trigonometry(NormalForm form) {
    this.form = form;
    atoms = form.atoms;
    arithmetic = form.arithmetic;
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
    Term value = atInverse(reduced, quarters.testBit(0));
    if (value == null) {
      value = quarters.testBit(0) ? reducedCos(reduced) : reducedSin(reduced);
    }
    return quarters.testBit(1) ? value.negate() : value;
  }

  /** The sine or cosine of plus or minus asin(u) or atan(u), whose cosines are never negative. */
  private @Nullable Term atInverse(Term angle, boolean cosine) {
    Expr signed = angle.toExpr();
    Expr call = signed.op() == Op.NEGATE ? signed.arg(0) : signed;
    if (call.op() != Op.ASIN && call.op() != Op.ATAN) {
      return null;
    }
    Expr u = signed.equals(call) ? call.arg(0) : call.arg(0).negate();
    if (call.op() == Op.ASIN) {
      return form.of(cosine ? Expr.ONE.subtract(u.pow(2)).apply(Op.SQRT) : u);
    }
    return form.of((cosine ? Expr.ONE : u).divide(Expr.ONE.add(u.pow(2)).apply(Op.SQRT)));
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

  /** The angle a of {@code inverse(function(a))}, if a is known to be in the inverse's range. */
  Optional<Term> principalAngle(Expr inverse, Op function) {
    if (inverse.arg(0).op() != function) {
      return Optional.empty();
    }
    Expr angle = inverse.arg(0).arg(0);
    Expr least = function == Op.COS ? Expr.ZERO : Expr.PI.multiply(Rational.HALF.negate());
    boolean inRange = true;
    for (Expr room : List.of(angle.subtract(least), least.add(Expr.PI).subtract(angle))) {
      if (!atoms.isNonnegative(form.of(room))) {
        atoms.wishes().add(room);
        inRange = false;
      }
    }
    return inRange ? Optional.of(form.of(angle)) : Optional.empty();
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
