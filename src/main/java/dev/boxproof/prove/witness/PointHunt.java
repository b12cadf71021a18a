package dev.boxproof.prove.witness;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Sampler;
import dev.boxproof.prove.guess.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Looks for a point where a margin fails by less than doubles can see, or only at equality. */
final class PointHunt {
  private static final int MAX_SAMPLES = 16;
  private static final int FINEST_STEP_DIGITS = 96;

  private final Refuter refuter;
  private final Landscape landscape;
  private final Expr margin;

  PointHunt(Refuter refuter, Landscape landscape, Expr margin) {
    this.refuter = refuter;
    this.landscape = landscape;
    this.margin = margin;
  }

  boolean run(List<Domain> openBoxes) {
    Survey survey = landscape.survey(margin);
    if (survey.isBarelyNegative() && survey.lowestPoint().filter(refuter::offerNear).isPresent()) {
      return true;
    }
    Optional<double[]> lowest = survey.lowestPoint();
    List<double[]> suspects = new ArrayList<>();
    lowest.ifPresent(suspects::add);
    for (Domain box : openBoxes) {
      suspects.add(new Sampler(box).next());
    }
    ToDoubleFunction<double[]> estimate = landscape.estimator(margin);
    landscape.points().stream().sorted(Comparator.comparingDouble(estimate)).forEach(suspects::add);
    return suspects.stream().filter(this::mayFail).limit(MAX_SAMPLES).anyMatch(refuter::offerNear)
        || lowest.filter(refuter::offerNear).isPresent()
        || lowest.filter(this::mayFail).filter(refuter::offerBoxAround).isPresent()
        || (survey.touchesZero()
            && ExactMinimizer.of(landscape, margin).filter(this::besideContact).isPresent());
  }

  private boolean mayFail(double[] point) {
    return !(landscape.at(point).of(margin).lo() > 1e-12 * landscape.survey(margin).scale());
  }

  /** A slope that is off by a hair cuts into the function a hair away from the contact point. */
  private boolean besideContact(List<Expr> contact) {
    Map<String, Rational> centre = new LinkedHashMap<>();
    PreciseEvaluator constants = new PreciseEvaluator(Map.of(), 4 * FINEST_STEP_DIGITS + 64);
    for (int i = 0; i < contact.size(); i++) {
      Expr x = contact.get(i);
      Rational value =
          x.isNumber() ? x.value() : constants.enclose(x).lowerRational().orElse(Rational.ZERO);
      centre.put(landscape.domain().variables().get(i).name(), value);
    }
    if (refuter.offer(List.of(new Point(centre)))) {
      return true;
    }
    for (String name : centre.keySet()) {
      for (int digits = 3; digits <= FINEST_STEP_DIGITS; digits *= 2) {
        for (long direction : new long[] {1, -1}) {
          Map<String, Rational> moved = new LinkedHashMap<>(centre);
          moved.merge(
              name, Rational.of(direction).multiply(Rational.of(10).pow(-digits)), Rational::add);
          if (refuter.offer(List.of(new Point(moved)))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
