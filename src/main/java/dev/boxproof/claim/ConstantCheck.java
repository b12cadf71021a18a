package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;

/**
 * Refuses constants that have no value, lie in the wrong order or are absurdly large. Everyday ones
 * are judged without the multi-precision tier, which is slow to load.
 */
final class ConstantCheck {
  private static final String TOO_LARGE =
      "this number is past the limit: its decimal exponent is above "
          + Rational.MAX_DECIMAL_EXPONENT;

  private static final int[] PRECISIONS = {64, 512, 4096};

  /** No single power or exponential with a rational exponent up to this is suspect. */
  private static final Rational HARMLESS_EXPONENT = Rational.of(1000);

  private final Tokens tokens;
  private final Token blamed;

  ConstantCheck(Tokens tokens, Token blamed) {
    this.tokens = tokens;
    this.blamed = blamed;
  }

  /** Whether a is above b. If they are too close to tell, either order is let through. */
  static boolean certainlyExceeds(Expr a, Expr b) {
    if (a.isNumber() && b.isNumber()) {
      return a.value().compareTo(b.value()) > 0;
    }
    Optional<Bracket> roughA = Bracket.of(a);
    Optional<Bracket> roughB = Bracket.of(b);
    if (roughA.isPresent()
        && roughB.isPresent()
        && roughA.get().upper().compareTo(roughB.get().lower()) <= 0) {
      return false;
    }
    for (int i = 0; i < PRECISIONS.length && !a.equals(b); i++) {
      PreciseInterval excess = evaluator(PRECISIONS[i]).enclose(a.subtract(b));
      if (excess.isPositive() || excess.isNonpositive()) {
        return excess.isPositive();
      }
    }
    return false;
  }

  /** Requires that a bound or a slack certainly has a value, of moderate size. */
  void requireValue(Expr constant, String role) {
    if (Bracket.of(constant).isEmpty() && !hasValue(constant, role)) {
      throw tokens.error(
          blamed, role + " cannot be shown to have a value; write it in a simpler form");
    }
    requireModerate(constant);
  }

  private boolean hasValue(Expr constant, String role) {
    for (int bits : PRECISIONS) {
      PreciseEvaluator evaluator = evaluator(bits);
      if (evaluator.enclose(constant).isEmpty()) {
        throw tokens.error(blamed, role + " " + Printer.brief(constant) + " has no value");
      }
      if (evaluator.isDefined(constant)) {
        return true;
      }
    }
    return false;
  }

  /** Requires that a constant power or function value has not grown past the limit. */
  void requireModerateGrowth(Expr constant) {
    Op op = constant.op();
    boolean grows = op == Op.POWER || op == Op.EXP || op == Op.SINH || op == Op.COSH;
    if (constant.isNumber() || (grows && !isHarmless(constant.arg(op == Op.POWER ? 1 : 0)))) {
      requireModerate(constant);
    }
  }

  private static boolean isHarmless(Expr exponent) {
    return exponent.isNumber() && exponent.value().abs().compareTo(HARMLESS_EXPONENT) <= 0;
  }

  private void requireModerate(Expr constant) {
    Optional<Bracket> rough = Bracket.of(constant);
    Optional<Rational> leastSize =
        rough.isPresent()
            ? Optional.of(rough.get().leastSize())
            : evaluator(PRECISIONS[0]).enclose(constant).abs().lowerRational();
    if (leastSize.isPresent() && isPastLimit(leastSize.get().floor())) {
      throw tokens.error(blamed, TOO_LARGE);
    }
  }

  /** The first test spares ordinary numbers the cost of the second. */
  private static boolean isPastLimit(BigInteger size) {
    return size.bitLength() > Rational.MAX_DECIMAL_EXPONENT
        && size.compareTo(BigInteger.TEN.pow(Rational.MAX_DECIMAL_EXPONENT + 1)) >= 0;
  }

  /**
   * An integer power takes a negative base and no other power does, and only a plain number counts
   * as an integer. So a constant exponent of any other form must certainly not be one.
   */
  void requireClearExponent(Expr base, Expr exponent) {
    boolean positiveBase =
        base.op() == Op.PI || base.op() == Op.EXP || (base.isNumber() && base.value().signum() > 0);
    if (positiveBase || exponent.isNumber() || !exponent.isConstant()) {
      return;
    }
    for (int bits : PRECISIONS) {
      if (holdsNoInteger(evaluator(bits).enclose(exponent))) {
        return;
      }
    }
    throw tokens.error(
        blamed,
        "the exponent "
            + Printer.brief(exponent)
            + " cannot be told from an integer; if it is one, write it as a plain number");
  }

  private static boolean holdsNoInteger(PreciseInterval range) {
    Optional<BigInteger> least = range.lowerRational().map(Rational::ceiling);
    Optional<BigInteger> greatest = range.upperRational().map(Rational::floor);
    return range.isEmpty()
        || (least.isPresent() && greatest.isPresent() && least.get().compareTo(greatest.get()) > 0);
  }

  private static PreciseEvaluator evaluator(int bits) {
    return new PreciseEvaluator(Map.of(), bits);
  }
}
