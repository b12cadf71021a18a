package dev.boxproof.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.precise.Rational;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureTest {
  @Property(seed = "11")
  void printedEndsLieOutside(@ForAll double x, @ForAll @IntRange(min = 1, max = 20) int digits) {
    Rational third = Rational.ofDouble(x).divide(Rational.of(3));
    Enclosure enclosure = Enclosure.exactly(third);
    assertTrue(Rational.parse(enclosure.lowerText(digits)).compareTo(third) <= 0);
    assertTrue(Rational.parse(enclosure.upperText(digits)).compareTo(third) >= 0);
  }

  @Test
  void endsAreShortAndMayBeInfinite() {
    assertEquals("[-inf, 0.101]", Enclosure.of(Double.NEGATIVE_INFINITY, 0.1).toString(3));
    assertEquals("[1500, inf]", Enclosure.of(1500, Double.NaN).toString(6));
    assertEquals("[-1.01e-30, 1.01e30]", Enclosure.of(-1.001e-30, 1.001e30).toString(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/4        | 1/4        | 0.25
          0          | 0          | 0
          -2/3       | -2/3       | -0.6666...
          1.00001    | 1.00002    | 1.000...
          1.23456e-9 | 1.23457e-9 | 1.234...e-9
          123456.71  | 123456.72  | 123456.7...
          123456     | 123456     | 123456
          0.99999    | 1.00001    | [0.9999, 1.001]
          """)
  void aValueShowsOnlyDigitsThatAreCertain(String lower, String upper, String text) {
    assertEquals(
        text, new Enclosure(Rational.parse(lower), Rational.parse(upper)).toValueString(4));
  }
}
