package dev.boxproof.report;

import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Two exact bounds on a number, ready to be printed. A null end is infinite. */
public record Enclosure(@Nullable Rational lower, @Nullable Rational upper) {
  /** Enough digits to tell any two doubles apart. */
  public static final int DOUBLE_DIGITS = 17;

  public static Enclosure exactly(Rational value) {
    return new Enclosure(value, value);
  }

  /** An infinite or undefined end bounds nothing. */
  public static Enclosure of(double lower, double upper) {
    return new Enclosure(finite(lower), finite(upper));
  }

  public static Enclosure of(Interval interval) {
    return of(interval.lo(), interval.hi());
  }

  public static Enclosure of(PreciseInterval interval) {
    return new Enclosure(
        interval.lowerRational().orElse(null), interval.upperRational().orElse(null));
  }

  private static @Nullable Rational finite(double end) {
    return Double.isFinite(end) ? Rational.ofDouble(end) : null;
  }

  /** The lower end rounded down, or {@code -inf}. */
  public String lowerText(int digits) {
    return lower == null ? "-inf" : Decimals.down(lower, digits);
  }

  /** The upper end rounded up, or {@code inf}. */
  public String upperText(int digits) {
    return upper == null ? "inf" : Decimals.up(upper, digits);
  }

  /** {@code [lower, upper]}, rounded outward to so many significant digits. */
  public String toString(int digits) {
    return "[" + lowerText(digits) + ", " + upperText(digits) + "]";
  }

  /**
   * The number itself if it is known and that short, else its first digits as in {@code 3.141...},
   * else both ends.
   */
  public String toValueString(int digits) {
    if (lower == null || upper == null || !fixes(digits)) {
      return toString(digits);
    }
    BigDecimal leading = lower.toDecimal(digits, RoundingMode.DOWN);
    if (lower.equals(upper) && Rational.of(leading).equals(lower)) {
      return Decimals.format(leading.stripTrailingZeros());
    }
    String text = Decimals.format(leading);
    if (leading.scale() <= 0 && text.indexOf('e') < 0) {
      return toValueString(text.length() + 1);
    }
    return text.indexOf('e') < 0 ? text + "..." : text.replace("e", "...e");
  }

  /** Whether all numbers in here start with the same so many significant digits. */
  boolean fixes(int digits) {
    return lower != null
        && upper != null
        && lower
                .toDecimal(digits, RoundingMode.DOWN)
                .compareTo(upper.toDecimal(digits, RoundingMode.DOWN))
            == 0;
  }

  @Override
  public String toString() {
    return toString(DOUBLE_DIGITS);
  }
}
