package dev.boxproof.prove.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Problem;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.rules.Witnesses;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalSearchTest {
  /** Problem 7.2.3 of Floudas et al., Handbook of Test Problems (1999), which is badly scaled. */
  private static final String HEAT_EXCHANGER =
      """
      var x1 in [100, 10000]; var x2, x3 in [1000, 10000]; var x4, x5, x6, x7, x8 in [10, 1000]
      assume 833.33252*x4/x1/x6 + 100/x6 - 83333.333/(x1*x6) <= 1
      assume 1250*x5/x2/x7 + x4/x7 - 1250*x4/x2/x7 <= 1
      assume 1250000/(x3*x8) + x5/x8 - 2500*x5/x3/x8 <= 1
      assume 0.0025*x4 + 0.0025*x6 <= 1
      assume -0.0025*x4 + 0.0025*x5 + 0.0025*x7 <= 1
      assume -0.01*x5 + 0.01*x8 <= 1
      minimize x1 + x2 + x3
      """;

  private static Domain domain(String statements) {
    return ClaimParser.parse("test", statements).domain();
  }

  private static LocalSolution solve(String statements, double... start) {
    Problem problem = ClaimParser.parse("test", statements);
    Domain domain = problem.domain();
    Terrain terrain = new Terrain(domain);
    return new LocalSolver(
            domain.symbols(), problem.objective().orElseThrow().cost(), domain.assumptions())
        .minimize(terrain.lower, terrain.upper, start);
  }

  private static List<String> nearby(String statements, double... x) {
    return NearbyPoints.of(domain(statements), x).stream().map(Point::toString).toList();
  }

  @Test
  void followsACurvedValley() {
    LocalSolution end = solve("var x, y in [-5, 5]; minimize 100*(y - x^2)^2 + (x - 1)^2", -1.2, 1);
    assertArrayEquals(new double[] {1, 1}, end.point(), 1e-12);
  }

  @Test
  void leavesUndefinedPointsAndLandsOnBounds() {
    LocalSolution end =
        solve("var x in [-5, 5]; var y in [0, 5]; minimize x*log(x) + sqrt(y)", -1, 3);
    assertEquals(Math.exp(-1), end.point()[0], 1e-9);
    assertEquals(0, end.point()[1]);
    assertTrue(Double.isNaN(solve("var x in [-5, -1]; minimize log(x)", -2).cost()));
  }

  @Test
  void givesMultipliers() {
    LocalSolution end =
        solve("var x, y in [-9, 9]; assume x^2 + y^2 <= 2; assume x <= 5; minimize x + y", 3, 0);
    assertArrayEquals(new double[] {-1, -1}, end.point(), 1e-9);
    assertArrayEquals(new double[] {0.5, 0}, end.multipliers(), 1e-6);
  }

  @Test
  void findsAnExactlyFeasiblePointOfABadlyScaledProblem() {
    LocalSolution end = solve(HEAT_EXCHANGER, 5000, 5000, 5000, 500, 500, 500, 500, 500);
    assertEquals(7049.248020529, end.cost(), 1e-6);
    Domain domain = domain(HEAT_EXCHANGER);
    List<Point> points = NearbyPoints.of(domain, end.point());
    assertTrue(points.stream().allMatch(point -> Witnesses.contains(domain, point)));
    Point last = points.get(points.size() - 1);
    assertTrue(last.get("x1").add(last.get("x2")).add(last.get("x3")).estimate() < 7049.2481);
  }

  @Test
  void roundsToSimpleNumbersFirst() {
    List<String> points =
        nearby("var x, y in [0.1, 2]; var n in [0, 9] integer", 1.0 / 3, 0.1, 2.4);
    assertEquals("x = 0.33, y = 0.1, n = 2", points.get(0));
    assertTrue(points.contains("x = 1/3, y = 0.1, n = 2"), points::toString);
    assertTrue(nearby("var x in [-1, 1]", 3e-200).contains("x = 3e-200"));
  }

  @Test
  void staysWithinIrrationalBounds() {
    Domain domain = domain("var x in [sqrt(2), pi]");
    for (double x : new double[] {Math.sqrt(2), Math.PI, 4, Double.NaN}) {
      List<Point> points = NearbyPoints.of(domain, new double[] {x});
      assertFalse(points.isEmpty());
      assertTrue(points.stream().allMatch(point -> Witnesses.contains(domain, point)));
    }
    assertEquals(List.of(), nearby("var n in [0.2, 0.8] integer", 0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "assume y = x^2; assume z = y^2 + x",
    "assume 3*x + 7*y = 5; assume x - 11*z + y = 0.1; assume 4*x + 8*y - 11*z = 5.1",
    "assume x*y = 1; assume x*z + y = 3",
    "assume 3*x + 7*y <= 5; assume 3*x + 7*y >= 5"
  })
  void solvesEquationsExactlyWhereVariablesEnterAffinely(String assumptions) {
    Domain domain = domain("var x, y, z in [-9, 9]; " + assumptions);
    List<Point> points = NearbyPoints.of(domain, new double[] {0.71234, 0.51234, 0.91234});
    assertTrue(Witnesses.contains(domain, points.get(0)), points::toString);
  }

  @Test
  void boxesInASolutionOfManySparseEquations() {
    int n = 200;
    StringBuilder text = new StringBuilder("var x0 in [0, 2]\n");
    for (int i = 1; i <= n; i++) {
      text.append("var x" + i + " in [0, 2]; assume x" + i + "^3 + x" + (i - 1) + "^2 = 3\n");
    }
    double[] guess = new double[n + 1];
    Arrays.fill(guess, 1.17);
    Witness box = FeasibleBoxes.around(domain(text.toString()), guess).orElseThrow();
    Rational lower = box.points().get(0).get("x100");
    Rational upper = box.points().get(1).get("x100");
    assertEquals(1.17455941029, lower.estimate(), 1e-9);
    assertTrue(upper.subtract(lower).estimate() < 1e-9);
  }

  @Test
  void findsNoBoxWhereThereIsNoPoint() {
    Domain domain = domain("var x, y in [0, 2]; assume x^2 + y^2 = 1; assume x + y >= 1.41421357");
    assertTrue(FeasibleBoxes.around(domain, new double[] {0.7071, 0.7071}).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0     | var x, y in [-5, 4]; minimize abs(x - y) + (x + y - 1)^2
          0.125 | var a, b in [-5, 4]; minimize max(abs(b), abs(0.25 - a/2 - b), abs(1 - a - b))
          -16   | var m, n in [0, 9] integer; assume 3*m + 5*n <= 22; minimize (m - 4.2)^2/4 - 2*m - 4*n - 0.01
          """)
  void multistartReachesTheMinimumAlongKinksAndOverIntegers(double least, String statements) {
    Problem problem = ClaimParser.parse("test", statements);
    Multistart search =
        new Multistart(problem.domain(), problem.objective().orElseThrow().cost(), () -> false);
    search.explore(12);
    assertEquals(least, search.best().orElseThrow().cost().estimate(), 1e-12);
  }
}
