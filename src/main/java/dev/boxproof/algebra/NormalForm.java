package dev.boxproof.algebra;

import dev.boxproof.algebra.Monomial.Power;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Exact normal forms: rational functions of atoms, with powers of one nonnegative base merged,
 * exponentials merged, logarithms of products split and radicals reduced. Not thread-safe.
 *
 * <p>A form equals its expression at every point where all the expressions given to this instance
 * have a value and the assumed signs hold. No sign is ever guessed: {@code sqrt(x^2)} is {@code
 * abs(x)} until x is assumed nonnegative. A form that is zero proves an identity; one that is not
 * proves nothing. Every method throws {@link NoNormalFormException} past the cap on size.
 */
public final class NormalForm {
  /** The operations on coefficients that one instance may spend. */
  public static final long MAX_OPERATIONS = 400_000;

  final Work work;
  final Atoms atoms;
  final TermArithmetic arithmetic;
  private final Trigonometry trigonometry;
  private final Map<Expr, Term> forms = new HashMap<>();

  public NormalForm() {
    this(MAX_OPERATIONS);
  }

  public NormalForm(long operations) {
    work = new Work(operations);
    atoms = new Atoms(work);
    arithmetic = new TermArithmetic(atoms, work);
    trigonometry = new Trigonometry(this);
  }

  /** Takes it as known that an expression is nonnegative, or positive if strict. */
  public void assume(Expr nonnegative, boolean strict) {
    if (atoms.assume(of(nonnegative), strict)) {
      forms.clear();
      atoms.wishes().clear();
    }
  }

  /** The expressions whose signs, had they been assumed, would have allowed more to cancel. */
  public List<Expr> wishes() {
    return List.copyOf(atoms.wishes());
  }

  public Term of(Expr e) {
    for (Expr node : Graph.nodes(List.of(e), forms::containsKey)) {
      work.spend(1);
      forms.put(node, convert(node));
    }
    return known(e);
  }

  /** The summands of a form with its numerator multiplied out. */
  public List<Term> summands(Term term) {
    return term.isZero() ? List.of() : arithmetic.expand(term);
  }

  /** The sign of a form if it is evident from its atoms and is not zero; otherwise 0. */
  public int strictSign(Term term) {
    int sign = term.coefficient().signum();
    return atoms.isNonzero(term) && atoms.isNonnegative(term.scale(Rational.of(sign))) ? sign : 0;
  }

  private Term known(Expr e) {
    return Objects.requireNonNull(forms.get(e));
  }

  private Term convert(Expr node) {
    List<Term> args = new ArrayList<>(node.args().size());
    for (Expr arg : node.args()) {
      args.add(known(arg));
    }
    Term u = args.isEmpty() ? Term.ZERO : args.get(0);
    return switch (node.op()) {
      case NUMBER, PI, VARIABLE -> atoms.opaque(node);
      case SUM -> arithmetic.add(args);
      case NEGATE -> u.negate();
      case MULTIPLY -> arithmetic.multiply(u, args.get(1));
      case DIVIDE -> divide(u, args.get(1));
      case POWER -> power(u, args.get(1));
      case SQRT -> arithmetic.power(u, Rational.HALF);
      case EXP -> exp(u);
      case LOG -> log(u);
      case SIN -> trigonometry.sin(u);
      case COS -> trigonometry.cos(u);
      case TAN -> divide(trigonometry.sin(u), trigonometry.cos(u));
      case ASIN -> trigonometry.principalAngle(node, Op.SIN).orElseGet(() -> trigonometry.asin(u));
      case ACOS -> trigonometry.principalAngle(node, Op.COS).orElseGet(() -> trigonometry.acos(u));
      case ATAN -> trigonometry.principalAngle(node, Op.TAN).orElseGet(() -> trigonometry.atan(u));
      case SINH -> mean(exp(u), exp(u.negate()).negate());
      case COSH -> mean(exp(u), exp(u.negate()));
      case TANH -> divide(mean(exp(u), exp(u.negate()).negate()), mean(exp(u), exp(u.negate())));
      case ABS -> arithmetic.magnitudePower(u, Rational.ONE);
      case MIN -> max(u.negate(), args.get(1).negate()).negate();
      case MAX -> max(u, args.get(1));
      case SELECT -> throw new NoNormalFormException("a kink has no derivative");
    };
  }

  private Term divide(Term a, Term b) {
    return arithmetic.multiply(a, arithmetic.power(b, Rational.MINUS_ONE));
  }

  private Term mean(Term a, Term b) {
    return arithmetic.add(List.of(a, b)).scale(Rational.HALF);
  }

  private Term max(Term a, Term b) {
    Term distance = arithmetic.magnitudePower(mean(a, b.negate()), Rational.ONE);
    return arithmetic.add(List.of(mean(a, b), distance));
  }

  private Term power(Term base, Term exponent) {
    if (exponent.monomial().isOne()) {
      return arithmetic.power(base, exponent.coefficient());
    }
    if (strictSign(base) > 0) {
      return exp(arithmetic.multiply(exponent, log(base)));
    }
    if (base.isZero()) {
      return Term.ZERO;
    }
    atoms.wishes().add(base.toExpr());
    Expr power = base.toExpr().pow(exponent.toExpr());
    if (power.op() != Op.POWER || power.arg(1).isNumber()) {
      throw new NoNormalFormException("an exponent is not in lowest terms");
    }
    return atoms.opaque(power);
  }

  /** exp(c1 m1 + c2 m2) is exp(m1)^c1 exp(m2)^c2, and exp(log a) is a. */
  private Term exp(Term argument) {
    Term product = Term.ONE;
    for (Term summand : summands(argument)) {
      Expr unit = summand.monomial().toExpr();
      boolean negated = unit.op() == Op.NEGATE && unit.arg(0).op() == Op.LOG;
      Expr logarithm = negated ? unit.arg(0) : unit;
      Term factor =
          logarithm.op() == Op.LOG
              ? arithmetic.power(of(logarithm.arg(0)), negated ? Rational.MINUS_ONE : Rational.ONE)
              : atoms.opaque(unit.apply(Op.EXP));
      product = arithmetic.multiply(product, arithmetic.power(factor, summand.coefficient()));
    }
    return product;
  }

  /** The argument is positive, so no factor vanishes and each magnitude has a logarithm. */
  private Term log(Term argument) {
    if (argument.isZero()) {
      throw new NoNormalFormException("a logarithm's argument is zero");
    }
    Monomial magnitude = arithmetic.magnitude(argument);
    arithmetic.wishAway(magnitude);
    List<Term> summands = new ArrayList<>();
    for (Power power : magnitude.powers()) {
      Expr atom = power.base();
      Term logarithm = atom.op() == Op.EXP ? of(atom.arg(0)) : atoms.opaque(atom.apply(Op.LOG));
      summands.add(logarithm.scale(power.exponent()));
    }
    return arithmetic.add(summands);
  }
}
