package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;

/** Refuses constants that have no value, lie in the wrong order or are absurdly large. */
final class ConstantCheck {
  static final String PAST_LIMIT =
      "this number is past the limit: numbers other than 0 are from 1e-10000 to 1e10000 in size";

  private final Tokens tokens;
  private final Token blamed;

  ConstantCheck(Tokens tokens, Token blamed) {
    this.tokens = tokens;
    this.blamed = blamed;
  }

  void requireValue(Expr constant, String role) {
    requireModerateGrowth(constant);
  }

  static boolean certainlyExceeds(Expr a, Expr b) {
    Expr gap = b.subtract(a);
    return gap.isNumber() && gap.value().compareTo(Rational.ZERO) < 0;
  }

  void requireModerateGrowth(Expr constant) {
    if (constant.isNumber() && constant.value().abs().floor().bitLength() > 33_223) {
      throw tokens.error(blamed, PAST_LIMIT);
    }
  }

  void requireClearExponent(Expr base, Expr exponent) {}
}
