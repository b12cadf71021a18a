package dev.boxproof.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Problem;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.model.Model;
import dev.boxproof.model.ModelReader;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Gap;
import dev.boxproof.prove.Monitor;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.local.Multistart;
import dev.boxproof.rules.Witnesses;
import dev.boxproof.support.RandomExpressions;
import dev.boxproof.support.RandomExpressions.Sample;
import dev.boxproof.support.SharedData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptimizerTest {
  private static final String EXAMPLE_8 =
      """
      var x1, x2 in [-1, 2]
      let t1 = exp(-5*x1)*(x1 + 1.5)/(1 + exp(-5*x1) + exp(-4*x2))
      let t2 = exp(-4*x2)*(x2 + 2)/(1 + exp(-3*x1) + exp(-4*x2))
      maximize 0.6*t1 + 0.4*t2
      """;

  private static Optimum optimize(String text, double gap, Relaxations kind, Options options) {
    Problem problem = ClaimParser.parse("test", text);
    return Optimizer.optimize(
        problem.domain(), problem.objective().orElseThrow(), gap, kind, options);
  }

  private static Optimum optimize(String text) {
    return optimize(text, 1e-6, Relaxations.ALL, Options.defaults());
  }

  private static void assertEncloses(String value, Optimum optimum) {
    Rational exact = Rational.parse(value);
    assertTrue(optimum.lower().orElseThrow().compareTo(exact) <= 0, optimum.lower()::toString);
    assertTrue(optimum.upper().orElseThrow().compareTo(exact) >= 0, optimum.upper()::toString);
  }

  @Test
  void transformationsSolveExample8InFewNodes() {
    Optimum all = optimize(EXAMPLE_8, 0.1, Relaxations.ALL, Options.defaults());
    assertEquals(Optimum.Status.OPTIMAL, all.status());
    assertTrue(all.nodes() <= 11 && all.rootBound() <= 1.0537, all.nodes() + " " + all.rootBound());
    assertEquals(0, all.proverBoxes());
  }

  @ParameterizedTest
  @EnumSource(Relaxations.class)
  void everyModeEnclosesExample8(Relaxations kind) {
    Optimum optimum = optimize(EXAMPLE_8, 1e-9, kind, Options.defaults());
    assertEquals(Optimum.Status.OPTIMAL, optimum.status());
    assertEncloses("0.71235043304788591135", optimum);
    assertTrue(optimum.upper().get().subtract(optimum.lower().get()).estimate() < 0.72e-9);
  }

  @Test
  void theSearchIsTheSameOnAnyNumberOfThreads() {
    Optimum one = optimize(EXAMPLE_8, 0.01, Relaxations.NONE, Options.defaults().withThreads(1));
    Optimum three = optimize(EXAMPLE_8, 0.01, Relaxations.NONE, Options.defaults().withThreads(3));
    assertEquals(one.nodes(), three.nodes());
    assertEquals(one.upper(), three.upper());
    assertEquals(one.point(), three.point());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          18   | var m, n in [0, 9] integer; assume 3*m + 5*n <= 23; maximize 2*m + 4*n
          4    | var x, y in [0, inf]; assume x*y >= 2; minimize x + 2*y
          -1/4 | var x in [-inf, inf]; minimize x^2 - x
          0    | var x, y in [-2, 2]; minimize abs(x - y) + (x*y - 1)^2
          1    | var x in [0, 2]; assume x > 1; minimize x
          0    | var x in [-1, 1]; minimize sqrt(x) + x
          7    | minimize 7
          """)
  void enclosesKnownOptima(String value, String text) {
    Optimum optimum = optimize(text);
    assertEquals(Optimum.Status.OPTIMAL, optimum.status());
    assertEncloses(value, optimum);
    assertTrue(Witnesses.contains(ClaimParser.parse("test", text).domain(), optimum.point().get()));
    assertEquals(text.contains("sqrt"), optimum.undefined().isPresent());
  }

  @Test
  void anIrrationalOptimumComesWithABox() {
    Optimum optimum =
        optimize("var x, y in [0, 2]; assume x^2 + y^2 = 3; assume x = y; minimize x*y");
    assertEncloses("1.5", optimum);
    assertEquals(2, optimum.feasibleBox().size());
  }

  @Test
  void infeasibilityIsProvedOnlyWhenItHolds() {
    String disc = "var x, y in [-inf, inf]; assume x^2 + y^2 <= 2; minimize x; assume x + y >= ";
    assertEquals(Optimum.Status.INFEASIBLE, optimize(disc + "2.000001").status());
    assertEquals(Optimum.Status.OPTIMAL, optimize(disc + "1.999999").status());
    assertEquals(
        Optimum.Status.INFEASIBLE, optimize("var n in [0.2, 0.8] integer; minimize n").status());
  }

  @Test
  void anUnboundedProblemHasNoBound() {
    Optimum optimum = optimize("var x, y in [0, inf]; assume x + y >= 1; minimize 2*y - x");
    assertEquals(Optimum.Status.UNKNOWN, optimum.status());
    assertFalse(optimum.lower().isPresent() || optimum.claim().isPresent());
  }

  @Test
  void aCancelledSearchStillEnclosesTheOptimum() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Optimum optimum =
        optimize(EXAMPLE_8, 1e-9, Relaxations.ALL, Options.defaults().withMonitor(cancelled));
    assertEquals(Optimum.Status.UNKNOWN, optimum.status());
    assertEncloses("0.71235043304788591135", optimum);
  }

  /** Ipopt stops at a worse local optimum of each of these. */
  @ParameterizedTest
  @CsvSource({
    "minlplib/mathopt5_2.nl, -1",
    "minlplib/trig.nl, -3.7625015",
    "minlplib/st_e08.nl, 0.74178196",
    "cute/hs055.ampl.nl, 6.33333333",
    "cute/hs108.ampl.nl, -0.8660254"
  })
  void localSearchConfirmsTheBestKnownPoint(String file, double best) {
    Model model = ModelReader.read(SharedData.require("solver-files/" + file));
    Multistart search =
        new Multistart(model.domain(), model.objective().orElseThrow().cost(), () -> false);
    search.explore(30);
    assertEquals(best, search.best().orElseThrow().cost().estimate(), 1e-6);
  }

  /** The constraint is shifted so that the sample's point satisfies it. */
  @Property(tries = 60, seed = "3")
  void noBoundCutsOffAFeasiblePoint(
      @ForAll("expressions") Expr cost,
      @ForAll("expressions") Expr g,
      @ForAll("samples") Sample sample) {
    Map<Expr, Interval> point = new HashMap<>();
    sample.exactPoint().forEach((variable, x) -> point.put(variable, Enclosures.enclose(x)));
    Enclosures there = new Enclosures(point);
    if (!there.isDefined(cost) || !there.isDefined(g) || !there.of(g).isBounded()) {
      return;
    }
    List<Variable> box = new ArrayList<>();
    for (Expr x : RandomExpressions.VARIABLES) {
      Interval range = sample.box().get(x);
      box.add(Variable.between(x.name(), number(range.lo()), number(range.hi())));
    }
    Domain domain =
        new Domain(box, List.of(Constraint.sign(g.subtract(number(there.of(g).lo())), false)));
    BranchAndBound tree =
        new BranchAndBound(
            new Formulation(domain, cost),
            Relaxations.FACTORABLE,
            new Gap(1e-9),
            new Multistart(domain, cost, () -> false),
            new Budget(Options.defaults()));
    tree.run(ForkJoinPool.commonPool(), () -> tree.nodes() >= 12);
    assertTrue(
        tree.bound() <= there.of(cost).hi(), () -> tree.bound() + " is above " + there.of(cost));
  }

  private static Expr number(double x) {
    return Expr.of(Rational.ofDouble(x));
  }

  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3);
  }

  @Provide
  Arbitrary<Sample> samples() {
    return RandomExpressions.samples();
  }
}
