package dev.boxproof.interval;

import dev.boxproof.annotation.Internal;

/**
 * Arithmetic on doubles, rounded to the nearest double below or above the exact result.
 *
 * <p>Java rounds only to nearest, so each method finds the sign of that rounding's error exactly
 * and steps if it went the wrong way. Infinities stand for unbounded ends: zero times infinity is
 * 0, and any other indeterminate form is the infinity on the safe side. No result is NaN.
 */
@Internal
public final class Round {
  /** Below this size the error of a product or quotient may itself underflow. */
  private static final double TINY = 0x1p-900;

  /** An exact scaling that lifts such an error back into range. */
  private static final double LIFT = 0x1p200;

  private Round() {}

  public static double addDown(double a, double b) {
    double sum = a + b;
    // Taking away the larger term is exact (Dekker); the other test errs only towards false.
    return down(sum, sum - a > b || sum - b > a);
  }

  public static double addUp(double a, double b) {
    return 0.0 - addDown(-a, -b);
  }

  public static double subDown(double a, double b) {
    return addDown(a, -b);
  }

  public static double subUp(double a, double b) {
    return addUp(a, -b);
  }

  public static double mulDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    if (product == 0) {
      return down(0, (a < 0) != (b < 0));
    }
    if (Math.abs(product) < TINY) {
      // Neither factor is above 2^174, so lifting one cannot overflow.
      return down(product, Math.fma(a * LIFT, b, -product * LIFT) < 0);
    }
    return down(product, Math.fma(a, b, -product) < 0);
  }

  public static double mulUp(double a, double b) {
    return 0.0 - mulDown(-a, b);
  }

  /** A zero divisor gives an infinity, by the sign of the zero. */
  public static double divDown(double a, double b) {
    double quotient = a / b;
    double lift = Math.abs(a) < TINY ? LIFT : 1;
    double remainder = Math.fma(-quotient * lift, b, a * lift);
    return down(quotient, b > 0 ? remainder < 0 : remainder > 0);
  }

  public static double divUp(double a, double b) {
    return 0.0 - divDown(-a, b);
  }

  /** The argument must not be negative. */
  public static double sqrtDown(double x) {
    double root = Math.sqrt(x);
    return down(root, squareExcess(root, x) > 0);
  }

  /** The argument must not be negative. */
  public static double sqrtUp(double x) {
    double root = Math.sqrt(x);
    return 0.0 - down(-root, squareExcess(root, x) < 0);
  }

  /** A number with the sign of root^2 - x. */
  private static double squareExcess(double root, double x) {
    double lift = x < TINY ? LIFT : 1;
    return Math.fma(root * lift, root, -x * lift);
  }

  private static double down(double nearest, boolean tooLarge) {
    if (Double.isNaN(nearest)) {
      return Double.NEGATIVE_INFINITY;
    }
    return tooLarge ? Math.nextDown(nearest) : nearest;
  }

  /**
   * Steps down from an approximation whose sign is known to be right, so never across zero. Zero
   * counts as having the sign of its sign bit.
   */
  static double stepsDown(double value, int steps) {
    long bits = Double.doubleToRawLongBits(value);
    return bits >= 0
        ? Double.longBitsToDouble(Math.max(bits - steps, 0))
        : Double.longBitsToDouble(
            Math.min(bits + steps, Double.doubleToRawLongBits(Double.NEGATIVE_INFINITY)));
  }

  static double stepsUp(double value, int steps) {
    return -stepsDown(-value, steps);
  }
}
