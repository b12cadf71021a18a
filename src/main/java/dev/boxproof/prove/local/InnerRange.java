package dev.boxproof.prove.local;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A closed rational range within a variable's true range, and the simple numbers in it. */
final class InnerRange {
  private final Variable variable;
  private final @Nullable Rational least;
  private final @Nullable Rational greatest;

  /** The ends as the nearest doubles, which may be infinite. */
  final double lower;

  final double upper;

  InnerRange(Variable variable) {
    this.variable = variable;
    least = innerEnd(variable.lower(), false);
    greatest = innerEnd(variable.upper(), true);
    lower = least == null ? Double.NEGATIVE_INFINITY : least.estimate();
    upper = greatest == null ? Double.POSITIVE_INFINITY : greatest.estimate();
  }

  private @Nullable Rational innerEnd(Bound bound, boolean isUpper) {
    if (!bound.isFinite()) {
      return null;
    }
    // An upper end is the lower end of the mirrored range.
    Expr value = isUpper ? bound.finiteValue().negate() : bound.finiteValue();
    Rational end;
    if (value.isNumber()) {
      end = value.value();
    } else {
      end = Rational.ofDouble(finite(new Enclosures(Map.of()).of(value).hi()));
    }
    if (bound.open()) {
      end = end.add(Rational.ofDouble(Math.max(Math.ulp(finite(end.estimate())), 0x1p-200)));
    }
    end = variable.integer() ? Rational.of(end.ceiling()) : end;
    return isUpper ? end.negate() : end;
  }

  private static double finite(double x) {
    return Double.isNaN(x) ? 0 : Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }

  boolean isEmpty() {
    return least != null && greatest != null && least.compareTo(greatest) > 0;
  }

  List<Rational> ends() {
    return Stream.of(least, greatest).filter(Objects::nonNull).toList();
  }

  boolean isInteger() {
    return variable.integer();
  }

  Rational clamp(Rational x) {
    Rational raised = least == null ? x : x.max(least);
    return greatest == null ? raised : raised.min(greatest);
  }

  /** The nearest value of the variable, in doubles. */
  double nearest(double x) {
    return finite(Math.max(lower, Math.min(upper, isInteger() ? Math.rint(finite(x)) : finite(x))));
  }

  /** The length of a large step from x. */
  double scale(double x) {
    return finite(Math.min(upper - lower, Math.max(1, Math.abs(x))));
  }

  /** How far a value is from the nearer end, up to a large step; 0 if it must not move. */
  double room(Rational value) {
    if (isInteger() || value.equals(least) || value.equals(greatest)) {
      return 0;
    }
    double x = finite(value.estimate());
    return Math.max(Double.MIN_NORMAL, Math.min(scale(x), Math.min(x - lower, upper - x)));
  }

  /**
   * A simple value within the tolerance of x: a true bound, else a fraction too simple to be that
   * close by chance, else the shortest decimal.
   */
  Rational simplestNear(double x, double tolerance) {
    double inside = nearest(x);
    if (least != null && isAttained(variable.lower()) && inside - lower <= tolerance) {
      return least;
    }
    if (greatest != null && isAttained(variable.upper()) && upper - inside <= tolerance) {
      return greatest;
    }
    Rational centre = Rational.ofDouble(inside);
    if (isInteger() || !(tolerance > 0)) {
      return clamp(centre);
    }
    Rational from = clamp(centre.subtract(Rational.ofDouble(tolerance)));
    Rational to = clamp(centre.add(Rational.ofDouble(tolerance)));
    Rational fraction = Rational.simplestBetween(from, to);
    double denominator = fraction.denominator().doubleValue();
    if (fraction.isZero()
        || (!fraction.isInteger() && denominator * denominator * tolerance < 0.01)) {
      return fraction;
    }
    return shortestDecimal(from, to, (int) -Math.ceil(Math.log10(tolerance)) - 1);
  }

  private boolean isAttained(Bound bound) {
    return !isInteger() && !bound.open() && bound.finiteValue().isNumber();
  }

  private static Rational shortestDecimal(Rational from, Rational to, int fewestPlaces) {
    Rational middle = from.add(to).multiply(Rational.HALF);
    BigDecimal numerator = new BigDecimal(middle.numerator());
    BigDecimal denominator = new BigDecimal(middle.denominator());
    for (int places = fewestPlaces; places < fewestPlaces + 20; places++) {
      Rational decimal = Rational.of(numerator.divide(denominator, places, RoundingMode.HALF_EVEN));
      if (from.compareTo(decimal) <= 0 && decimal.compareTo(to) <= 0) {
        return decimal;
      }
    }
    return middle;
  }
}
