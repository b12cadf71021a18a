package dev.boxproof.precise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Our own series, against Apfloat's quite different algorithms run with many guard digits. */
class ElementaryFunctionsTest {
  @SuppressWarnings("ImmutableEnumChecker") // Method references have no state.
  enum Function {
    SQRT(PreciseInterval::sqrt, ApfloatMath::sqrt),
    EXP(PreciseInterval::exp, ApfloatMath::exp),
    LOG(PreciseInterval::log, ApfloatMath::log),
    SIN(PreciseInterval::sin, ApfloatMath::sin),
    COS(PreciseInterval::cos, ApfloatMath::cos),
    TAN(PreciseInterval::tan, ApfloatMath::tan),
    ASIN(PreciseInterval::asin, ApfloatMath::asin),
    ACOS(PreciseInterval::acos, ApfloatMath::acos),
    ATAN(PreciseInterval::atan, ApfloatMath::atan),
    SINH(PreciseInterval::sinh, ApfloatMath::sinh),
    COSH(PreciseInterval::cosh, ApfloatMath::cosh),
    TANH(PreciseInterval::tanh, ApfloatMath::tanh),
    CUBE_ROOT(x -> x.pow(Rational.of(1, 3)), ApfloatMath::cbrt);

    final UnaryOperator<PreciseInterval> ours;
    final UnaryOperator<Apfloat> oracle;

    Function(UnaryOperator<PreciseInterval> ours, UnaryOperator<Apfloat> oracle) {
      this.ours = ours;
      this.oracle = oracle;
    }

    PreciseInterval at(double x, int bits) {
      return ours.apply(PreciseInterval.of(x, x, Math.max(bits, 53)).withBits(bits));
    }
  }

  private static Rational width(PreciseInterval x) {
    return x.upperRational().orElseThrow().subtract(x.lowerRational().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void enclosesTheOracle(Function function) {
    Random random = new Random(function.name().hashCode());
    int compared = 0;
    while (compared < 6) {
      double x = Math.scalb(2 * random.nextDouble() - 1, random.nextInt(12) - 6);
      if (!function.at(x, 64).isEmpty()) {
        compared++;
        Apfloat oracle = function.oracle.apply(new Apfloat(new BigDecimal(x), 130));
        Rational value = Rational.parse(oracle.toString());
        for (int bits : new int[] {16, 53, 64, 114, 200}) {
          PreciseInterval enclosure = function.at(x, bits);
          assertTrue(enclosure.contains(PreciseInterval.of(value, 400)), x + " at " + bits);
        }
      }
    }
  }

  @Property(seed = "7", tries = 1000)
  void enclosuresShrinkAsPrecisionGrows(
      @ForAll Function function,
      @ForAll @LongRange(min = -(1L << 53), max = 1L << 53) long mantissa,
      @ForAll @IntRange(min = -120, max = -42) int exponent,
      @ForAll @IntRange(min = 53, max = 250) int bits) {
    double x = Math.scalb((double) mantissa, exponent);
    PreciseInterval coarse = function.at(x, bits);
    PreciseInterval fine = function.at(x, 2 * bits + 200);
    assertTrue(coarse.contains(fine));
    if (!coarse.isEmpty()) {
      Rational size = coarse.abs().upperRational().orElseThrow();
      assertTrue(width(coarse).compareTo(size.multiply(Rational.HALF.pow(bits - 4))) <= 0);
      assertTrue(width(fine).compareTo(size.multiply(Rational.HALF.pow(2 * bits + 196))) <= 0);
    }
  }

  @Test
  void piHasTheOraclesThousandDigits() {
    String digits = ApfloatMath.pi(1100).toString().substring(0, 1000);
    assertEquals(digits, PreciseInterval.pi(3500).lowerDecimal(1010).substring(0, 1000));
    assertEquals(digits, PreciseInterval.pi(3500).upperDecimal(1010).substring(0, 1000));
  }
}
