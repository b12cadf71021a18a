package dev.boxproof.expr;

import java.util.Locale;

/** What an expression node computes from its arguments. */
public enum Op {
  /** An exact rational number. */
  NUMBER,
  PI,
  VARIABLE,
  /** The sum of two or more terms. A difference is a sum with a negated term. */
  SUM,
  NEGATE,
  /** The product of two factors. A rational factor always comes first. */
  MULTIPLY,
  DIVIDE,
  /**
   * A power. If the exponent is an integer {@link #NUMBER} it takes any base (not 0 if the exponent
   * is negative). Any other needs a base above 0, or equal to 0 with a positive exponent.
   */
  POWER,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ABS,
  /** The smaller of two arguments. */
  MIN,
  /** The larger of two arguments. */
  MAX,
  /**
   * {@code select(u, p, q)} is p where u is positive, q where it is negative, and stands for every
   * value between the two where u is 0. It occurs only in derivatives of kinks, never in claims.
   */
  SELECT;

  /** Whether this is a named function of one argument, from {@link #SQRT} to {@link #ABS}. */
  public boolean isUnaryFunction() {
    return compareTo(SQRT) >= 0 && compareTo(ABS) <= 0;
  }

  /** Whether this operation can have a kink: {@code abs}, {@code min} or {@code max}. */
  public boolean isPiecewise() {
    return this == ABS || this == MIN || this == MAX;
  }

  /** The lower-case name, which for a function is its name in the claim language. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
