package dev.boxproof.support;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Random expressions in x, y and z, which need not be defined anywhere, and boxes to try them on.
 */
public final class RandomExpressions {
  public static final Expr X = Expr.variable("x");
  public static final Expr Y = Expr.variable("y");
  public static final Expr Z = Expr.variable("z");
  public static final List<Expr> VARIABLES = List.of(X, Y, Z);

  private static final List<Op> FUNCTIONS =
      Arrays.stream(Op.values()).filter(Op::isUnaryFunction).toList();

  private RandomExpressions() {}

  /** A range for each of {@link #VARIABLES}, and a point inside. */
  public record Sample(List<Interval> ranges, List<Double> point) {
    public Map<Expr, Interval> box() {
      return Map.of(X, ranges.get(0), Y, ranges.get(1), Z, ranges.get(2));
    }

    public Map<Expr, Rational> exactPoint() {
      return Map.of(
          X, Rational.ofDouble(point.get(0)),
          Y, Rational.ofDouble(point.get(1)),
          Z, Rational.ofDouble(point.get(2)));
    }
  }

  /** Expressions with every operation of the claim language, up to so many operations deep. */
  public static Arbitrary<Expr> any(int depth) {
    if (depth == 0) {
      return Arbitraries.frequencyOf(
          Tuple.of(15, leaves()), Tuple.of(1, Arbitraries.just(Expr.PI)));
    }
    Arbitrary<Expr> part = any(depth - 1);
    Arbitrary<Expr> exponents = numbers("0.5", "1.5", "-0.5", "1/3", "0.7", "-1.3", "2.5");
    return Arbitraries.frequencyOf(
            Tuple.of(8, arithmetic(part)),
            Tuple.of(5, Combinators.combine(part, Arbitraries.of(FUNCTIONS)).as(Expr::apply)),
            Tuple.of(1, join(part, exponents, Expr::pow)),
            Tuple.of(1, join(part, part, Expr::pow)))
        .withoutEdgeCases();
  }

  /** Expressions whose value at a rational point is rational: arithmetic, abs, min and max. */
  public static Arbitrary<Expr> piecewiseRational(int depth) {
    return depth == 0 ? leaves() : arithmetic(piecewiseRational(depth - 1));
  }

  private static Arbitrary<Expr> leaves() {
    Arbitrary<Expr> constants = numbers("1", "2", "0", "-1", "3", "0.5", "0.1", "-7/3", "10");
    return Arbitraries.frequencyOf(Tuple.of(3, Arbitraries.of(VARIABLES)), Tuple.of(1, constants));
  }

  private static Arbitrary<Expr> arithmetic(Arbitrary<Expr> part) {
    Arbitrary<Expr> exponents = numbers("2", "3", "4", "5", "6", "0", "-1", "-2", "-3");
    return Arbitraries.frequencyOf(
            Tuple.of(1, part),
            Tuple.of(2, part.list().ofMinSize(2).ofMaxSize(3).map(Expr::sum)),
            Tuple.of(2, join(part, part, Expr::subtract)),
            Tuple.of(4, join(part, part, Expr::multiply)),
            Tuple.of(2, join(part, part, Expr::divide)),
            Tuple.of(3, join(part, exponents, Expr::pow)),
            Tuple.of(1, join(part, part, Expr::min)),
            Tuple.of(1, join(part, part, Expr::max)),
            Tuple.of(1, part.map(e -> e.apply(Op.ABS))))
        .withoutEdgeCases();
  }

  private static Arbitrary<Expr> join(
      Arbitrary<Expr> left, Arbitrary<Expr> right, BinaryOperator<Expr> operation) {
    return Combinators.combine(left, right).as(operation::apply);
  }

  private static Arbitrary<Expr> numbers(String... texts) {
    return Arbitraries.of(Stream.of(texts).map(text -> Expr.of(Rational.parse(text))).toList());
  }

  /** Boxes inside [-8, 8], from single points to wide, often with an end at 0 or 1. */
  public static Arbitrary<Sample> samples() {
    Arbitrary<Double> widths = Arbitraries.of(0.0, 0.0, 0x1p-40, 1e-3, 0.25, 1.0, 4.0);
    Arbitrary<Double> centres =
        Arbitraries.frequencyOf(
            Tuple.of(1, Arbitraries.of(0.0, 1.0, -1.0, 0.5, 2.0)),
            Tuple.of(2, Arbitraries.randomValue(random -> random.nextDouble(-4, 4))),
            Tuple.of(2, Arbitraries.randomValue(random -> random.nextDouble(0, 2))));
    return samples(
        Combinators.combine(centres, widths, widths)
            .as((x, below, above) -> List.of(x - below, x, x + above)));
  }

  /** Boxes whose ends may be zero, subnormal, huge or infinite. The point is finite. */
  public static Arbitrary<Sample> extremeSamples() {
    Arbitrary<List<Double>> triples =
        Combinators.combine(extremeDoubles().list().ofSize(3), Arbitraries.of(0, 1, 2, 3, 4, 5, 6))
            .as((values, shape) -> shaped(values.stream().sorted().toList(), shape));
    return samples(triples);
  }

  private static List<Double> shaped(List<Double> sorted, int shape) {
    double x = sorted.get(1);
    return switch (shape) {
      case 0, 1 -> List.of(x, x, x);
      case 2 -> List.of(x, x, sorted.get(2));
      case 3 -> List.of(sorted.get(0), x, x);
      case 4 -> List.of(Double.NEGATIVE_INFINITY, x, x);
      case 5 -> List.of(x, x, Double.POSITIVE_INFINITY);
      default -> sorted;
    };
  }

  /** Finite doubles of every size, most of them near where sums and products leave the range. */
  public static Arbitrary<Double> extremeDoubles() {
    Arbitrary<Integer> exponents =
        Arbitraries.of(0, -1070, -1022, -970, -537, -511, -350, -53, 53, 341, 511, 1020);
    Arbitrary<Double> sizes =
        Arbitraries.frequencyOf(
            Tuple.of(2, Arbitraries.of(0.0, 1.0, Double.MIN_VALUE, Double.MAX_VALUE, 3.0)),
            Tuple.of(
                5,
                Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextDouble(0.1, 8)), exponents)
                    .as((mantissa, exponent) -> Math.scalb(mantissa, (int) exponent))));
    return Combinators.combine(sizes, Arbitraries.of(1, -1)).as((size, sign) -> sign * size);
  }

  /** Each triple is a lower end, a coordinate and an upper end. */
  private static Arbitrary<Sample> samples(Arbitrary<List<Double>> triples) {
    return triples
        .list()
        .ofSize(VARIABLES.size())
        .map(
            sides ->
                new Sample(
                    sides.stream().map(side -> Interval.of(side.get(0), side.get(2))).toList(),
                    sides.stream().map(side -> side.get(1)).toList()))
        .withoutEdgeCases();
  }
}
