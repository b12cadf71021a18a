package dev.boxproof.interval;

import dev.boxproof.annotation.Internal;

/**
 * Bounds on the elementary functions at one double.
 *
 * <p>Each takes the value from {@link Math} and steps outward by twice its documented error, since
 * the spacing of doubles halves below a power of two. Arguments with an exact value, and those far
 * enough out to overflow or saturate, are answered without asking {@code Math}.
 */
@Internal
public final class Elementary {
  /** For exp, log, sin, cos, asin, acos and atan, documented to 1 ulp. */
  private static final int STEPS = 2;

  /** For tan, documented to 1.25 ulp since Java 23. */
  private static final int TAN_STEPS = 3;

  /** For sinh, cosh and tanh, documented to 2.5 ulp. */
  private static final int HYPERBOLIC_STEPS = 5;

  /** Past these arguments exp is above every double, or below every positive one. */
  static final double EXP_OVERFLOW = 710;

  static final double EXP_UNDERFLOW = -746;

  private static final double HYPERBOLIC_OVERFLOW = 711;

  private Elementary() {}

  public static double expDown(double x) {
    return x == 0 ? 1 : Round.stepsDown(exp(x), STEPS);
  }

  public static double expUp(double x) {
    return x == 0 ? 1 : Round.stepsUp(exp(x), STEPS);
  }

  private static double exp(double x) {
    return x > EXP_OVERFLOW ? Double.POSITIVE_INFINITY : x < EXP_UNDERFLOW ? 0 : Math.exp(x);
  }

  /** The argument must not be negative. */
  public static double logDown(double x) {
    return x == 1 ? 0 : Round.stepsDown(Math.log(x), STEPS);
  }

  /** The argument must be positive. */
  public static double logUp(double x) {
    return x == 1 ? 0 : Round.stepsUp(Math.log(x), STEPS);
  }

  // An odd function's upper bound at x is minus its lower bound at -x.

  static double sinDown(double x) {
    return x == 0 ? 0 : Math.max(Round.stepsDown(Math.sin(x), STEPS), -1);
  }

  static double tanDown(double x) {
    return x == 0 ? 0 : Round.stepsDown(Math.tan(x), TAN_STEPS);
  }

  static double asinDown(double x) {
    return x == 0 ? 0 : Round.stepsDown(Math.asin(x), STEPS);
  }

  static double atanDown(double x) {
    return x == 0 ? 0 : Round.stepsDown(Math.atan(x), STEPS);
  }

  static double sinhDown(double x) {
    double value = Math.abs(x) > HYPERBOLIC_OVERFLOW ? x * Double.POSITIVE_INFINITY : Math.sinh(x);
    return x == 0 ? 0 : Round.stepsDown(value, HYPERBOLIC_STEPS);
  }

  static double tanhDown(double x) {
    return x == 0 ? 0 : Math.max(Round.stepsDown(Math.tanh(x), HYPERBOLIC_STEPS), -1);
  }

  static double cosDown(double x) {
    return x == 0 ? 1 : Math.max(Round.stepsDown(Math.cos(x), STEPS), -1);
  }

  static double cosUp(double x) {
    return Math.min(Round.stepsUp(Math.cos(x), STEPS), 1);
  }

  static double acosDown(double x) {
    return Round.stepsDown(Math.acos(x), STEPS);
  }

  static double acosUp(double x) {
    return x == 1 ? 0 : Round.stepsUp(Math.acos(x), STEPS);
  }

  static double coshDown(double x) {
    return Math.max(Round.stepsDown(cosh(x), HYPERBOLIC_STEPS), 1);
  }

  static double coshUp(double x) {
    return x == 0 ? 1 : Round.stepsUp(cosh(x), HYPERBOLIC_STEPS);
  }

  private static double cosh(double x) {
    return Math.abs(x) > HYPERBOLIC_OVERFLOW ? Double.POSITIVE_INFINITY : Math.cosh(x);
  }
}
