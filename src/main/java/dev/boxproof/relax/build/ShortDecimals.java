package dev.boxproof.relax.build;

import dev.boxproof.claim.Curvature;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;

/** Rounds to about seven digits of a scale: the size against which the error matters. */
final class ShortDecimals {
  private static final int DIGITS = 7;

  /** An exact coefficient is kept if it has at most so many digits. */
  private static final int EXACT_DIGITS = 9;

  /** The slack that a rounded number leaves, in units of its last digit. */
  private static final Rational HAIR = Rational.of(1, 20);

  private ShortDecimals() {}

  static boolean isShort(Expr e) {
    return e.isNumber()
        && Rational.of(e.value().toDecimal(EXACT_DIGITS, RoundingMode.DOWN)).equals(e.value());
  }

  /** A constant itself if it is short, else a short decimal a little below it; none on overflow. */
  static Optional<Rational> atMost(Expr constant, double scale) {
    return isShort(constant) ? Optional.of(constant.value()) : below(enclose(constant).lo(), scale);
  }

  static Optional<Rational> atLeast(Expr constant, double scale) {
    return atMost(constant.negate(), scale).map(Rational::negate);
  }

  /** A constant rounded to the side of an estimator: down for a convex one. */
  static Optional<Rational> safe(Expr constant, double scale, Curvature side) {
    return side == Curvature.CONVEX ? atMost(constant, scale) : atLeast(constant, scale);
  }

  /** A short decimal that is below x by at least a hair. */
  static Optional<Rational> below(double x, double scale) {
    if (!Double.isFinite(x) || !Double.isFinite(scale)) {
      return Optional.empty();
    }
    Rational unit = unit(x, scale);
    Rational units = Rational.ofDouble(x).divide(unit).subtract(HAIR);
    return Optional.of(Rational.of(units.floor()).multiply(unit));
  }

  /** The nearest short decimal to a finite number. */
  static Rational nearest(double x, double scale) {
    Rational unit = unit(x, scale);
    return Rational.of(Rational.ofDouble(x).divide(unit).add(Rational.HALF).floor()).multiply(unit);
  }

  static Interval enclose(Expr constant) {
    return new Enclosures(Map.of()).of(constant);
  }

  /** The last digit's value, kept well above what doubles can tell apart at x. */
  private static Rational unit(double x, double scale) {
    BigDecimal size = new BigDecimal(Math.max(Math.max(scale, 1e-5 * Math.abs(x)), 1e-280));
    return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(size.precision() - size.scale() - DIGITS));
  }
}
