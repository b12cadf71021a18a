package dev.boxproof.testkit;

import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * jqwik arbitraries for intervals, boxes and points that favour what breaks relaxation code. Each
 * value is a function of a few small integers, so it shrinks towards whole numbers near zero.
 */
public final class BoxArbitraries {
  /** In the order that shrinking prefers. */
  private enum Shape {
    WHOLE,
    FROM_ZERO,
    TO_ZERO,
    ACROSS_ZERO,
    /** Ends that are not short in binary, so that arithmetic on them rounds. */
    TENTHS,
    THIN,
    HUGE,
    TINY,
    LOPSIDED,
    ONE_ULP,
    POINT
  }

  private BoxArbitraries() {}

  /**
   * Bounded intervals: with a zero end, across zero, thin down to a single point, with ends that
   * round, and with ends from 1e-12 to 2e13 in size.
   */
  public static Arbitrary<Interval> intervals() {
    Arbitrary<Integer> whole = Arbitraries.integers().between(-20, 20);
    return Combinators.combine(Arbitraries.of(Shape.class), whole, whole, evenly(1, 12))
        .as((shape, a, b, digits) -> interval(shape, Math.min(a, b), Math.max(a, b), digits))
        .withoutEdgeCases();
  }

  private static Interval interval(Shape shape, int a, int b, int digits) {
    return switch (shape) {
      case WHOLE -> Interval.of(a, Math.max(b, a + 1));
      case FROM_ZERO -> Interval.of(0, Math.abs(b) + 1);
      case TO_ZERO -> Interval.of(-Math.abs(a) - 1, 0);
      case ACROSS_ZERO -> Interval.of(-Math.abs(a) - 1, Math.abs(b) + 1);
      case TENTHS -> Interval.of(decimal(a, -1), decimal(b + 1, -1));
      case THIN -> Interval.of(a, a + decimal(1, -digits));
      case HUGE -> Interval.of(decimal(a, digits), decimal(Math.max(b, a + 1), digits));
      case TINY -> Interval.of(decimal(a, -digits), decimal(b + 1, -digits));
      case LOPSIDED -> Interval.point(decimal(a, -digits)).hull(Interval.point(decimal(b, digits)));
      case ONE_ULP -> Interval.of(a + 0.5, Math.nextUp(a + 0.5));
      case POINT -> Interval.point(a);
    };
  }

  /** The double nearest to m * 10^exponent. */
  private static double decimal(int m, int exponent) {
    return BigDecimal.valueOf(m, -exponent).doubleValue();
  }

  /** Boxes of the named variables, with sides from {@link #intervals}. */
  public static Arbitrary<Box> boxes(String... names) {
    return boxes(intervals(), names);
  }

  /** Boxes with sides of your choice, such as {@code intervals().filter(x -> x.lo() > 0)}. */
  public static Arbitrary<Box> boxes(Arbitrary<Interval> sides, String... names) {
    List<String> variables = List.of(names);
    return sides.list().ofSize(names.length).map(chosen -> new Box(variables, chosen));
  }

  /** Parts of a bounded box, which often share its faces, end at zero or are thin. */
  public static Arbitrary<Box> subboxes(Box box) {
    return Combinators.combine(points(box), points(box, 1))
        .as(
            (a, b) ->
                new Box(
                    box.names(),
                    IntStream.range(0, box.dimension())
                        .mapToObj(i -> Interval.point(a[i]).hull(Interval.point(b[i])))
                        .toList()));
  }

  /** Points of a bounded box, often on or next to its corners, its faces and the axes. */
  public static Arbitrary<double[]> points(Box box) {
    return points(box, 0);
  }

  /** Shrinks to the lower corner if {@code simplest} is 0, and to the upper one if it is 1. */
  private static Arbitrary<double[]> points(Box box, double simplest) {
    Sides.requireBounded(box);
    return Combinators.combine(evenly(0, 7), evenly(1, 1023))
        .as((kind, k) -> Math.abs(simplest - fraction(kind, k)))
        .list()
        .ofSize(box.dimension())
        .map(
            fractions ->
                IntStream.range(0, box.dimension())
                    .mapToDouble(i -> Sides.at(box.side(i), fractions.get(i)))
                    .toArray());
  }

  private static double fraction(int kind, int k) {
    double sliver = Math.scalb(1.0, -2 - k % 48);
    return switch (kind) {
      case 0 -> 0;
      case 1 -> 1;
      case 2 -> 0.5;
      // With its bits reversed, a small k is a short fraction: 1/2, 1/4, 3/4, 1/8 and so on.
      case 3, 4, 5 -> Integer.toUnsignedLong(Integer.reverse(k)) * 0x1p-32;
      case 6 -> k % 2 == 0 ? sliver : 1 - sliver;
      default -> k % 2 == 0 ? 0.5 + sliver : 0.5 - sliver;
    };
  }

  private static Arbitrary<Integer> evenly(int from, int to) {
    return Arbitraries.integers().between(from, to).withDistribution(RandomDistribution.uniform());
  }
}
