package dev.boxproof.prove;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.ExactValue;
import dev.boxproof.support.RandomExpressions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Domains in x, y and z with decimal bounds, each with exact points that are known to be in it. */
final class RandomDomains {
  private static final int POINTS = 6;

  private RandomDomains() {}

  /** A domain, and at least one of its points. Many lie on faces and at corners. */
  record Sampled(Domain domain, List<Point> points) {
    Point first() {
      return points.get(0);
    }

    Point last() {
      return points.get(points.size() - 1);
    }
  }

  private record Side(Bound lower, Bound upper, boolean integer, List<Rational> values) {}

  /** Domains for shape claims: boxes, some unbounded, and some cut by a plane. */
  static Arbitrary<Sampled> convex() {
    return withAssumption(boxes(continuousSides()), planes());
  }

  /** Those, and domains with integer variables or a curved assumption. */
  static Arbitrary<Sampled> any() {
    Arbitrary<Side> sides =
        Arbitraries.frequencyOf(Tuple.of(12, continuousSides()), Tuple.of(1, integerSides()));
    Arbitrary<Expr> curved = RandomExpressions.piecewiseRational(2).filter(Expr::isTotal);
    return withAssumption(boxes(sides), Arbitraries.oneOf(planes(), curved));
  }

  static Arbitrary<Rational> decimals(String... texts) {
    return Arbitraries.of(Stream.of(texts).map(Rational::parse).toList());
  }

  private static Arbitrary<Side> continuousSides() {
    return Combinators.combine(
            decimals("0", "0", "1", "-1", "0.1", "0.3", "0.5", "-0.7", "1.1", "2", "-2.5"),
            decimals("1", "1", "2", "0.1", "0.2", "0.4", "0.7", "3.3", "1e-9", "0"),
            decimals("0", "0", "1", "1", "0.5", "0.1", "0.37", "0.75").list().ofSize(POINTS),
            Arbitraries.randomValue(random -> random.nextInt(30)))
        .as(
            (lower, width, shares, lot) ->
                new Side(
                    lot == 0 ? Bound.INFINITE : closed(lower),
                    lot == 1 ? Bound.INFINITE : closed(lower.add(width)),
                    false,
                    shares.stream().map(share -> lower.add(share.multiply(width))).toList()));
  }

  private static Arbitrary<Side> integerSides() {
    return decimals("-1", "0", "1", "2")
        .list()
        .ofSize(POINTS)
        .map(values -> new Side(closed(Rational.of(-3, 2)), closed(Rational.TWO), true, values));
  }

  private static Bound closed(Rational value) {
    return Bound.closed(Expr.of(value));
  }

  private static Arbitrary<Sampled> boxes(Arbitrary<Side> sides) {
    return sides.list().ofSize(RandomExpressions.VARIABLES.size()).map(RandomDomains::box);
  }

  private static Sampled box(List<Side> sides) {
    List<Variable> variables = new ArrayList<>();
    for (Side side : sides) {
      String name = RandomExpressions.VARIABLES.get(variables.size()).name();
      variables.add(new Variable(name, side.lower, side.upper, side.integer));
    }
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < POINTS; k++) {
      Map<String, Rational> coordinates = new LinkedHashMap<>();
      for (int i = 0; i < sides.size(); i++) {
        coordinates.put(variables.get(i).name(), sides.get(i).values.get(k));
      }
      points.add(new Point(coordinates));
    }
    return new Sampled(new Domain(variables, List.of()), points);
  }

  private static Arbitrary<Expr> planes() {
    List<Expr> symbols = RandomExpressions.VARIABLES;
    return decimals("0", "1", "-1", "0.3")
        .list()
        .ofSize(symbols.size())
        .map(
            slopes ->
                Expr.sum(
                    IntStream.range(0, symbols.size())
                        .mapToObj(i -> symbols.get(i).multiply(slopes.get(i)))
                        .toList()));
  }

  /** A quarter of the boxes get an assumption that the first point only just meets. */
  private static Arbitrary<Sampled> withAssumption(
      Arbitrary<Sampled> boxes, Arbitrary<Expr> functions) {
    Arbitrary<Sampled> narrowed =
        Combinators.combine(boxes, functions, Arbitraries.of(Constraint.Relation.class))
            .as(RandomDomains::assuming);
    return Arbitraries.frequencyOf(Tuple.of(3, boxes), Tuple.of(1, narrowed)).withoutEdgeCases();
  }

  private static Sampled assuming(Sampled box, Expr h, Constraint.Relation relation) {
    Rational room = relation.admits(0) ? Rational.ZERO : Rational.of(1, 1000);
    Expr excess = h.subtract(Expr.of(value(h, box.first()).subtract(room)));
    return new Sampled(
        box.domain.assuming(new Constraint(excess, relation)),
        box.points.stream().filter(p -> relation.admits(value(excess, p).signum())).toList());
  }

  private static Rational value(Expr total, Point point) {
    Map<Expr, Rational> values = new HashMap<>();
    point.coordinates().forEach((name, x) -> values.put(Expr.variable(name), x));
    return ExactValue.of(total, values).orElseThrow();
  }
}
