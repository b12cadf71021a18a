package dev.boxproof.relax;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Verdict;
import dev.boxproof.support.RandomExpressions;
import dev.boxproof.support.RandomExpressions.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class RandomRelaxationTest {
  record Case(Expr f, Sample sample) {
    Domain box() {
      List<Variable> variables = new ArrayList<>();
      for (Expr symbol : RandomExpressions.VARIABLES) {
        Interval range = sample.box().get(symbol);
        variables.add(Variable.between(symbol.name(), exact(range.lo()), exact(range.hi())));
      }
      return new Domain(variables, List.of());
    }

    boolean isNonlinearAndModerate() {
      Enclosures values = new Enclosures(sample.box());
      return !AffineForm.isAffine(f)
          && values.isDefined(f)
          && !Graph.contains(f, node -> values.of(node).magnitude() > 1e6);
    }
  }

  private static Expr exact(double x) {
    return Expr.of(Rational.ofDouble(x));
  }

  @Provide
  Arbitrary<Case> cases() {
    return Combinators.combine(RandomExpressions.any(3), RandomExpressions.samples())
        .as(Case::new)
        .filter(Case::isNonlinearAndModerate);
  }

  @Property(seed = "2012", tries = 80, shrinking = ShrinkingMode.OFF)
  void whatIsPrintedIsProvedAndHoldsAtRandomPoints(
      @ForAll("cases") Case drawn, @ForAll Curvature side, @ForAll Method method) {
    Relaxation relaxation = Relaxation.of(drawn.f(), drawn.box(), side, method, Options.defaults());
    assertFalse(relaxation.isWeakened(), relaxation.claims());
    Claim printed = ClaimParser.parse("printed", relaxation.claims()).claims().get(0);
    assertInstanceOf(Verdict.Proved.class, Prover.decide(printed, Options.defaults()).verdict());
    Expr estimator = ((Assertion.Relaxation) printed.assertion()).estimator();
    Expr margin = side.orient(drawn.f().subtract(estimator));
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 8; k++) {
      Map<Expr, PreciseInterval> point = new HashMap<>();
      for (Expr symbol : RandomExpressions.VARIABLES) {
        Interval range = drawn.sample().box().get(symbol);
        double free = range.lo() + range.width() * random.nextDouble(-0.25, 1.25);
        double x = Math.max(range.lo(), Math.min(range.hi(), free));
        point.put(symbol, PreciseInterval.of(x, x, 128));
      }
      assertFalse(
          new PreciseEvaluator(point, 128).enclose(margin).isNegative(), relaxation.claims());
    }
  }
}
