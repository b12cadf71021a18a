package dev.boxproof.testkit;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The true function that a user's code is compared with, enclosed rigorously at points. */
final class Reference {
  private static final int BITS = 256;
  private static final int SHOWN_DIGITS = 22;

  private final List<Expr> variables;
  private final Expr function;

  Reference(Box box, String formula) {
    variables = box.names().stream().map(Expr::variable).toList();
    function =
        ClaimParser.parseExpression(
            "(" + formula + "\n)", ClaimParser.parseBounds(Sides.declarations(box)));
  }

  /** Encloses the value; empty unless the function certainly has one. */
  Interval at(double[] point) {
    Enclosures enclosures = new Enclosures(inputs(point, Interval::point));
    return enclosures.isDefined(function) ? enclosures.of(function) : Interval.EMPTY;
  }

  /** Whether the value is certainly below the limit. Precision settles what doubles cannot. */
  boolean isBelow(double[] point, double limit) {
    return compare(point, limit) < 0;
  }

  boolean isAbove(double[] point, double limit) {
    return compare(point, limit) > 0;
  }

  /** The sign of the value less the limit, or 0 if they cannot be told apart. */
  private int compare(double[] point, double limit) {
    Interval value = at(point);
    if (!value.contains(limit)) {
      return value.lo() > limit || limit == Double.NEGATIVE_INFINITY ? 1 : -1;
    }
    PreciseInterval excess = precisely(point).subtract(PreciseInterval.of(limit, limit, BITS));
    return excess.isPositive() ? 1 : excess.isNegative() ? -1 : 0;
  }

  /** The value, with more digits than a double has. */
  String describe(double[] point) {
    PreciseInterval value = precisely(point);
    String lower = value.lowerDecimal(SHOWN_DIGITS);
    String upper = value.upperDecimal(SHOWN_DIGITS);
    return lower.equals(upper) ? lower : "in [" + lower + ", " + upper + "]";
  }

  private PreciseInterval precisely(double[] point) {
    return new PreciseEvaluator(inputs(point, x -> PreciseInterval.of(x, x, BITS)), BITS)
        .enclose(function);
  }

  private <T> Map<Expr, T> inputs(double[] point, DoubleFunction<T> exactly) {
    Map<Expr, T> inputs = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      inputs.put(variables.get(i), exactly.apply(point[i]));
    }
    return inputs;
  }
}
