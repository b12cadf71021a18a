package dev.boxproof.prove.witness;

import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.guess.Chords;
import dev.boxproof.prove.guess.Landscape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Looks for two points whose values a transformation fails to keep in order. */
final class OrderHunt {
  private static final int MAX_PAIRS = 4;

  private final Refuter refuter;
  private final Landscape landscape;
  private final Expr function;
  private final Transform transform;

  OrderHunt(Refuter refuter, Landscape landscape, Expr function, Transform transform) {
    this.refuter = refuter;
    this.landscape = landscape;
    this.function = function;
    this.transform = transform;
  }

  boolean run() {
    ToDoubleFunction<double[]> f = landscape.estimator(function);
    ToDoubleFunction<double[]> g = landscape.estimator(transform.apply(function));
    Expr slope = new Derivatives().partial(transform.body(), transform.parameter());
    List<double[]> points = new ArrayList<>(landscape.points());
    // G may turn back only near an end of the range, or only where its slope is least.
    for (Expr e :
        List.of(function, function.negate(), slope.substitute(transform.parameter(), function))) {
      landscape.survey(e).lowestPoint().ifPresent(low -> points.addAll(around(low)));
    }
    points.removeIf(p -> !Double.isFinite(f.applyAsDouble(p) + g.applyAsDouble(p)));
    points.sort(Comparator.comparingDouble(f));
    List<List<double[]>> pairs = new ArrayList<>();
    for (int k = 1; k < points.size(); k++) {
      double low = f.applyAsDouble(points.get(k - 1));
      double high = f.applyAsDouble(points.get(k));
      if (high - low > 1e-12 * Math.abs(high)
          && g.applyAsDouble(points.get(k)) <= g.applyAsDouble(points.get(k - 1))) {
        pairs.add(points.subList(k - 1, k + 1));
      }
    }
    return pairs.stream()
        .sorted(
            Comparator.comparingDouble(
                pair -> g.applyAsDouble(pair.get(1)) - g.applyAsDouble(pair.get(0))))
        .limit(MAX_PAIRS)
        .anyMatch(pair -> refuter.offerNear(Witness.Kind.NOT_INCREASING, pair.get(0), pair.get(1)));
  }

  private List<double[]> around(double[] point) {
    List<double[]> near = new ArrayList<>(List.of(point));
    List<double[]> samples = landscape.points();
    for (int k = 1; k <= 8; k++) {
      near.add(
          Chords.between(
              point, samples.get(Math.floorMod(-k, samples.size())), Math.scalb(1.0, -3 * k)));
    }
    return near;
  }
}
