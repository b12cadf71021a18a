package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The envelopes of products and quotients, composed with their operands' estimators. */
final class Bivariate {
  private Bivariate() {}

  /**
   * Equation 25: the planes {@code a*u + b*v - a*b}, at which {@code (u - b)*(v - a)} has a sign.
   */
  static List<Expr> product(Operand u, Operand v, Curvature side) {
    List<Expr> planes = new ArrayList<>();
    for (Curvature end : List.of(Curvature.CONVEX, Curvature.CONCAVE)) {
      Optional<Rational> a = v.range().end(end);
      Optional<Rational> b = u.range().end(side == Curvature.CONVEX ? end : end.opposite());
      if (a.isPresent() && b.isPresent()) {
        Rational corner = a.get().multiply(b.get()).negate();
        double area = u.range().hull().width() * v.range().hull().width();
        double scale = Math.min(Math.abs(corner.estimate()), Double.isNaN(area) ? 0 : area);
        plane(u, a.get(), v, b.get(), ShortDecimals.safe(Expr.of(corner), scale, side), side)
            .ifPresent(planes::add);
      }
    }
    return planes;
  }

  /**
   * Zamora and Grossmann's {@code (u + r)^2/(k*v)}, with {@code r = sqrt(uL*uU)}: the curved part
   * of the convex envelope of u/v for u at least 0 and v above 0, which Lemma 1 prefers to the
   * planes. Other signs are mirror images.
   */
  static Optional<Expr> fraction(Operand u, Operand v, Curvature side) {
    int uSign = u.range().sign();
    int vSign = v.range().sign();
    if (uSign * vSign != (side == Curvature.CONVEX ? 1 : -1) || !u.range().isBounded()) {
      return Optional.empty();
    }
    Operand top = uSign > 0 ? u : u.negate();
    Operand bottom = vSign > 0 ? v : v.negate();
    Rational lo = top.range().lower().orElseThrow();
    Rational hi = top.range().upper().orElseThrow();
    Optional<Expr> numerator = top.estimator(Curvature.CONVEX).filter(e -> !e.isConstant());
    Optional<Expr> denominator = bottom.estimator(Curvature.CONCAVE).filter(e -> !e.isConstant());
    double root = Math.sqrt(lo.estimate()) * Math.sqrt(hi.estimate());
    if (lo.equals(hi) || numerator.isEmpty() || denominator.isEmpty() || !Double.isFinite(root)) {
      return Optional.empty();
    }
    Rational r = lo.isZero() ? lo : ShortDecimals.nearest(root, root);
    // The parabola (u + r)^2/k is under u between two ends at which it is.
    Rational weight = hi.divide(hi.add(r).pow(2));
    weight = lo.isZero() ? weight : weight.min(lo.divide(lo.add(r).pow(2)));
    Expr shifted = numerator.get().add(Expr.of(r));
    Expr square = (numerator.get().equals(top.expr()) ? shifted : shifted.max(Expr.ZERO)).pow(2);
    return ShortDecimals.atMost(Expr.of(weight), weight.estimate())
        .map(c -> side.orient(square.divide(denominator.get()).multiply(c)));
  }

  /** An estimator of {@code a*u + b*v + c}. */
  static Optional<Expr> plane(
      Operand u, Rational a, Operand v, Rational b, Optional<Rational> c, Curvature side) {
    Optional<Expr> first = u.times(a, side);
    Optional<Expr> second = v.times(b, side);
    if (first.isEmpty() || second.isEmpty() || c.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> terms = new ArrayList<>(List.of(first.get(), second.get()));
    Expr constant = Expr.of(c.get());
    // An operand with a constant estimator adds its digits to the constant.
    Expr folded = Expr.sum(terms.stream().filter(Expr::isNumber).toList()).add(constant);
    terms.removeIf(Expr::isNumber);
    double scale = Math.abs(folded.value().estimate()) / 10;
    terms.add(
        folded.equals(constant)
            ? constant
            : ShortDecimals.safe(folded, scale, side).map(Expr::of).orElse(folded));
    return Optional.of(Expr.sum(terms));
  }
}
