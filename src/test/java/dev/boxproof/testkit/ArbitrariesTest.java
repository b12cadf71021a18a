package dev.boxproof.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.RandomExpressions;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@StatisticsReport(StatisticsReportMode.OFF)
class ArbitrariesTest {
  private static final Map<String, Predicate<Interval>> AWKWARD =
      Map.of(
          "zero end", x -> x.lo() == 0 || x.hi() == 0,
          "across zero", x -> x.lo() < 0 && x.hi() > 0,
          "negative", x -> x.hi() < 0,
          "thin", x -> x.width() > 0 && x.width() < 1e-6 * x.magnitude(),
          "huge", x -> x.magnitude() > 1e6,
          "point", x -> x.width() == 0);

  record On<T>(Box box, T value) {}

  private static <T> Arbitrary<On<T>> onBoxes(Function<Box, Arbitrary<T>> values) {
    return BoxArbitraries.boxes("x", "y")
        .flatMap(box -> values.apply(box).map(value -> new On<>(box, value)))
        .withoutEdgeCases();
  }

  private static void cover(String label, boolean seen, double leastPercentage) {
    Statistics.label(label)
        .collect(seen)
        .coverage(cases -> cases.check(true).percentage(share -> share > leastPercentage));
  }

  @Provide
  Arbitrary<Interval> intervals() {
    return BoxArbitraries.intervals();
  }

  @Provide
  Arbitrary<On<double[]>> points() {
    return onBoxes(BoxArbitraries::points);
  }

  @Provide
  Arbitrary<On<Box>> subboxes() {
    return onBoxes(BoxArbitraries::subboxes);
  }

  @Provide
  Arbitrary<On<Signomial>> signomials() {
    return onBoxes(FunctionArbitraries::signomials);
  }

  @Provide
  Arbitrary<On<Expr>> expressions() {
    return onBoxes(FunctionArbitraries::expressions);
  }

  @Provide
  Arbitrary<Double> doubles() {
    return RandomExpressions.extremeDoubles();
  }

  @Property(seed = "41", tries = 500)
  void intervalsAreBoundedAndOftenAwkward(@ForAll("intervals") Interval x) {
    assertTrue(x.isBounded());
    AWKWARD.forEach((label, test) -> cover(label, test.test(x), 3));
  }

  @Property(seed = "42")
  void pointsAreInsideAndOftenOnAFace(@ForAll("points") On<double[]> point) {
    assertTrue(point.box().contains(point.value()));
    Interval side = point.box().side(0);
    cover("face", point.value()[0] == side.hi() && side.width() > 0, 5);
    cover("inside", side.lo() < point.value()[0] && point.value()[0] < side.hi(), 30);
  }

  @Property(seed = "43")
  void subboxesAreInside(@ForAll("subboxes") On<Box> part) {
    for (String name : part.box().names()) {
      assertTrue(part.box().side(name).contains(part.value().side(name)));
    }
    cover("proper", !part.value().equals(part.box()), 50);
  }

  @Property(seed = "44")
  void signomialsAreDefined(@ForAll("signomials") On<Signomial> f) {
    Domain domain = ClaimParser.parseBounds(Sides.declarations(f.box()));
    Expr e = ClaimParser.parseExpression(f.value().toString(), domain);
    assertTrue(new Enclosures(Sides.byVariable(f.box())).isDefined(e));
    cover("partial", !e.isTotal(), 25);
  }

  @Property(seed = "45")
  void expressionsAreDefinedAccordingToThePreciseTier(@ForAll("expressions") On<Expr> f) {
    Map<Expr, PreciseInterval> box =
        Map.of(
            RandomExpressions.X, precisely(f.box().side("x")),
            RandomExpressions.Y, precisely(f.box().side("y")));
    assertTrue(new PreciseEvaluator(box, 64).isDefined(f.value()));
    cover("partial", !f.value().isTotal(), 25);
    cover("large", Graph.size(f.value()) > 6, 25);
  }

  private static PreciseInterval precisely(Interval x) {
    return PreciseInterval.of(x.lo(), x.hi(), 64);
  }

  @Property(seed = "46")
  void formulasHoldDoublesExactly(@ForAll("doubles") double x) {
    assertEquals(
        Expr.of(Rational.ofDouble(x).pow(2)),
        ClaimParser.parseExpression(Formulas.exact("{}^2", x), Domain.of()));
  }

  @Example
  void formulasAreReadable() {
    Signomial f =
        new Signomial(List.of("x", "y"), List.of(new Signomial.Term(2, List.of(1.0, -0.5))));
    assertEquals(
        "0.25*(2*x*y^(-0.5)) + (3602879701896397/2^55) - (-3)",
        Formulas.exact("{}*{} + {} - {}", 0.25, f, 0.1, -3));
  }
}
