package dev.boxproof.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import dev.boxproof.relax.Gaps;
import dev.boxproof.relax.Method;
import dev.boxproof.relax.Relaxation;
import dev.boxproof.support.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference values were recomputed independently, in floating point and mpmath. */
class PaperTest {
  /** Every so many entries are compared; {@code -Dboxproof.stride=1} takes all 70. */
  private static final int STRIDE = Integer.getInteger("boxproof.stride", 11);

  @Test
  void theTablesMatchTheRecomputedValues() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.require("paper/tables.csv"));
    List<Signomial> entries = new ArrayList<>(Signomial.ofTable(1));
    entries.addAll(Signomial.ofTable(2));
    assertEquals(lines.size() - 1, entries.size());
    for (int i = 0; i < entries.size(); i++) {
      String[] cells = lines.get(i + 1).split(",", -1);
      assertEquals(
          new Signomial(Integer.parseInt(cells[0]), cells[1], cells[2], cells[3]), entries.get(i));
      if (i % STRIDE == 1 % STRIDE) {
        Signomial.Reductions ours = entries.get(i).reductions(Options.defaults());
        assertTrue(ours.proved(), lines.get(i + 1));
        String[] expected = cells[4].split(" ", -1);
        for (int k = 0; k < expected.length; k++) {
          assertEquals(
              Double.parseDouble(expected[k]), ours.percentages().get(k), 0.1, lines.get(i + 1));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, -0.745601985903, 42.8232, 52.4289",
    "2, -3.762796057664, 11.045278811464, 45.4818, 45.6645",
    "3, 0.427480195775, -0.076159162063, 85.5432, 86.4207",
    "4, 1.139419349974, -0.139419349974, 25.8900, 25.8900",
    "5, 0.997937950554, 0.165842458948, 45.3684, 45.3684",
    "6, 1.378411558752, 0.241023984051, 96.0391, 96.0443"
  })
  void theExamplesMatch(int number, double c0, double c1, double alone, double combined) {
    Relaxation relaxation = Example.ALL.get(number - 1).relax(Method.TRANSFORM, Options.defaults());
    LinearForm form = LinearForm.of(relaxation.estimator());
    assertEquals(1, form.parts().size());
    assertEquals(c0, form.constant().estimate(), 3e-6 * Math.abs(c0));
    assertEquals(c1, form.parts().values().iterator().next().estimate(), 3e-6 * Math.abs(c1));
    Gaps gaps = relaxation.gaps();
    assertEquals(alone, gaps.totalReduction(), 0.02);
    assertEquals(combined, gaps.combinedReduction(), 0.02);
    assertTrue(gaps.maximum().width() <= 0.01 * gaps.maximum().lo());
    assertTrue(gaps.total().width() <= 0.01 * gaps.total().lo());
  }

  @ParameterizedTest
  @CsvSource({
    "FACTORABLE, 0.38490018, 0.155019633979",
    "TRANSFORM, 0.21317038, 0.177510656436",
    "RECURSIVE, 0.26683744, 0.115564511548"
  })
  void theGapsOnTheUnitCubeAreEnclosed(Method method, double maximum, double total) {
    Gaps gaps = overGaps("x^0.5*y^0.6*z^0.7", method, "x, y, z in [0, 1]");
    assertEncloses(maximum, gaps.maximum());
    assertEncloses(total, gaps.total());
  }

  @Test
  void theTransformedMaximumGapCanBeTheLarger() {
    String[] box = {"x in [1, 2]", "y in [3, 4]"};
    assertEncloses(0.17198487, overGaps("(x*y)^0.9", Method.FACTORABLE, box).maximum());
    assertEncloses(0.18370995, overGaps("(x*y)^0.9", Method.TRANSFORM, box).maximum());
  }

  @Test
  void example7IsProvedOnBothSides() {
    List<Row> rows = Part.EXAMPLE7.rows(Options.defaults());
    assertTrue(rows.stream().allMatch(Row::established));
    assertEquals("-2.9875671 at (1.2451)", rows.get(2).ours());
    assertEquals("6.315164 - 2.982597*t^(-1/3)", rows.get(3).ours());
  }

  @Test
  void example8BeatsThePrintedRootBoundAndNodes() {
    List<Row> rows = Part.TABLE3.rows(Options.defaults());
    assertTrue(Double.parseDouble(rows.get(4).ours()) <= 1.0537);
    assertTrue(Integer.parseInt(rows.get(5).ours().split(" ", -1)[0]) <= 11);
  }

  private static Gaps overGaps(String text, Method method, String... ranges) {
    Domain box = ClaimParser.parseBounds(List.of(ranges));
    Expr f = ClaimParser.parseExpression(text, box);
    return Relaxation.of(f, box, Curvature.CONCAVE, method, Options.defaults()).gaps();
  }

  /** The reference values are rounded to eight digits. */
  private static void assertEncloses(double reference, Interval enclosure) {
    assertTrue(
        enclosure.lo() <= reference + 5e-9 && reference - 5e-9 <= enclosure.hi(),
        reference + " is not in " + enclosure);
  }
}
