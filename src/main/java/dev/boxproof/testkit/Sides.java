package dev.boxproof.testkit;

import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The sides of a box as the other packages want them, and the places along a side. */
final class Sides {
  private Sides() {}

  /** Each range exactly, as in {@code x in [0, 0.5]}. */
  static List<String> declarations(Box box) {
    return IntStream.range(0, box.dimension())
        .mapToObj(
            i ->
                box.names().get(i)
                    + " in ["
                    + end(box.side(i).lo())
                    + ", "
                    + end(box.side(i).hi())
                    + "]")
        .toList();
  }

  private static String end(double x) {
    return Double.isFinite(x) ? Formulas.number(x) : x < 0 ? "-inf" : "inf";
  }

  static Map<Expr, Interval> byVariable(Box box) {
    Map<Expr, Interval> ranges = new HashMap<>();
    for (int i = 0; i < box.dimension(); i++) {
      ranges.put(Expr.variable(box.names().get(i)), box.side(i));
    }
    return ranges;
  }

  static void requireBounded(Box box) {
    if (!box.sides().stream().allMatch(Interval::isBounded)) {
      throw new IllegalArgumentException("points can be drawn only from a bounded box, not " + box);
    }
  }

  /** The place a fraction of the way along a side. If the side crosses zero, 1/2 is zero. */
  static double at(Interval side, double fraction) {
    if (side.lo() < 0 && side.hi() > 0) {
      return fraction < 0.5 ? side.lo() * (1 - 2 * fraction) : side.hi() * (2 * fraction - 1);
    }
    return between(side.lo(), side.hi(), fraction);
  }

  /** The place a fraction of the way from a to b: exactly a at 0, b at 1, and never outside. */
  static double between(double a, double b, double fraction) {
    double x = a * (1 - fraction) + b * fraction;
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), x)) + 0.0;
  }
}
