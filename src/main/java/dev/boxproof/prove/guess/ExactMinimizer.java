package dev.boxproof.prove.guess;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Guesses the exact point behind a numerical minimiser: bounds, simple fractions and constants. */
public final class ExactMinimizer {
  private static final double[] TOLERANCES = {0.3, 3e-2, 1e-3, 1e-5, 1e-7};
  private static final int LARGEST_DENOMINATOR_BITS = 24;

  private final Landscape landscape;
  private final Expr expr;
  private final Survey survey;
  private final double[] lower;
  private final double[] upper;
  private double[] point;

  private ExactMinimizer(Landscape landscape, Expr expr, double[] start) {
    this.landscape = landscape;
    this.expr = expr;
    survey = landscape.survey(expr);
    lower = landscape.sampler().lower();
    upper = landscape.sampler().upper();
    point = start;
  }

  /** A constant for each variable in order, at which the expression looks as low as anywhere. */
  public static Optional<List<Expr>> of(Landscape landscape, Expr expr) {
    return landscape
        .survey(expr)
        .lowestPoint()
        .flatMap(start -> new ExactMinimizer(landscape, expr, start).snap());
  }

  /** The value of a constant, roughly. */
  public static double estimate(Expr constant) {
    Interval value = new Enclosures(Map.of()).of(constant);
    return value.isBounded() && !value.isEmpty() ? value.midpoint() : Double.NaN;
  }

  /** The simplest fraction within a distance of a finite double. */
  public static Rational simplestNear(double x, double distance) {
    Rational centre = Rational.ofDouble(x);
    Rational radius = Rational.ofDouble(distance);
    return Rational.simplestBetween(centre.subtract(radius), centre.add(radius));
  }

  /** One coordinate at a time, descending again after each, so as to stay on a valley's floor. */
  private Optional<List<Expr>> snap() {
    Interval lowest = landscape.at(point).of(expr);
    double slack = landscape.domain().assumptions().isEmpty() ? 1e-14 : 1e-8;
    double ceiling = lowest.hi() + 4 * lowest.width() + slack * survey.scale();
    List<Expr> exact = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      for (Expr candidate : candidates(i)) {
        if (exact.size() == i && staysBelow(ceiling, i, estimate(candidate))) {
          exact.add(candidate);
        }
      }
      if (exact.size() == i) {
        return Optional.empty();
      }
    }
    return Optional.of(exact);
  }

  private boolean staysBelow(double ceiling, int index, double coordinate) {
    double inside = Math.max(lower[index], Math.min(upper[index], coordinate));
    if (!(Math.abs(inside - coordinate) <= 4 * Math.ulp(inside))) {
      return false;
    }
    double[] moved = point.clone();
    double[] fixedLower = lower.clone();
    double[] fixedUpper = upper.clone();
    moved[index] = fixedLower[index] = fixedUpper[index] = inside;
    if (!isBelow(ceiling, moved) && index + 1 < point.length) {
      moved = survey.minimize(fixedLower, fixedUpper, moved).point();
    }
    if (!isBelow(ceiling, moved)) {
      return false;
    }
    point = moved;
    lower[index] = upper[index] = inside;
    return true;
  }

  private boolean isBelow(double ceiling, double[] candidate) {
    Interval value = landscape.at(candidate).of(expr);
    return !value.isEmpty() && value.lo() <= ceiling && landscape.sampler().isFeasible(candidate);
  }

  private Set<Expr> candidates(int index) {
    double x = point[index];
    double unit = Math.min(landscape.sampler().width(index), Math.max(1, Math.abs(x)));
    Variable variable = landscape.domain().variables().get(index);
    List<Expr> constants = new ArrayList<>();
    for (Bound bound : List.of(variable.lower(), variable.upper())) {
      if (bound.isFinite()) {
        constants.add(bound.finiteValue());
      }
    }
    Set<Expr> candidates = new LinkedHashSet<>(near(constants, x, 1e-3 * unit + 4 * Math.ulp(x)));
    for (double tolerance : TOLERANCES) {
      Rational simple = simplestNear(x, tolerance * unit);
      if (simple.denominator().bitLength() <= 7) {
        candidates.add(Expr.of(simple));
      }
    }
    for (Expr node : Graph.nodes(List.of(expr))) {
      if (node.isConstant()) {
        constants.addAll(List.of(node, node.negate()));
      }
    }
    if (Math.abs(x) < 1e6) {
      constants.addAll(closedForms(x));
    }
    candidates.addAll(near(constants, x, 1e-5 * unit));
    Rational fine = simplestNear(x, 1e-9 * unit);
    if (fine.denominator().bitLength() <= LARGEST_DENOMINATOR_BITS) {
      candidates.add(Expr.of(fine));
    }
    return candidates;
  }

  /** The values near x that are a simple multiple of pi, root, logarithm or exponential. */
  private static List<Expr> closedForms(double x) {
    List<Expr> forms = new ArrayList<>();
    simple(x / Math.PI).ifPresent(r -> forms.add(Expr.PI.multiply(r)));
    simple(x * x).ifPresent(r -> forms.add(r.apply(Op.SQRT).multiply(Rational.of(x < 0 ? -1 : 1))));
    simple(Math.exp(x)).ifPresent(r -> forms.add(r.apply(Op.LOG)));
    simple(Math.log(x)).ifPresent(r -> forms.add(r.apply(Op.EXP)));
    return forms;
  }

  private static Optional<Expr> simple(double x) {
    Rational near = Double.isFinite(x) ? simplestNear(x, 1e-6) : Rational.ZERO;
    return near.isZero() || near.bitLength() > 7 ? Optional.empty() : Optional.of(Expr.of(near));
  }

  private static List<Expr> near(List<Expr> constants, double x, double distance) {
    return constants.stream().filter(c -> Math.abs(estimate(c) - x) <= distance).toList();
  }
}
