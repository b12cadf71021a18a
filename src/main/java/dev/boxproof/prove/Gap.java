package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.precise.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How wide the enclosure of a minimum may be: a share of the end that is smaller in size, or of
 * {@link #SMALL} if that is larger, since no relative gap around 0 can be closed.
 */
@Internal
public record Gap(double relative) {
  public static final Rational SMALL = Rational.of(1, 1_000_000);

  public Gap {
    if (!(relative > 0 && relative < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the gap must be a positive number");
    }
  }

  /** The widest enclosure with this upper end that meets the gap. */
  public Rational width(Rational upper) {
    return relativeWidth(upper).max(SMALL.multiply(Rational.ofDouble(relative)));
  }

  Rational relativeWidth(Rational upper) {
    double share = upper.signum() > 0 ? relative / (1 + relative) : relative;
    return upper.abs().multiply(Rational.ofDouble(share));
  }

  /** A short decimal that, as a lower end, meets the gap with a little to spare. */
  public Rational target(Rational upper) {
    return below(upper, width(upper));
  }

  public boolean isMet(Rational lower, Rational upper) {
    return upper.subtract(lower).compareTo(width(upper)) <= 0;
  }

  /** A short decimal that is below a number by between 97% and 99% of a positive distance. */
  static Rational below(Rational number, Rational distance) {
    int places = distance.toDecimal(1, RoundingMode.DOWN).scale() + 2;
    Rational exact = number.subtract(distance.multiply(Rational.of(99, 100)));
    return Rational.of(
        new BigDecimal(exact.numerator())
            .divide(new BigDecimal(exact.denominator()), places, RoundingMode.CEILING));
  }
}
