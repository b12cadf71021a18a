package dev.boxproof.testkit;

import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.interval.Round;
import dev.boxproof.testkit.CubeSearch.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Searches for counterexamples to code that exists only as a Java lambda. Immutable.
 *
 * <p><b>These checks can refute but cannot prove.</b> A failure is certain, since it is confirmed
 * in rigorous arithmetic. A pass says only that the points tried showed nothing. Where you have a
 * formula, use {@link ProofAssertions}.
 *
 * <p>A lambda gets the coordinates in the order of the box's names. Points where the reference
 * formula has no value are skipped, and a check that had to skip every point fails.
 */
public final class SpotChecks {
  private static final int DEFAULT_POINTS = 2000;

  /** The shortest chords and thinnest subboxes are 2^-this of the box, apart from single points. */
  private static final int FINEST_SCALE = 16;

  private final Box box;
  private final int points;
  private final double roundoff;

  private SpotChecks(Box box, int points, double roundoff) {
    this.box = box;
    this.points = points;
    this.roundoff = roundoff;
  }

  /** Checks on a bounded box, at 2,000 points each, that allow no error at all. */
  public static SpotChecks on(Box box) {
    Sides.requireBounded(box);
    return new SpotChecks(box, DEFAULT_POINTS, 0);
  }

  public SpotChecks withPoints(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one point is needed, not " + count);
    }
    return new SpotChecks(box, count, roundoff);
  }

  /**
   * Allows each value v that the code returns to be off by {@code relative * max(1, |v|)}.
   * Curvature checks need this for most code, as even a rounded straight line is not convex.
   */
  public SpotChecks allowingRoundoff(double relative) {
    if (!(relative >= 0 && relative < 1)) {
      throw new IllegalArgumentException("a roundoff is at least 0 and below 1, not " + relative);
    }
    return new SpotChecks(box, points, relative);
  }

  /** Fails if a point is found where an underestimator is above the function, or is NaN. */
  public void assertNeverFoundAbove(ToDoubleFunction<double[]> underestimator, String function) {
    Reference reference = new Reference(box, function);
    search(1, u -> probeBound(underestimator, true, reference, point(u, 0)));
  }

  /** Fails if a point is found where an overestimator is below the function, or is NaN. */
  public void assertNeverFoundBelow(ToDoubleFunction<double[]> overestimator, String function) {
    Reference reference = new Reference(box, function);
    search(1, u -> probeBound(overestimator, false, reference, point(u, 0)));
  }

  /** Fails if two points are found whose midpoint's value is above their chord. */
  public void assertNeverFoundNonconvex(ToDoubleFunction<double[]> function) {
    search(2, u -> probeChord(function, true, u));
  }

  /** Fails if two points are found whose midpoint's value is below their chord. */
  public void assertNeverFoundNonconcave(ToDoubleFunction<double[]> function) {
    search(2, u -> probeChord(function, false, u));
  }

  /** Fails if a subbox is found on which an interval routine misses a value of the function. */
  public void assertNeverFoundToMiss(Function<Box, Interval> routine, String function) {
    Reference reference = new Reference(box, function);
    search(3, u -> probeRoutine(routine, reference, u));
  }

  /** A probe takes so many points from the unit cube, and one more coordinate for a scale. */
  private void search(int pointsPerProbe, Function<double[], Probe> probe) {
    int dimension = pointsPerProbe * box.dimension() + (pointsPerProbe > 1 ? 1 : 0);
    CubeSearch search = new CubeSearch(dimension, points, probe);
    Optional<String> failure = search.worstFailure();
    if (failure.isPresent()) {
      throw new AssertionError(
          "REFUTED by a spot check on "
              + box
              + ": "
              + failure.get()
              + "\nSpot checks can refute but not prove. If this is a rounding error that you"
              + " accept, use allowingRoundoff.");
    }
    if (!search.testedAnything()) {
      throw new AssertionError(
          "nothing was checked: the formula had no value at any point tried in " + box);
    }
  }

  private Probe probeBound(
      ToDoubleFunction<double[]> estimator, boolean under, Reference reference, double[] x) {
    Interval truth = reference.at(x);
    if (truth.isEmpty()) {
      return Probe.SKIPPED;
    }
    double value = call(estimator, x);
    double limit = under ? lowered(value) : -lowered(-value);
    boolean fails =
        Double.isNaN(value) || (under ? reference.isBelow(x, limit) : reference.isAbove(x, limit));
    String fault =
        Double.isNaN(value) ? "NaN" : under ? "above the function" : "below the function";
    return probe(
        under ? limit - truth.lo() : truth.hi() - limit,
        fails,
        () ->
            "the estimator is "
                + fault
                + " at "
                + show(x)
                + "\n  estimator: "
                + value
                + "\n  function:  "
                + reference.describe(x));
  }

  private Probe probeChord(ToDoubleFunction<double[]> f, boolean convex, double[] u) {
    Chord chord = new Chord(box, point(u, 0), scaled(u, false));
    double atA = call(f, chord.a());
    double atB = call(f, chord.b());
    double atMiddle = call(f, chord.middle());
    int sign = convex ? 1 : -1;
    // Both sides are rounded against finding a failure.
    double ends = Round.addUp(-lowered(-sign * atA), -lowered(-sign * atB));
    double twice = Round.mulDown(2, lowered(sign * atMiddle));
    boolean hasNaN = Double.isNaN(atA) || Double.isNaN(atB) || Double.isNaN(atMiddle);
    String fault = hasNaN ? "is NaN" : convex ? "is not convex" : "is not concave";
    return probe(
        (twice - ends) / chord.squaredLength(),
        hasNaN || twice > ends,
        () ->
            "the function "
                + fault
                + " between a and b"
                + ("\n  a: " + show(chord.a()) + " gives " + atA)
                + ("\n  b: " + show(chord.b()) + " gives " + atB)
                + ("\n  their midpoint gives "
                    + atMiddle
                    + ", and the chord "
                    + (atA / 2 + atB / 2)));
  }

  private Probe probeRoutine(Function<Box, Interval> routine, Reference reference, double[] u) {
    double[] a = point(u, 0);
    double[] b = scaled(u, true);
    double[] x = new double[a.length];
    List<Interval> sides = new ArrayList<>();
    for (int i = 0; i < a.length; i++) {
      x[i] = Sides.between(a[i], b[i], u[2 * a.length + i]);
      sides.add(Interval.point(a[i]).hull(Interval.point(b[i])));
    }
    Interval truth = reference.at(x);
    if (truth.isEmpty()) {
      return Probe.SKIPPED;
    }
    Box subbox = new Box(box.names(), sides);
    Interval result = guarded(() -> routine.apply(subbox), subbox::toString);
    double lo = lowered(result.lo());
    double hi = -lowered(-result.hi());
    return probe(
        Math.max(lo - truth.lo(), truth.hi() - hi),
        reference.isBelow(x, lo) || reference.isAbove(x, hi),
        () ->
            "the routine misses the function's value at "
                + show(x)
                + ("\n  subbox:   " + subbox)
                + ("\n  routine:  [" + result.lo() + ", " + result.hi() + "]")
                + ("\n  function: " + reference.describe(x)));
  }

  private static Probe probe(double score, boolean fails, Supplier<String> description) {
    return new Probe(
        Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score, fails ? description : null);
  }

  /** The least that a returned value may stand for. */
  private double lowered(double value) {
    return Double.isFinite(value)
        ? Round.subDown(value, Round.mulUp(roundoff, Math.max(1, Math.abs(value))))
        : value;
  }

  private double[] point(double[] u, int which) {
    double[] x = new double[box.dimension()];
    for (int i = 0; i < x.length; i++) {
      x[i] = Sides.at(box.side(i), u[which * x.length + i]);
    }
    return x;
  }

  /** The second point, drawn towards the first by the last coordinate of u. */
  private double[] scaled(double[] u, boolean mayCoincide) {
    double scale = u[u.length - 1];
    double share =
        mayCoincide && scale == 1 ? 0 : Math.scalb(1.0, -(int) (FINEST_SCALE * scale * scale));
    double[] a = point(u, 0);
    double[] b = point(u, 1);
    for (int i = 0; i < b.length; i++) {
      b[i] = Sides.between(a[i], b[i], share);
    }
    return b;
  }

  private double call(ToDoubleFunction<double[]> code, double[] x) {
    return guarded(() -> code.applyAsDouble(x.clone()), () -> show(x));
  }

  /** An exception in the user's code is of little use without the argument that caused it. */
  private static <T> T guarded(Supplier<T> code, Supplier<String> argument) {
    try {
      return code.get();
    } catch (RuntimeException e) {
      throw new AssertionError("the code under test threw " + e + " for " + argument.get(), e);
    }
  }

  /** As Java prints doubles, so that the point can be pasted into a test. */
  private String show(double[] x) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < x.length; i++) {
      text.add(box.names().get(i) + " = " + x[i]);
    }
    return text.toString();
  }
}
