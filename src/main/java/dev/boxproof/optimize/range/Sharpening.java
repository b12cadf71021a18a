package dev.boxproof.optimize.range;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Verdict;
import dev.boxproof.prove.local.FeasiblePoint;
import dev.boxproof.prove.local.Multistart;
import dev.boxproof.rules.Witnesses;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Narrows the enclosure of a minimum past what doubles can resolve. */
final class Sharpening {
  private static final int MAX_BASINS = 32;
  private static final double[] BASIN_SIZES = {1e-3, 1e-5};

  /** A coordinate with more bits than this is a rounding, and not where the minimum is exactly. */
  private static final int SIMPLE_BITS = 24;

  private final Domain domain;
  private final Expr f;
  private final int bits;
  private final Budget budget;
  private Optional<Rational> lower;
  private FeasiblePoint best;

  /** The minimum must have a best point, and f a value throughout the domain. */
  Sharpening(Domain domain, Expr f, Minimum start, int bits, Budget budget) {
    this.domain = domain;
    this.f = f;
    this.bits = bits;
    this.budget = budget;
    lower = start.lower();
    best = start.best().orElseThrow();
  }

  Minimum result() {
    return new Minimum(lower, Optional.of(best), false, budget.boxes());
  }

  /** Asks whether f is least exactly at its best point, if that is made of bounds and fractions. */
  void tryExactPoint() {
    Map<Expr, Expr> place = new HashMap<>();
    for (Expr symbol : f.variables()) {
      Rational x = best.centre().get(symbol.name());
      Optional<Expr> end = Basin.endAt(domain.variable(symbol.name()).orElseThrow(), x);
      if (end.isEmpty() && x.bitLength() > SIMPLE_BITS) {
        return;
      }
      place.put(symbol, end.orElse(Expr.of(x)));
    }
    Expr value = f.substitute(place);
    offer(place);
    if (!lower.equals(Optional.of(best.cost()))
        && budget.glance(Budget.atLeast(domain, f, value)) instanceof Verdict.Proved) {
      bound(value, false).ifPresent(this::raise);
    }
  }

  /** Bounds f on a basin around each global minimum, and proves that it is higher elsewhere. */
  void tryBasins() {
    Domain outside = domain;
    Optional<Rational> least = Optional.empty();
    Optional<Point> centre = Optional.of(best.centre());
    for (int k = 0; k < MAX_BASINS && centre.isPresent(); k++) {
      Optional<Basin> basin = basinAround(centre.get());
      if (basin.isEmpty()) {
        return;
      }
      offer(basin.get().place());
      least = Optional.of(least.orElse(basin.get().lower()).min(basin.get().lower()));
      outside = outside.assuming(Constraint.sign(basin.get().distance().subtract(Expr.ONE), false));
      // A level just above the best value makes an equally deep minimum a counterexample.
      Rational level = Rational.of(best.cost().toDecimal(13, RoundingMode.CEILING));
      level = level.add(level.abs().max(Rational.of(1, 1000)).multiply(Rational.parse("1e-13")));
      Verdict verdict = budget.decide(Budget.atLeast(outside, f, Expr.of(level)), 0.8);
      if (verdict instanceof Verdict.Proved) {
        raise(least.get().min(level));
      }
      centre = verdict instanceof Verdict.Refuted refuted ? bottom(refuted) : Optional.empty();
    }
  }

  private Optional<Basin> basinAround(Point centre) {
    Optional<Basin> basin = Optional.empty();
    for (int k = 0; k < BASIN_SIZES.length && basin.isEmpty(); k++) {
      basin = Basin.around(domain, f, centre, BASIN_SIZES[k], bits, budget);
    }
    return basin;
  }

  private Optional<Point> bottom(Verdict.Refuted refuted) {
    Multistart search = new Multistart(domain, f, budget::isSpent);
    search.improve(refuted.witness());
    return search.best().map(FeasiblePoint::centre);
  }

  /** Takes a rational point at or beside a place, if it is feasible and better. */
  private void offer(Map<Expr, Expr> place) {
    Map<String, Rational> coordinates = new LinkedHashMap<>(best.centre().coordinates());
    for (Variable variable : domain.variables()) {
      Expr value = place.get(variable.symbol());
      if (value != null) {
        bound(value, value.equals(variable.lower().value()))
            .ifPresent(inside -> coordinates.put(variable.name(), inside));
      }
    }
    Point point = new Point(coordinates);
    if (Witnesses.contains(domain, point)) {
      best =
          FeasiblePoint.priced(point, point, f, bits)
              .filter(other -> other.cost().compareTo(best.cost()) < 0)
              .orElse(best);
    }
  }

  private Optional<Rational> bound(Expr constant, boolean upper) {
    if (constant.isNumber()) {
      return Optional.of(constant.value());
    }
    PreciseInterval range = new PreciseEvaluator(Map.of(), bits).enclose(constant);
    return upper ? range.upperRational() : range.lowerRational();
  }

  private void raise(Rational bound) {
    lower = Optional.of(lower.orElse(bound).max(bound));
  }
}
