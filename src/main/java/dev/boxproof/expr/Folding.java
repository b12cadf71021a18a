package dev.boxproof.expr;

import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The simplifications made as a node is built. Each keeps the value and the domain.
 *
 * <p>Certificates depend on the exact shapes made here, so they are part of the certificate format.
 */
final class Folding {
  /** Constants that would grow past this many bits stay unevaluated. */
  private static final long MAX_BITS = 1 << 16;

  private Folding() {}

  static Expr build(Op op, List<Expr> args) {
    if (op != Op.SUM && args.size() != arity(op)) {
      throw new IllegalArgumentException(
          op.label() + " does not take " + args.size() + " arguments");
    }
    return switch (op) {
      case NUMBER, VARIABLE -> throw new IllegalArgumentException(op.label() + " needs a label");
      case PI, SELECT -> Expr.node(op, args);
      case SUM -> sum(args);
      case NEGATE -> scale(Rational.MINUS_ONE, args.get(0));
      case MULTIPLY -> multiply(args.get(0), args.get(1));
      case DIVIDE -> divide(args.get(0), args.get(1));
      case POWER -> power(args.get(0), args.get(1));
      case MIN, MAX -> extremum(op, args.get(0), args.get(1));
      case SQRT, EXP, LOG, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH, ABS -> {
        Expr x = args.get(0);
        Optional<Rational> exact = x.isNumber() ? exactValue(op, x.value()) : Optional.empty();
        yield exact.isPresent() ? Expr.of(exact.get()) : Expr.node(op, args);
      }
    };
  }

  private static int arity(Op op) {
    return switch (op) {
      case NUMBER, PI, VARIABLE -> 0;
      case SUM, MULTIPLY, DIVIDE, POWER, MIN, MAX -> 2;
      case SELECT -> 3;
      case NEGATE, SQRT, EXP, LOG, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH, ABS -> 1;
    };
  }

  /** The numbers among the terms are added up at the place of the first. */
  static Expr sum(List<Expr> terms) {
    List<Expr> kept = new ArrayList<>(terms.size());
    Rational constant = Rational.ZERO;
    int place = -1;
    for (Expr term : terms) {
      if (term.isNumber() && (place < 0 || fits(constant, term.value()))) {
        constant = constant.add(term.value());
        place = place < 0 ? kept.size() : place;
      } else {
        kept.add(term);
      }
    }
    if (!constant.isZero() || kept.isEmpty()) {
      kept.add(Math.max(place, 0), Expr.of(constant));
    }
    return kept.size() == 1 ? kept.get(0) : Expr.node(Op.SUM, kept);
  }

  private static Expr multiply(Expr a, Expr b) {
    if (a.isNumber()) {
      return scale(a.value(), b);
    }
    if (b.isNumber()) {
      return scale(b.value(), a);
    }
    return a.equals(b) ? power(a, Expr.of(2)) : Expr.node(Op.MULTIPLY, List.of(a, b));
  }

  private static Expr scale(Rational factor, Expr e) {
    if (factor.equals(Rational.ONE)) {
      return e;
    }
    if (factor.isZero() && e.isTotal()) {
      return Expr.ZERO;
    }
    if (e.isNumber() && fits(factor, e.value())) {
      return Expr.of(factor.multiply(e.value()));
    }
    if (e.op() == Op.NEGATE) {
      return scale(factor.negate(), e.arg(0));
    }
    if (e.op() == Op.MULTIPLY && e.arg(0).isNumber() && fits(factor, e.arg(0).value())) {
      return scale(factor.multiply(e.arg(0).value()), e.arg(1));
    }
    return factor.equals(Rational.MINUS_ONE)
        ? Expr.node(Op.NEGATE, List.of(e))
        : Expr.node(Op.MULTIPLY, List.of(Expr.of(factor), e));
  }

  private static Expr divide(Expr a, Expr b) {
    return b.isNumber() && !b.isZero()
        ? scale(b.value().reciprocal(), a)
        : Expr.node(Op.DIVIDE, List.of(a, b));
  }

  private static Expr power(Expr base, Expr exponent) {
    if (exponent.equals(Expr.ONE)) {
      return base;
    }
    if (exponent.isZero() && base.isTotal()) {
      return Expr.ONE;
    }
    Optional<Rational> exact =
        base.isNumber() && exponent.isNumber()
            ? exactPower(base.value(), exponent.value())
            : Optional.empty();
    return exact.isPresent() ? Expr.of(exact.get()) : Expr.node(Op.POWER, List.of(base, exponent));
  }

  private static Optional<Rational> exactPower(Rational base, Rational exponent) {
    if (base.isZero()) {
      return exponent.signum() > 0 ? Optional.of(base) : Optional.empty();
    }
    if (base.equals(Rational.ONE)) {
      return Optional.of(base);
    }
    if (exponent.bitLength() > 30) {
      return Optional.empty();
    }
    int times = exponent.numerator().intValueExact();
    Optional<Rational> root =
        exponent.isInteger()
            ? Optional.of(base)
            : base.exactRoot(exponent.denominator().intValueExact());
    return root.isPresent() && (long) root.get().bitLength() * Math.abs(times) <= MAX_BITS
        ? Optional.of(root.get().pow(times))
        : Optional.empty();
  }

  private static Expr extremum(Op op, Expr a, Expr b) {
    if (a.isNumber() && b.isNumber()) {
      return Expr.of(op == Op.MIN ? a.value().min(b.value()) : a.value().max(b.value()));
    }
    return a.equals(b) ? a : Expr.node(op, List.of(a, b));
  }

  private static Optional<Rational> exactValue(Op function, Rational x) {
    if (function == Op.ABS) {
      return Optional.of(x.abs());
    }
    if (function == Op.SQRT) {
      return x.exactRoot(2);
    }
    if (function == Op.LOG || function == Op.ACOS) {
      return x.equals(Rational.ONE) ? Optional.of(Rational.ZERO) : Optional.empty();
    }
    boolean oneAtZero = function == Op.EXP || function == Op.COS || function == Op.COSH;
    return x.isZero() ? Optional.of(oneAtZero ? Rational.ONE : x) : Optional.empty();
  }

  private static boolean fits(Rational a, Rational b) {
    return Math.min(a.bitLength(), b.bitLength()) <= 1 || a.bitLength() + b.bitLength() <= MAX_BITS;
  }
}
