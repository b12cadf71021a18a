package dev.boxproof.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.boxproof.Boxproof;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Approximations whose whole error is smaller than the rounding error of doubles. */
class BeyondDoublesTest {
  @ParameterizedTest
  @CsvSource({"2^-63, PROVED", "2^-64, REFUTED"})
  void boundsTheErrorOfASeries(String bound, String verdict) {
    String text =
        "var x in [-0.00542, 0.00542];"
            + "claim abs(log(1 + x) - (x - x^2/2 + x^3/3 - x^4/4 + x^5/5 - x^6/6 + x^7/7)) <= ";
    assertEquals(verdict, Boxproof.verify(text + bound).get(0).verdict().label());
  }
}
