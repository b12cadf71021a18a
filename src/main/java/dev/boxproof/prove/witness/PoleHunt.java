package dev.boxproof.prove.witness;

import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.guess.Chords;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Follows a denominator's change of sign to an exact zero, or else to two points astride it. */
final class PoleHunt {
  private final Refuter refuter;
  private final Landscape landscape;

  PoleHunt(Refuter refuter, Landscape landscape) {
    this.refuter = refuter;
    this.landscape = landscape;
  }

  boolean run(Expr denominator, List<Domain> openBoxes) {
    List<double[]> points = new ArrayList<>(landscape.points());
    for (Domain box : openBoxes) {
      Sampler sampler = new Sampler(box);
      points.addAll(List.of(sampler.lower(), sampler.upper(), sampler.next()));
    }
    landscape.survey(denominator).lowestPoint().ifPresent(points::add);
    landscape.survey(denominator.negate()).lowestPoint().ifPresent(points::add);
    points.removeIf(
        p -> !Arrays.stream(p).allMatch(Double::isFinite) || !landscape.sampler().isFeasible(p));
    for (Expr factor : ProductForm.of(denominator).factors().keySet()) {
      ToDoubleFunction<double[]> f = landscape.estimator(factor);
      List<double[]> below = points.stream().filter(p -> f.applyAsDouble(p) < 0).limit(3).toList();
      List<double[]> above = points.stream().filter(p -> f.applyAsDouble(p) > 0).limit(3).toList();
      for (double[] a : below) {
        if (above.stream().anyMatch(b -> between(factor, f, a, b))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean between(
      Expr factor, ToDoubleFunction<double[]> f, double[] negative, double[] positive) {
    // Changing one coordinate at a time leaves a crossing along an axis, with the others simple.
    double[] a = rounded(negative, p -> f.applyAsDouble(p) < 0);
    double[] target = rounded(positive, p -> f.applyAsDouble(p) > 0);
    double[] b = a;
    int axis = -1;
    while (f.applyAsDouble(b) < 0) {
      a = b;
      b = a.clone();
      axis++;
      b[axis] = target[axis];
    }
    double[] left = a;
    double[] right = b;
    for (int i = 0; i < 200; i++) {
      double[] middle = Chords.between(left, right, 0.5);
      left = f.applyAsDouble(middle) < 0 ? middle : left;
      right = f.applyAsDouble(middle) < 0 ? right : middle;
    }
    return refuter.offerNear(right)
        || solvesExactly(factor, right, landscape.domain().variables().get(axis))
        || refuter.offerNear(
            Witness.Kind.POLE, Chords.between(left, a, 0.02), Chords.between(right, b, 0.02))
        || refuter.offerNear(Witness.Kind.POLE, a, b)
        || refuter.offerNear(Witness.Kind.POLE, negative, positive);
  }

  private double[] rounded(double[] point, Predicate<double[]> keepsSide) {
    for (Point near : refuter.near(point)) {
      double[] estimate =
          near.coordinates().values().stream().mapToDouble(Rational::estimate).toArray();
      if (keepsSide.test(estimate)) {
        return estimate;
      }
    }
    return point;
  }

  /** One exact Newton step finds the zero of a factor that is affine in the variable. */
  private boolean solvesExactly(Expr factor, double[] zero, Variable axis) {
    Expr step = factor.divide(new Derivatives().partial(factor, axis.symbol()));
    for (Point near : refuter.near(zero)) {
      Expr correction = step.substitute(near.substitution());
      if (correction.isNumber()) {
        Map<String, Rational> moved = new LinkedHashMap<>(near.coordinates());
        moved.merge(axis.name(), correction.value(), Rational::subtract);
        if (refuter.offer(List.of(new Point(moved)))) {
          return true;
        }
      }
    }
    return false;
  }
}
