package dev.boxproof.prove.search;

import static dev.boxproof.support.RandomExpressions.VARIABLES;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.prove.local.LocalSolver;
import dev.boxproof.support.RandomExpressions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * The counterexample is planted at a local minimum, where the goal is barely false and every rule
 * is tempted. With a little slack the same goal is mostly true, and its proof must replay.
 */
class SoundnessTest {
  private static final int BOXES = 600;
  private static final Rational HAIR = Rational.parse("1e-9");

  @Provide
  Arbitrary<Expr> functions() {
    return RandomExpressions.any(2).list().ofSize(3).map(Expr::sum).filter(e -> !e.isConstant());
  }

  @Property(tries = 300, seed = "20260801", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
  void aPlantedViolationIsNeverClosedAndWhatClosesReplays(
      @ForAll("functions") Expr f, @ForAll("functions") Expr g, @ForAll Random random) {
    Domain box = randomBox(random, true);
    double[] start = new double[VARIABLES.size()];
    Optional<Rational> level = valueAt(g, descend(Expr.ZERO, box, start));
    int kind = level.isEmpty() ? 0 : random.nextInt(3);
    Domain rough =
        kind == 0
            ? box
            : box.assuming(Constraint.sign(g.subtract(Expr.of(level.orElseThrow())), false));
    Map<Expr, Expr> point = descend(f, rough, start);
    Optional<Rational> value = valueAt(f, point);
    Assume.that(value.isPresent() && valueAt(g, point).isPresent());
    Constraint.Relation relation =
        kind == 1 ? Constraint.Relation.NONNEGATIVE : Constraint.Relation.ZERO;
    Domain domain =
        kind == 0 ? box : box.assuming(new Constraint(g.subtract(g.substitute(point)), relation));
    Rational unit = value.get().abs().add(Rational.ONE);
    Expr margin = f.subtract(Expr.of(value.get()));

    Goal planted = Goal.sign(domain, margin.subtract(Expr.of(HAIR.multiply(unit))), false);
    assertFalse(Outcome.of(planted, BOXES, 1).last() instanceof Progress.Closed, "" + planted);

    Expr slack = Expr.of(unit.divide(Rational.of(10_000)));
    replayIfClosed(Goal.sign(domain, margin.add(slack), random.nextBoolean()));
  }

  @Property(tries = 40, seed = "20260802", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
  void aPlantedDentIsNeverClosedAndWhatClosesReplays(
      @ForAll("functions") Expr f, @ForAll Random random) {
    Domain box = randomBox(random, false);
    List<Expr> squares = new ArrayList<>();
    VARIABLES.forEach(v -> squares.add(v.pow(2)));
    Expr bowl = f.add(Expr.sum(squares).multiply(Rational.of(1 << random.nextInt(8))));
    Variable x = box.variables().get(0);
    Expr middle = x.lower().finiteValue().add(x.upper().finiteValue()).multiply(Rational.HALF);
    Expr offset = x.symbol().subtract(middle).subtract(Expr.of(Rational.parse("0.0123")));
    Expr dent = offset.pow(2).multiply(Rational.parse("-1e24")).apply(Op.EXP);

    Goal planted = Goal.convex(box, bowl.add(dent.multiply(Rational.parse("1e-6"))));
    assertFalse(Outcome.of(planted, BOXES, 1).last() instanceof Progress.Closed, "" + planted);
    replayIfClosed(Goal.convex(box, bowl));
  }

  private static void replayIfClosed(Goal goal) {
    Outcome outcome = Outcome.of(goal, BOXES, 1);
    boolean closed = outcome.last() instanceof Progress.Closed;
    Statistics.collect(closed);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 15));
    if (closed) {
      outcome.assertReplays();
    }
  }

  /** Bounds in tenths, which doubles cannot hold; sometimes one variable is an integer. */
  private static Domain randomBox(Random random, boolean allowsIntegers) {
    List<Variable> variables = new ArrayList<>();
    for (Expr symbol : VARIABLES) {
      boolean integer = allowsIntegers && random.nextInt(8) == 0;
      int lower = random.nextInt(-15, 25);
      int upper = lower + random.nextInt(integer ? 10 : 1, integer ? 400 : 20);
      variables.add(new Variable(symbol.name(), tenths(lower), tenths(upper), integer));
    }
    return new Domain(variables, List.of());
  }

  private static Bound tenths(int count) {
    return Bound.closed(Expr.of(Rational.of(count, 10)));
  }

  /** An exact point of the box near a local minimum. */
  private static Map<Expr, Expr> descend(Expr f, Domain domain, double[] start) {
    double[] lower = new double[start.length];
    double[] upper = new double[start.length];
    for (int i = 0; i < start.length; i++) {
      Variable v = domain.variables().get(i);
      lower[i] = v.lower().finiteValue().value().doubleUp();
      upper[i] = v.upper().finiteValue().value().doubleDown();
      lower[i] = v.integer() ? Math.ceil(lower[i]) : lower[i];
      upper[i] = v.integer() ? Math.floor(upper[i]) : upper[i];
      start[i] = (lower[i] + upper[i]) / 2;
    }
    double[] end =
        new LocalSolver(VARIABLES, f, domain.assumptions()).minimize(lower, upper, start).point();
    Map<Expr, Expr> point = new HashMap<>();
    for (int i = 0; i < start.length; i++) {
      double x = domain.variables().get(i).integer() ? Math.rint(end[i]) : end[i];
      point.put(VARIABLES.get(i), Expr.of(Rational.ofDouble(x)));
    }
    return point;
  }

  /** The value to within 1e-15 of its size, if there is one of moderate size. */
  private static Optional<Rational> valueAt(Expr e, Map<Expr, Expr> point) {
    Map<Expr, PreciseInterval> inputs = new HashMap<>();
    point.forEach((symbol, x) -> inputs.put(symbol, PreciseInterval.of(x.value(), 256)));
    PreciseEvaluator evaluator = new PreciseEvaluator(inputs, 256);
    PreciseInterval range = evaluator.enclose(e);
    if (!evaluator.isDefined(e)
        || !PreciseInterval.of(-1e9, 1e9, 64).contains(range)
        || !PreciseInterval.of(-1e-20, 1e-20, 64).contains(range.subtract(range))) {
      return Optional.empty();
    }
    return range.lowerRational().map(value -> Rational.ofDouble(value.estimate()));
  }
}
