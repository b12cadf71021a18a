package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.prove.guess.ExactMinimizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Guesses closed forms for the zeros of expressions. The rules that use them check them. */
final class Roots {
  private Roots() {}

  /** The value of a variable that makes e zero, if e is affine in it. */
  static Optional<Expr> ofAffine(Expr e, Expr variable) {
    Expr slope = new Derivatives().partial(e, variable);
    boolean affine = !slope.isZero() && !slope.variables().contains(variable) && !Kinks.occurIn(e);
    return affine
        ? Optional.of(e.substitute(variable, Expr.ZERO).negate().divide(slope))
        : Optional.empty();
  }

  /** The same, or if the variable occurs once, by undoing the operations on it in turn. */
  static Optional<Expr> of(Expr e, Expr variable) {
    return ofAffine(e, variable).or(() -> isolate(e, Expr.ZERO, variable));
  }

  private static Optional<Expr> isolate(Expr side, Expr value, Expr variable) {
    if (side.equals(variable)) {
      return Optional.of(value);
    }
    List<Expr> holders =
        side.args().stream().filter(arg -> arg.variables().contains(variable)).toList();
    if (holders.size() != 1) {
      return Optional.empty();
    }
    Expr inner = holders.get(0);
    List<Expr> others = new ArrayList<>(side.args());
    boolean first = others.indexOf(inner) == 0;
    others.remove(inner);
    Expr other = Expr.sum(others);
    Expr undone =
        switch (side.op()) {
          case SUM -> value.subtract(other);
          case NEGATE -> value.negate();
          case MULTIPLY -> value.divide(other);
          case DIVIDE -> first ? value.multiply(other) : other.divide(value);
          case POWER ->
              first
                  ? value.pow(Expr.ONE.divide(other))
                  : value.apply(Op.LOG).divide(other.apply(Op.LOG));
          case SQRT -> value.pow(2);
          case EXP -> value.apply(Op.LOG);
          case LOG -> value.apply(Op.EXP);
          default -> null;
        };
    return undone == null ? Optional.empty() : isolate(inner, undone, variable);
  }

  /** An exact zero, within its range, of an expression in one variable. */
  static Optional<Expr> within(Variable range, Expr e, Session session) {
    Expr x = range.symbol();
    Predicate<Expr> isZero =
        root ->
            Constants.isDefined(root)
                && Constants.sign(e.substitute(x, root)).orElse(1) == 0
                && range.boundsOn(root).stream()
                    .allMatch(b -> Constants.holds(Constraint.sign(b.expr(), true)));
    return of(e, x)
        .filter(isZero)
        .or(() -> of(e, x).map(Expr::negate).filter(isZero))
        .or(
            () ->
                ExactMinimizer.of(session.landscape(Domain.of(range)), e.pow(2))
                    .map(p -> p.get(0))
                    .filter(isZero));
  }
}
