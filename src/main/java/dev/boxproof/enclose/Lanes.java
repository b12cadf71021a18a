package dev.boxproof.enclose;

import dev.boxproof.interval.Elementary;
import dev.boxproof.interval.Interval;

/**
 * The operations that go lane by lane: quickly for ordinary arguments, and through {@link Interval}
 * at poles, domain edges and underflow. An empty result is written as NaN, and NaN is passed on.
 *
 * <p>A partial operation returns the lanes, as bits, in which it may have no value.
 */
final class Lanes {
  /** Between this size and its reciprocal, rounding errors are relative. */
  private static final double SMALL = 0x1p-1000;

  private final double[][] rows;

  Lanes(double[][] rows) {
    this.rows = rows;
  }

  /** Recomputes the products that may have underflowed, or that met 0 * infinity. */
  void repairProducts(Instruction step, int n) {
    double[] out = rows[step.row];
    double[] outNeg = rows[step.row + 1];
    for (int i = nextSmall(out, outNeg, 0, n); i < n; i = nextSmall(out, outNeg, i + 1, n)) {
      write(step.row, i, read(step.a, i).multiply(read(step.b, i)));
    }
  }

  /** The next lane with an end that is small or NaN, or else n. With no calls, it is unrolled. */
  private static int nextSmall(double[] a, double[] aNeg, int start, int n) {
    for (int i = start; i < n; i++) {
      if (!(Math.abs(a[i]) > SMALL && Math.abs(aNeg[i]) > SMALL)) {
        return i;
      }
    }
    return n;
  }

  long reciprocal(Instruction step, int n) {
    double[] a = rows[step.a];
    double[] aNeg = rows[step.a ^ 1];
    double[] out = rows[step.row];
    double[] outNeg = rows[step.row + 1];
    long doubtful = 0;
    for (int i = 0; i < n; i++) {
      double lo = -aNeg[i];
      double hi = a[i];
      if ((lo > SMALL && hi < 1 / SMALL) || (hi < -SMALL && lo > -1 / SMALL)) {
        out[i] = Kernels.up(1 / lo);
        outNeg[i] = Kernels.up(-1 / hi);
      } else {
        write(step.row, i, read(step.a, i).reciprocal());
        doubtful |= lo > 0 || hi < 0 ? 0 : 1L << i;
      }
    }
    return doubtful;
  }

  long sqrt(Instruction step, int n) {
    double[] a = rows[step.a];
    double[] aNeg = rows[step.a ^ 1];
    double[] out = rows[step.row];
    double[] outNeg = rows[step.row + 1];
    long doubtful = 0;
    for (int i = 0; i < n; i++) {
      double lo = -aNeg[i];
      if (lo < 0) {
        doubtful |= 1L << i;
        lo = 0;
      }
      // No root is subnormal, and that of a negative upper end is NaN.
      out[i] = Kernels.up(Math.sqrt(a[i]));
      outNeg[i] = Kernels.up(-Math.sqrt(lo));
    }
    return doubtful;
  }

  void exp(Instruction step, int n) {
    double[] a = rows[step.a];
    double[] aNeg = rows[step.a ^ 1];
    double[] out = rows[step.row];
    double[] outNeg = rows[step.row + 1];
    for (int i = 0; i < n; i++) {
      boolean known = -aNeg[i] <= a[i];
      out[i] = known ? Elementary.expUp(a[i]) : Double.NaN;
      outNeg[i] = known ? -Elementary.expDown(-aNeg[i]) : Double.NaN;
    }
  }

  long log(Instruction step, int n) {
    double[] a = rows[step.a];
    double[] aNeg = rows[step.a ^ 1];
    double[] out = rows[step.row];
    double[] outNeg = rows[step.row + 1];
    long doubtful = 0;
    for (int i = 0; i < n; i++) {
      double lo = -aNeg[i];
      if (lo > 0 && lo <= a[i]) {
        out[i] = Elementary.logUp(a[i]);
        outNeg[i] = -Elementary.logDown(lo);
      } else {
        write(step.row, i, read(step.a, i).log());
        doubtful |= 1L << i;
      }
    }
    return doubtful;
  }

  long power(Instruction step, int n) {
    long doubtful = 0;
    for (int i = 0; i < n; i++) {
      Interval x = read(step.a, i);
      Interval y = read(step.b, i);
      write(step.row, i, Operations.powerByLogarithm(x, y));
      doubtful |= Operations.isPowerDefined(x.lo(), y.lo()) ? 0 : 1L << i;
    }
    return doubtful;
  }

  long general(Instruction step, int n) {
    Interval[] args = new Interval[step.operands.size()];
    long doubtful = 0;
    for (int i = 0; i < n; i++) {
      boolean known = true;
      for (int k = 0; k < args.length; k++) {
        args[k] = read(step.operands.get(k).row(), i);
        known &= !args[k].isEmpty();
      }
      Interval result = known ? Operations.apply(step.node, args) : Interval.EMPTY;
      write(step.row, i, result);
      doubtful |= Operations.isDefined(step.node, args, result) ? 0 : 1L << i;
    }
    return doubtful;
  }

  /** One lane as an interval. NaN reads as empty, which is written back as NaN. */
  private Interval read(int row, int lane) {
    return between(-rows[row ^ 1][lane], rows[row][lane]);
  }

  /** The reals between two doubles, of which there are none if either is NaN. */
  static Interval between(double lo, double hi) {
    return lo <= hi && lo < Double.POSITIVE_INFINITY && hi > Double.NEGATIVE_INFINITY
        ? Interval.of(lo, hi)
        : Interval.EMPTY;
  }

  private void write(int row, int lane, Interval x) {
    rows[row][lane] = x.isEmpty() ? Double.NaN : x.hi();
    rows[row + 1][lane] = x.isEmpty() ? Double.NaN : -x.lo();
  }
}
