package dev.boxproof.enclose;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.boxproof.interval.Interval;

/**
 * Upper bounds for the first n lanes of a row, from upper bounds on the operands and on their
 * negatives ({@code aNeg} bounds -a).
 *
 * <p>HotSpot vectorises these loops only while each is small, has no branch and writes one array.
 * They compute to nearest and then add the rounding error's bound. That bound is 0 for an exact 0
 * and otherwise too small to change a sign, short of underflow. An upper bound that overflows to
 * -infinity becomes NaN, as does 0 * infinity, and every kernel passes NaN on.
 */
final class Kernels {
  /** A double's size times this is at least the gap to the next double. */
  private static final double ONE_ROUNDING = 0x1p-52;

  /** Covers three roundings of 2^-53 each, with room for their products. */
  private static final double FEW_ROUNDINGS = 0x1p-51;

  /** Covers a few products that underflow, each wrong by at most half the least double. */
  private static final double UNDERFLOW = 2 * Double.MIN_VALUE;

  private Kernels() {}

  /** Bounds what rounded to x, provided that x is exact if it is subnormal or 0. */
  static double up(double x) {
    return x + ONE_ROUNDING * abs(x);
  }

  /** Bounds a rounded multiple of x. If x is 0 the multiple is exact; if not it may underflow. */
  private static double multipleUp(double multiple, double x, double relativeError) {
    return multiple + (relativeError * abs(multiple) + min(abs(x), UNDERFLOW));
  }

  /** The relative error of scaling by the magnitude of c, a thin interval of normal numbers. */
  static double scalingError(Interval c) {
    double size = c.magnitude();
    boolean powerOfTwo = c.mignitude() == size && size == Math.scalb(1.0, Math.getExponent(size));
    // Not 0, which would make an infinite bound NaN.
    return powerOfTwo ? 0x1p-100 : FEW_ROUNDINGS + 2 * (c.width() / size);
  }

  static void negate(double[] out, double[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = 0.0 - a[i];
    }
  }

  static void shift(double[] out, double[] a, double c, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = up(a[i] + c);
    }
  }

  static void add(double[] out, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = up(a[i] + b[i]);
    }
  }

  static void scale(double[] out, double[] a, double c, double error, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = multipleUp(c * a[i], a[i], error);
    }
  }

  static void addScaled(double[] out, double[] a, double c, double error, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = up(multipleUp(c * a[i], a[i], error) + b[i]);
    }
  }

  static void timesInteger(double[] out, double[] a, double c, double error, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = c * a[i] + error * abs(c * a[i]);
    }
  }

  static void addTimesInteger(double[] out, double[] a, double c, double error, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = up(c * a[i] + error * abs(c * a[i]) + b[i]);
    }
  }

  /** Ignores underflow: {@link Lanes#repairProducts} must follow. */
  static void multiply(double[] out, double[] a, double[] aNeg, double[] b, double[] bNeg, int n) {
    for (int i = 0; i < n; i++) {
      double sameEnds = max(a[i] * b[i], aNeg[i] * bNeg[i]);
      out[i] = up(max(sameEnds, -min(a[i] * bNeg[i], aNeg[i] * b[i])));
    }
  }

  static void square(double[] out, double[] a, double[] aNeg, int n) {
    for (int i = 0; i < n; i++) {
      double far = max(a[i], aNeg[i]);
      out[i] = multipleUp(far * far, far, FEW_ROUNDINGS);
    }
  }

  static void negatedSquare(double[] out, double[] a, double[] aNeg, int n) {
    for (int i = 0; i < n; i++) {
      double near = min(min(a[i], aNeg[i]), 0);
      out[i] = min(up(-near * near) + UNDERFLOW, 0);
    }
  }

  /** Odd powers rise, so x^(k + 2) is greatest where x is, and there is at most power * x^2. */
  static void nextOddPower(double[] out, double[] power, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = multipleUp(power[i] * x[i] * x[i], x[i], FEW_ROUNDINGS);
    }
  }

  static void larger(double[] out, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = max(a[i], b[i]);
    }
  }

  /** The least of a, b and the cap. */
  static void smaller(double[] out, double[] a, double[] b, double cap, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = min(min(a[i], b[i]), cap);
    }
  }
}
