package dev.boxproof.testkit;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** jqwik arbitraries for functions that certainly have a value at every point of a given box. */
public final class FunctionArbitraries {
  private static final List<Double> COEFFICIENTS =
      List.of(1.0, -1.0, 2.0, -3.0, 0.5, 100.0, -0.125);

  /** Sums of these often come to exactly 1, where a monomial's curvature changes. */
  private static final List<Double> EXPONENTS =
      List.of(1.0, 0.0, 2.0, 0.5, -1.0, 3.0, 0.25, 0.75, 1.5, -0.5, -2.0, 2.5);

  private static final List<Expr> CONSTANTS =
      Stream.of("1", "2", "-1", "0.5", "3", "0.1").map(c -> Expr.of(Rational.parse(c))).toList();

  private static final int MOST_OPERATIONS = 8;

  /** Applies an operation to the latest expression and, if it takes two, to an earlier one. */
  private record Step(BinaryOperator<Expr> operation, int other) {}

  private FunctionArbitraries() {}

  /**
   * Signomials of one to four terms. A variable gets negative exponents only if it is never 0, and
   * fractional ones only if it is never negative. They shrink towards one term of low degree.
   */
  public static Arbitrary<Signomial> signomials(Box box) {
    List<Arbitrary<Double>> exponents =
        box.sides().stream()
            .map(side -> Arbitraries.of(EXPONENTS.stream().filter(a -> admits(side, a)).toList()))
            .toList();
    return Combinators.combine(
            Arbitraries.of(COEFFICIENTS), Combinators.combine(exponents).as(List::copyOf))
        .as(Signomial.Term::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(terms -> new Signomial(box.names(), terms));
  }

  private static boolean admits(Interval base, double exponent) {
    return (exponent >= 0 || !base.contains(0)) && (exponent % 1 == 0 || base.lo() >= 0);
  }

  /**
   * Expressions of up to eight operations from the whole claim language, often with shared parts.
   * On a bounded box no part overflows a double. They shrink towards a single variable.
   */
  public static Arbitrary<Expr> expressions(Box box) {
    Arbitrary<Step> steps =
        Combinators.combine(Arbitraries.of(operations()), Arbitraries.integers().between(0, 255))
            .as(Step::new);
    List<Expr> variables = box.names().stream().map(Expr::variable).toList();
    return Combinators.combine(Arbitraries.of(variables), steps.list().ofMaxSize(MOST_OPERATIONS))
        .as((start, chosen) -> build(box, start, chosen));
  }

  private static List<BinaryOperator<Expr>> operations() {
    List<BinaryOperator<Expr>> operations = new ArrayList<>();
    for (int weight = 0; weight < 4; weight++) {
      operations.addAll(List.of(Expr::add, Expr::multiply, Expr::subtract, Expr::divide));
    }
    operations.addAll(List.of(Expr::min, Expr::max, Expr::pow));
    for (double exponent : List.of(2.0, 3.0, -1.0, 1.5, 0.25, -0.5)) {
      operations.add((e, unused) -> e.pow(Rational.ofDouble(exponent)));
    }
    Arrays.stream(Op.values())
        .filter(Op::isUnaryFunction)
        .forEach(function -> operations.add((e, unused) -> e.apply(function)));
    return operations;
  }

  /** Where a step would leave its domain, its argument is moved up to 1, or the step is skipped. */
  private static Expr build(Box box, Expr start, List<Step> steps) {
    Enclosures enclosures = new Enclosures(Sides.byVariable(box));
    List<Expr> parts = new ArrayList<>(box.names().stream().map(Expr::variable).toList());
    Expr latest = start;
    for (Step step : steps) {
      List<Expr> choices = step.other() % 3 == 2 ? CONSTANTS : parts;
      Expr other = choices.get(step.other() / 3 % choices.size());
      Interval range = enclosures.of(latest);
      Expr next = step.operation().apply(latest, other);
      if (!enclosures.isDefined(next) && Math.abs(range.lo()) < 1e6) {
        next =
            step.operation().apply(latest.add(Expr.of(1 - (long) Math.floor(range.lo()))), other);
      }
      if (enclosures.isDefined(next)
          && !next.isConstant()
          && (enclosures.of(next).isBounded()
              || !box.sides().stream().allMatch(Interval::isBounded))) {
        latest = next;
        parts.add(next);
      }
    }
    return latest;
  }
}
