package dev.boxproof.testkit;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the worst failure over the unit cube: at its corners, at random, and then by climbing
 * from the most promising point. The same every time.
 */
final class CubeSearch {
  /**
   * What was seen at one point.
   *
   * @param score larger is nearer to a failure, or a worse one; a hint only
   * @param failure describes a failure that is certain, or is null
   */
  record Probe(double score, @Nullable Supplier<String> failure) {
    /** Nothing could be tested here. */
    static final Probe SKIPPED = new Probe(Double.NaN, null);

    boolean beats(Probe other) {
      return (failure == null) == (other.failure == null)
          ? score > other.score || Double.isNaN(other.score)
          : failure != null;
    }
  }

  private static final int MOST_CORNER_BITS = 8;

  private final int dimension;
  private final SplittableRandom random = new SplittableRandom(1);
  private Probe best = Probe.SKIPPED;
  private double[] bestPoint;

  CubeSearch(int dimension, int probes, Function<double[], Probe> test) {
    this.dimension = dimension;
    this.bestPoint = new double[dimension];
    int corners = Math.min(1 << Math.min(dimension, MOST_CORNER_BITS), (probes + 3) / 4);
    for (int i = 0; i < probes; i++) {
      double[] point = i < corners ? corner(i) : i < probes / 2 ? scattered() : nearBest();
      Probe probe = test.apply(point);
      if (!Double.isNaN(probe.score()) && probe.beats(best)) {
        best = probe;
        bestPoint = point;
      }
    }
  }

  boolean testedAnything() {
    return !Double.isNaN(best.score());
  }

  Optional<String> worstFailure() {
    return Optional.ofNullable(best.failure()).map(Supplier::get);
  }

  private double[] corner(int index) {
    double[] point = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      point[i] = index >> (i % MOST_CORNER_BITS) & 1;
    }
    return point;
  }

  /** Two in five coordinates are at, or very near, an end or the middle. */
  private double[] scattered() {
    double[] point = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double special = random.nextInt(3) / 2.0;
      int kind = random.nextInt(5);
      point[i] = kind == 0 ? special : kind == 1 ? moved(special, 40) : random.nextDouble();
    }
    return point;
  }

  private double[] nearBest() {
    double[] point = bestPoint.clone();
    for (int i = 0; i < dimension; i++) {
      if (random.nextInt(dimension) < 2) {
        point[i] = moved(point[i], 20);
      }
    }
    return point;
  }

  /** A step of any size from 1 down to 2^-bits. */
  private double moved(double x, int bits) {
    return Math.max(
        0, Math.min(1, x + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(bits))));
  }
}
