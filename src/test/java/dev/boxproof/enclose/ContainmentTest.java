package dev.boxproof.enclose;

import static dev.boxproof.support.RandomExpressions.VARIABLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.enclose.Evaluation.Outcome;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.ExactValue;
import dev.boxproof.support.Jet;
import dev.boxproof.support.Oracle;
import dev.boxproof.support.RandomExpressions;
import dev.boxproof.support.RandomExpressions.Sample;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/** The inclusion property of both evaluators, over random expressions, boxes and points. */
class ContainmentTest {
  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(3).filter(e -> !e.isConstant());
  }

  @Provide
  Arbitrary<Expr> piecewiseRational() {
    return RandomExpressions.piecewiseRational(2);
  }

  @Provide
  Arbitrary<Sample> samples() {
    return RandomExpressions.samples();
  }

  @Provide
  Arbitrary<Sample> extremeSamples() {
    return RandomExpressions.extremeSamples();
  }

  @Provide
  Arbitrary<Sample> allSamples() {
    return Arbitraries.oneOf(samples(), extremeSamples());
  }

  @Provide
  Arbitrary<Integer> axes() {
    return Arbitraries.of(0, 1, 2);
  }

  @Property(seed = "11", tries = 200)
  @StatisticsReport(StatisticsReportMode.OFF)
  void valueGradientAndHessianAreEnclosed(
      @ForAll("expressions") Expr f,
      @ForAll("samples") Sample sample,
      @ForAll("axes") int first,
      @ForAll("axes") int second) {
    int i = axisOf(f, first);
    int j = axisOf(f, second);
    Derivatives derivatives = new Derivatives();
    int entry = Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j);
    List<Expr> outputs =
        List.of(
            f,
            derivatives.gradient(f, VARIABLES).get(i),
            derivatives.hessian(f, VARIABLES).get(entry));
    try {
      List<BigDecimal> truth = valueSlopeAndBend(f, sample, i, j);
      Statistics.collect(truth.size() == 3 && !outputs.get(2).isConstant());
      for (Evaluation evaluation : Evaluation.values()) {
        List<Outcome> outcomes = evaluation.of(outputs, sample.box());
        // A derivative's enclosure promises something only where its expression is defined.
        for (int k = 0; k < truth.size() && (k == 0 || outcomes.get(k).defined()); k++) {
          assertTrue(
              Oracle.isInDespiteCancellation(truth.get(k), outcomes.get(k).range()),
              evaluation + " misses derivative " + k + ", " + truth.get(k) + ": " + outcomes);
        }
      }
    } catch (Jet.UndefinedException e) {
      Statistics.collect(false);
      for (Evaluation evaluation : Evaluation.values()) {
        assertFalse(evaluation.of(f, sample.box()).defined(), evaluation.name());
      }
    } catch (Jet.UnreliableException e) {
      Assume.that(false);
    }
    Statistics.coverage(curved -> curved.check(true).percentage(share -> share > 40));
  }

  /** The place in the box of one of the variables that occur in f. */
  private static int axisOf(Expr f, int choice) {
    return VARIABLES.indexOf(f.variables().get(choice % f.variables().size()));
  }

  /** f, its derivative by i and that by i and j; or f alone where it is not smooth. */
  private static List<BigDecimal> valueSlopeAndBend(Expr f, Sample sample, int i, int j)
      throws Jet.UndefinedException, Jet.UnreliableException {
    Jet along = Jet.of(f, sample.point(), direction(i, j, 0));
    if (!along.smooth()) {
      return List.of(along.value());
    }
    // Polarisation: the second derivatives along e_i + e_j and e_i - e_j differ by 4 f_ij.
    BigDecimal plus = Jet.of(f, sample.point(), direction(i, j, 1)).bend();
    BigDecimal minus = Jet.of(f, sample.point(), direction(i, j, -1)).bend();
    return List.of(
        along.value(), along.slope(), plus.subtract(minus).multiply(new BigDecimal("0.25")));
  }

  private static List<Integer> direction(int i, int j, int weightOfJ) {
    return IntStream.range(0, 3)
        .mapToObj(v -> (v == i ? 1 : 0) + (v == j ? weightOfJ : 0))
        .toList();
  }

  @Property(seed = "12", tries = 2000)
  void exactValuesAreEnclosedThroughOverflowAndUnderflow(
      @ForAll("piecewiseRational") Expr f, @ForAll("extremeSamples") Sample sample) {
    Optional<Rational> value = ExactValue.of(f, sample.exactPoint());
    for (Evaluation evaluation : Evaluation.values()) {
      Outcome outcome = evaluation.of(f, sample.box());
      assertTrue(
          value.isPresent()
              ? outcome.range().contains(Enclosures.enclose(value.get()))
              : !outcome.defined(),
          () -> evaluation + " gives " + outcome);
    }
  }

  /** Otherwise the checker could reject a step that the search took. */
  @Property(seed = "13", tries = 1000)
  void thePreciseTierIsAtLeastAsTight(
      @ForAll("expressions") Expr f, @ForAll("allSamples") Sample sample) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    sample.box().forEach((variable, range) -> box.put(variable, precisely(range)));
    PreciseEvaluator precise = new PreciseEvaluator(box, 64);
    for (Expr e : List.of(f, new Derivatives().partial(f, RandomExpressions.X))) {
      for (Evaluation evaluation : Evaluation.values()) {
        Outcome outcome = evaluation.of(e, sample.box());
        String message =
            evaluation + " gives " + outcome + " for " + e + ", not " + precise.enclose(e);
        assertTrue(precisely(outcome.range()).contains(precise.enclose(e)), message);
        assertTrue(!outcome.defined() || precise.isDefined(e), message);
      }
    }
  }

  private static PreciseInterval precisely(Interval x) {
    return x.isEmpty() ? PreciseInterval.empty(64) : PreciseInterval.of(x.lo(), x.hi(), 64);
  }

  @Provide
  Arbitrary<List<Sample>> fullBatches() {
    return allSamples().list().ofSize(Batch.LANES);
  }

  @Property(seed = "14", tries = 40)
  void aLaneDependsNeitherOnItsNeighboursNorOnEarlierBatches(
      @ForAll("expressions") Expr f, @ForAll("fullBatches") List<Sample> samples) {
    List<Expr> outputs = List.of(f, new Derivatives().partial(f, RandomExpressions.Y));
    Batch batch = Tape.compile(VARIABLES, outputs).newBatch();
    batch.evaluate(Batch.LANES);
    for (int lane = 0; lane < Batch.LANES; lane++) {
      for (int v = 0; v < VARIABLES.size(); v++) {
        batch.inputLower(v)[lane] = samples.get(lane).ranges().get(v).lo();
        batch.inputUpper(v)[lane] = samples.get(lane).ranges().get(v).hi();
      }
    }
    batch.evaluate(Batch.LANES);
    for (int lane = 0; lane < Batch.LANES; lane++) {
      assertEquals(
          Evaluation.BATCHED.of(outputs, samples.get(lane).box()),
          List.of(Outcome.of(batch, 0, lane), Outcome.of(batch, 1, lane)));
    }
  }

  @Property(seed = "15", tries = 500)
  void estimatesLieCloseToTheEnclosureOfTheirPoint(
      @ForAll("expressions") Expr f, @ForAll("samples") Sample sample) {
    Map<Expr, Interval> point = new HashMap<>();
    sample.exactPoint().forEach((variable, x) -> point.put(variable, Enclosures.enclose(x)));
    Outcome outcome = Evaluation.BATCHED.of(f, point);
    double[] estimate = new double[1];
    double[] coordinates = sample.point().stream().mapToDouble(x -> x).toArray();
    Estimator.compile(VARIABLES, List.of(f)).copy().evaluate(coordinates, estimate);
    if (outcome.range().isEmpty()) {
      assertEquals(Double.NaN, estimate[0]);
    } else if (outcome.defined() && outcome.range().isBounded()) {
      double tolerance = outcome.range().width() + 1e-12 * outcome.range().magnitude();
      assertEquals(outcome.range().midpoint(), estimate[0], tolerance);
    }
  }
}
