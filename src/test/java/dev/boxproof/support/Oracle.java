package dev.boxproof.support;

import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Elementary functions from ApfloatMath, which shares no code with either tier. Not rigorous. */
public final class Oracle {
  /** The working precision. Half of these digits are guard digits. */
  public static final MathContext DIGITS = new MathContext(80);

  private static final BigDecimal TRUSTED = new BigDecimal("1e-40");

  /** ApfloatMath takes milliseconds, and jets along different lines ask for the same values. */
  private static final Map<List<Object>, BigDecimal> KNOWN = new ConcurrentHashMap<>();

  private Oracle() {}

  public static BigDecimal pi() {
    return new BigDecimal(ApfloatMath.pi(DIGITS.getPrecision()).toString());
  }

  /** A function of one argument, which must be in its domain. */
  public static BigDecimal apply(Op function, BigDecimal argument) {
    return KNOWN.computeIfAbsent(List.of(function, argument), key -> compute(function, argument));
  }

  private static BigDecimal compute(Op function, BigDecimal argument) {
    // Each digit before the point costs one in the argument reduction; and ApfloatMath subtracts
    // numbers near 1 for small arguments.
    int extra = Math.abs(argument.precision() - argument.scale());
    Apfloat x = new Apfloat(argument, DIGITS.getPrecision() + (long) extra);
    if (x.signum() == 0 && function == Op.ACOS) {
      return pi().divide(BigDecimal.valueOf(2), DIGITS);
    }
    Apfloat value =
        switch (function) {
          case SQRT -> ApfloatMath.sqrt(x);
          case EXP -> ApfloatMath.exp(x);
          case LOG -> ApfloatMath.log(x);
          case SIN -> ApfloatMath.sin(x);
          case COS -> ApfloatMath.cos(x);
          case TAN -> ApfloatMath.tan(x);
          case ASIN -> ApfloatMath.asin(x);
          case ACOS -> ApfloatMath.acos(x);
          case ATAN -> ApfloatMath.atan(x);
          case SINH -> ApfloatMath.sinh(x);
          case COSH -> ApfloatMath.cosh(x);
          case TANH -> ApfloatMath.tanh(x);
          default -> throw new IllegalArgumentException(function + " is not elementary");
        };
    return new BigDecimal(value.toString(), DIGITS);
  }

  /** Whether the interval holds the value, up to the oracle's own relative error. */
  public static boolean isIn(BigDecimal value, Interval x) {
    return isIn(value, x, BigDecimal.ZERO);
  }

  /** As {@link #isIn}, for a value in which terms of moderate size may have cancelled. */
  public static boolean isInDespiteCancellation(BigDecimal value, Interval x) {
    return isIn(value, x, TRUSTED);
  }

  private static boolean isIn(BigDecimal value, Interval x, BigDecimal absoluteError) {
    BigDecimal error = value.abs().multiply(TRUSTED).max(absoluteError);
    return !x.isEmpty()
        && (Double.isInfinite(x.lo())
            || new BigDecimal(x.lo()).compareTo(value.add(error, DIGITS)) <= 0)
        && (Double.isInfinite(x.hi())
            || new BigDecimal(x.hi()).compareTo(value.subtract(error, DIGITS)) >= 0);
  }
}
