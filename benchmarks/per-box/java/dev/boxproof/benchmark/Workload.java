package dev.boxproof.benchmark;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Batch;
import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A function and random boxes in its domain: the same as those of boost.cpp. */
public final class Workload {
  public static final int BOXES = 16_384;

  /** Goldstein and Price, Mathematics of Computation 25 (1971). */
  private static final String GOLDSTEIN_PRICE =
      """
      (1 + (x1 + x2 + 1)^2*(19 - 14*x1 + 3*x1^2 - 14*x2 + 6*(x1*x2) + 3*x2^2))
        * (30 + (2*x1 - 3*x2)^2*(18 - 32*x1 + 12*x1^2 + 48*x2 - 36*(x1*x2) + 27*x2^2))""";

  /** Dixon and Szego, Towards Global Optimisation 2 (1978). */
  private static final String HARTMANN_6 =
      """
      - exp(-(10*(x1 - 0.1312)^2 + 3*(x2 - 0.1696)^2 + 17*(x3 - 0.5569)^2
        + 3.5*(x4 - 0.0124)^2 + 1.7*(x5 - 0.8283)^2 + 8*(x6 - 0.5886)^2))
      - 1.2*exp(-(0.05*(x1 - 0.2329)^2 + 10*(x2 - 0.4135)^2 + 17*(x3 - 0.8307)^2
        + 0.1*(x4 - 0.3736)^2 + 8*(x5 - 0.1004)^2 + 14*(x6 - 0.9991)^2))
      - 3*exp(-(3*(x1 - 0.2348)^2 + 3.5*(x2 - 0.1451)^2 + 1.7*(x3 - 0.3522)^2
        + 10*(x4 - 0.2883)^2 + 17*(x5 - 0.3047)^2 + 8*(x6 - 0.665)^2))
      - 3.2*exp(-(17*(x1 - 0.4047)^2 + 8*(x2 - 0.8828)^2 + 0.05*(x3 - 0.8732)^2
        + 10*(x4 - 0.5743)^2 + 0.1*(x5 - 0.1091)^2 + 14*(x6 - 0.0381)^2))""";

  private final Batch batch;
  private final int outputCount;
  private final double[][] lower;
  private final double[][] upper;
  private long seed = 1;

  /** The workload {@code goldstein-price} or {@code hartmann6-gradient}. */
  public static Workload named(String name) {
    return switch (name) {
      case "goldstein-price" -> new Workload(GOLDSTEIN_PRICE, 2, -2, 2, false);
      case "hartmann6-gradient" -> new Workload(HARTMANN_6, 6, 0, 1, true);
      default -> throw new IllegalArgumentException("no workload is named " + name);
    };
  }

  private Workload(String formula, int dimension, int from, int to, boolean withGradient) {
    String range = " in [" + from + ", " + to + "]";
    Domain domain =
        ClaimParser.parseBounds(
            IntStream.rangeClosed(1, dimension).mapToObj(v -> "x" + v + range).toList());
    Expr f = ClaimParser.parseExpression("(" + formula + ")", domain);
    List<Expr> outputs = new ArrayList<>(List.of(f));
    if (withGradient) {
      outputs.addAll(new Derivatives().gradient(f, domain.symbols()));
    }
    batch = Tape.compile(domain.symbols(), outputs).newBatch();
    outputCount = outputs.size();
    lower = new double[dimension][BOXES];
    upper = new double[dimension][BOXES];
    for (int box = 0; box < BOXES; box++) {
      double width = Math.scalb((double) (to - from), -1 - box % 10);
      for (int v = 0; v < dimension; v++) {
        lower[v][box] = from + (to - from - width) * nextUniform();
        upper[v][box] = lower[v][box] + width;
      }
    }
  }

  /** Knuth's MMIX generator, which is short enough to repeat in C++. */
  private double nextUniform() {
    seed = seed * 6364136223846793005L + 1442695040888963407L;
    return (double) (seed >>> 11) * 0x1p-53;
  }

  /** Copies every box in, encloses every output, and adds up the widths. */
  public double totalWidth() {
    double total = 0;
    for (int start = 0; start < BOXES; start += Batch.LANES) {
      for (int v = 0; v < lower.length; v++) {
        System.arraycopy(lower[v], start, batch.inputLower(v), 0, Batch.LANES);
        System.arraycopy(upper[v], start, batch.inputUpper(v), 0, Batch.LANES);
      }
      batch.evaluate(Batch.LANES);
      for (int k = 0; k < outputCount; k++) {
        double[] lo = batch.lower(k);
        double[] hi = batch.upper(k);
        for (int lane = 0; lane < Batch.LANES; lane++) {
          total += hi[lane] - lo[lane];
        }
      }
    }
    return total;
  }
}
