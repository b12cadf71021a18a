package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The envelopes of {@code abs}, {@code min} and {@code max}, composed with their operands'. */
final class Kinks {
  private Kinks() {}

  static List<Expr> absolute(Expr node, Operand u, Curvature side) {
    if (side == Curvature.CONVEX && AffineForm.isAffine(u.expr())) {
      return List.of(node);
    }
    int sign = u.range().sign();
    if (sign != 0) {
      return u.times(Rational.of(sign), side).stream().toList();
    }
    if (side == Curvature.CONVEX) {
      List<Expr> pieces = extremum(Op.MAX, u, u.negate(), side);
      pieces.add(Expr.ZERO);
      return pieces;
    }
    if (!u.range().isBounded()) {
      return List.of();
    }
    Expr lo = Expr.of(u.range().lower().orElseThrow());
    Expr hi = Expr.of(u.range().upper().orElseThrow());
    return Line.through(lo, lo.negate(), hi, hi, side).flatMap(line -> line.at(u, side)).stream()
        .toList();
  }

  /** The estimators of {@code min(u, v)} or {@code max(u, v)}. */
  static List<Expr> extremum(Op op, Operand u, Operand v, Curvature side) {
    Curvature own = op == Op.MAX ? Curvature.CONVEX : Curvature.CONCAVE;
    List<Expr> pieces = new ArrayList<>();
    if (side == own) {
      u.estimator(side).ifPresent(pieces::add);
      v.estimator(side).ifPresent(pieces::add);
    } else if (u.range().hull().lo() >= v.range().hull().hi()) {
      (op == Op.MAX ? u : v).estimator(side).ifPresent(pieces::add);
    } else if (u.range().hull().hi() <= v.range().hull().lo()) {
      (op == Op.MAX ? v : u).estimator(side).ifPresent(pieces::add);
    } else if (u.range().isBounded() && v.range().isBounded()) {
      // The envelope is the two planes that meet between the corners (uL, vU) and (uU, vL).
      for (Curvature end : List.of(Curvature.CONVEX, Curvature.CONCAVE)) {
        Rational a = edgeSlope(op, u.range(), v.range().end(end).orElseThrow());
        Rational b = edgeSlope(op, v.range(), u.range().end(end).orElseThrow());
        Bivariate.plane(u, a, v, b, cornerIntercept(op, u, a, v, b, side), side)
            .ifPresent(pieces::add);
      }
    }
    return pieces;
  }

  private static Rational edgeSlope(Op op, Range range, Rational other) {
    Rational lo = range.lower().orElseThrow();
    Rational hi = range.upper().orElseThrow();
    if (lo.equals(hi)) {
      return Rational.ZERO;
    }
    Rational rise = value(op, hi, other).subtract(value(op, lo, other));
    return ShortDecimals.nearest(rise.divide(hi.subtract(lo)).estimate(), 0.1);
  }

  private static Optional<Rational> cornerIntercept(
      Op op, Operand u, Rational a, Operand v, Rational b, Curvature side) {
    List<Expr> excesses = new ArrayList<>();
    for (Curvature uEnd : Curvature.values()) {
      for (Curvature vEnd : Curvature.values()) {
        Rational x = u.range().end(uEnd).orElseThrow();
        Rational y = v.range().end(vEnd).orElseThrow();
        excesses.add(Expr.of(value(op, x, y).subtract(a.multiply(x)).subtract(b.multiply(y))));
      }
    }
    Expr worst = Pieces.best(side.opposite(), excesses).orElseThrow();
    return ShortDecimals.safe(worst, u.range().hull().hull(v.range().hull()).width(), side);
  }

  private static Rational value(Op op, Rational x, Rational y) {
    return op == Op.MAX ? x.max(y) : x.min(y);
  }
}
