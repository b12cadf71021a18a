package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Bilinear;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.tactic.Estimate.Terms;
import dev.boxproof.rules.Monotone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of {@link Estimates} for an estimator that is curved in those of the operands. */
final class MonotoneEstimates {
  private MonotoneEstimates() {}

  /** h(A) against h(u), where h is monotone, or even and A estimates |u|. */
  static @Nullable Proof ofFunction(Estimate estimate) {
    Scaled estimator = Scaled.of(estimate.estimator());
    Scaled function = Scaled.of(estimate.function());
    Expr f = function.core();
    if (f.op() != estimator.core().op()
        || f.op() == Op.SUM
        || f.op().isPiecewise()
        || !Estimate.cancels(estimator.factor().add(function.factor()))) {
      return null;
    }
    int index = f.arg(0).isConstant() ? 1 : 0;
    Expr u = f.arg(index);
    Expr a = estimator.core().arg(index);
    Expr t = Expr.variable(Ranges.freshName(estimate.goal().domain()));
    Expr h = f.substitute(u, t);
    if (!h.variables().equals(List.of(t)) || !h.substitute(t, a).equals(estimator.core())) {
      return null;
    }
    Proof proof = compare(estimate, estimator.factor().multiply(h), t, a, u);
    Expr core = Scaled.of(u).core();
    boolean even = f.op() == Op.COSH || (f.op() == Op.POWER && f.arg(1).isInteger());
    if (proof != null || !even || Scaled.of(a).core().op() != Op.MAX || core.op() == Op.ABS) {
      return proof;
    }
    Expr folded = estimate.function().substitute(core, core.apply(Op.ABS));
    return estimate.asSumOf(
        List.of(estimate.estimator().add(folded), estimate.function().subtract(folded)));
  }

  /** Proves a margin that equals g(a) - g(u). */
  private static @Nullable Proof compare(Estimate estimate, Expr g, Expr t, Expr a, Expr u) {
    boolean above = Double.isFinite(estimate.meanSlack(a.subtract(u)));
    Expr outer = above ? g : g.negate();

    for (Variable range : ranges(estimate, t.name(), a, u)) {
      Monotone rule = above ? new Monotone(a, u, range, outer) : new Monotone(u, a, range, outer);
      Proof proof =
          Slopes.looksIncreasing(outer, range, estimate.session())
              ? estimate.regroup(rule.difference(), (goal, s) -> s.apply(goal, rule))
              : null;
      if (proof != null) {
        return proof;
      }
    }
    return null;
  }

  /**
   * The intervals on which the language's functions are monotone, and then the one that is seen.
   */
  private static List<Variable> ranges(Estimate estimate, String name, Expr a, Expr u) {
    Bound zero = Bound.closed(Expr.ZERO);
    Bound nearZero = new Bound(Expr.ZERO, true);
    List<List<Bound>> ends =
        new ArrayList<>(
            List.of(
                List.of(Bound.INFINITE, Bound.INFINITE),
                List.of(zero, Bound.INFINITE),
                List.of(nearZero, Bound.INFINITE),
                List.of(Bound.INFINITE, zero),
                List.of(Bound.INFINITE, nearZero),
                List.of(closed(-1), closed(1))));
    Enclosures box = estimate.session().subdivisions().over(estimate.goal().domain());
    Interval seen = box.of(a).hull(box.of(u));
    if (seen.isBounded()) {
      ends.add(List.of(closed(seen.lo()), closed(seen.hi())));
    }
    return ends.stream().map(pair -> new Variable(name, pair.get(0), pair.get(1), false)).toList();
  }

  private static Bound closed(double end) {
    return Bound.closed(Expr.of(Rational.ofDouble(end)));
  }

  /**
   * {@code c*N^2/Q} under {@code m*p/q}, where N is at most p + r and Q at least q. The margin is
   * {@code (m*p - c*(p + r)^2)/q + c*((p + r)^2 - N^2)/q + c*N^2*(Q - q)/(q*Q)}.
   */
  static @Nullable Proof ofFraction(Estimate estimate) {
    Scaled estimator = Scaled.of(estimate.estimator());
    Scaled function = Scaled.of(estimate.function());
    if (estimator.core().op() != Op.DIVIDE || function.core().op() != Op.DIVIDE) {
      return null;
    }
    Expr square = estimator.core().arg(0);
    if (square.op() != Op.POWER
        || !square.arg(1).equals(Expr.of(2))
        || function.core().arg(0).isConstant()) {
      return null;
    }
    Bilinear quotient = Bilinear.of(function.core());
    Rational top = Rational.of(estimate.landscape().sign(quotient.left()));
    Rational bottom = Rational.of(estimate.landscape().sign(quotient.right().arg(1)));
    Expr p = quotient.left().multiply(top);
    Expr q = quotient.right().arg(1).multiply(bottom);
    Expr m = function.factor().multiply(quotient.factor()).multiply(top.multiply(bottom));
    Expr c = estimator.factor().negate();
    Expr n = square.arg(0);
    Expr bigQ = estimator.core().arg(1);
    Expr shifted = n.op() == Op.MAX && n.arg(1).isZero() ? n.arg(0) : n;
    Proof proof = null;
    for (Expr r : m.isZero() ? List.<Expr>of() : List.of(Terms.of(shifted).constant(), Expr.ZERO)) {
      Expr exact = p.add(r).pow(2);
      List<Expr> parts =
          new ArrayList<>(List.of(m.multiply(p).subtract(c.multiply(exact)).divide(q)));

      if (!exact.equals(square)) {
        parts.add(c.multiply(exact.subtract(square).divide(q)));
      }
      if (!bigQ.equals(q)) {
        parts.add(c.multiply(square).multiply(bigQ.subtract(q)).divide(q.multiply(bigQ)));
      }
      proof = proof != null ? proof : estimate.asSumOf(parts);
    }
    return proof;
  }
}
