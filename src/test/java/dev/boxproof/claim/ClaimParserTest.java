package dev.boxproof.claim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimParserTest {
  private static final Domain XY = ClaimParser.parseBounds(List.of("x, y in [0, 1]"));
  private static final Expr X = Expr.variable("x");
  private static final Expr Y = Expr.variable("y");

  private static Expr expr(String text) {
    return ClaimParser.parseExpression(text, XY);
  }

  private static Problem parse(String text) {
    return ClaimParser.parse("test", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          0.1 + 0.2          @ 3/10
          2^3^2              @ 512
          -2^2               @ -4
          2^-1^2             @ 1/2
          2**-2 * 8          @ 2
          8 / 4 / 2          @ 1
          8 - 4 - 2          @ 2
          1 - -+1            @ 2
          1/2*4              @ 2
          .5e1 + 1. + 1E-1   @ 6.1
          8^(1/3)            @ 2
          0^0                @ 1
          log2(8)            @ 3
          log2(1/4)          @ -2
          log10(0.001)       @ -3
          min(3, 1, 2)       @ 1
          max(3, 1, 2, 5, 4) @ 5
          ||-1| - 3|         @ 2
          2⁻² + 10¹⁰         @ 10000000000.25
          √4*9               @ 18
          1e−2               @ 0.01
          """)
  void constantsAreExact(String text, String value) {
    assertEquals(Expr.of(Rational.parse(value)), expr(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          −x² × y · π ÷ 2   @ -(x^2) * y * pi / 2
          SIN(x) + Ln(y)    @ sin(x) + log(y)
          √(x + 1) – |y|³   @ sqrt(x + 1) - abs(y)^3
          PI\u00A0*\tx\u200B @ pi*x
          log2(x)           @ log(x)/log(2)
          log10(20)         @ log(20)/log(10)
          """)
  void pastedSymbolsMeanThePlainOnes(String pasted, String plain) {
    assertEquals(expr(plain), expr(pasted));
  }

  @Test
  void aWrittenChainIsOneSumAndNothingPartialIsCancelled() {
    assertEquals(Expr.sum(List.of(X, Y.negate(), X.multiply(Y))), expr("x - y + x*y"));
    assertEquals(Op.DIVIDE, expr("x/x").op());
    assertFalse(expr("0*log(x)").isTotal());
  }

  @Test
  void longChainsStayShallow() {
    List<String> terms = IntStream.range(0, 100_000).mapToObj(i -> "sin(x + " + i + ")").toList();
    assertEquals(100_000, expr(String.join(" - ", terms)).args().size());
    assertTrue(expr("min(" + String.join(", ", terms.subList(0, 5000)) + ")").depth() < 20);
    assertTrue(expr(String.join("*y/", terms.subList(0, 5000))).depth() < 100);
  }

  @Test
  void aRegroupedChainKeepsItsValueAndItsPoles() {
    Expr chain = expr("x" + "*(x + 1)/y".repeat(40));
    Expr value = chain.substitute(Map.of(X, Expr.of(2), Y, Expr.of(5)));
    assertEquals(Expr.of(Rational.of(3, 5).pow(40).multiply(Rational.TWO)), value);
    Expr latePole = expr("x" + "*x".repeat(40) + "/y*x");
    assertFalse(latePole.substitute(Map.of(X, Expr.ONE, Y, Expr.ZERO)).isNumber());
  }

  @Test
  void nestingUpToTheLimitIsRead() {
    int levels = ClaimParser.MAX_DEPTH - 1;
    assertEquals(
        ClaimParser.MAX_DEPTH, expr("sin(".repeat(levels) + "x" + ")".repeat(levels)).depth());
  }

  @Test
  void everyKindOfClaimIsRead() {
    Problem problem =
        parse(
            """
            VAR x ∈ [-∞, inf]; var n In[0, 5] Integer
            Let f = (x^2 +   # a comment inside parentheses
                     1)
            claim a: f ≥ 1 within 1e-3
            claim b: Concave(f)
            claim c: gconvex(f, x → log(x))
            claim d: gconcave(f)
            claim e: convex_relaxation(x, f)
            maximise f
            """);
    Expr f = X.pow(2).add(Expr.ONE);
    assertEquals(
        List.of(
            new Assertion.Inequality(f, Assertion.Comparison.AT_LEAST, Expr.ONE, expr("1/1000")),
            new Assertion.Shape(Curvature.CONCAVE, f),
            new Assertion.TransformedShape(Curvature.CONVEX, f, new Transform(X, X.apply(Op.LOG))),
            new Assertion.TransformedShape(Curvature.CONCAVE, f, null),
            new Assertion.Relaxation(Curvature.CONVEX, X, f, Expr.ZERO)),
        problem.claims().stream().map(Claim::assertion).toList());
    assertEquals(new Objective(Objective.Sense.MAXIMIZE, f), problem.objective().orElseThrow());
    assertEquals(
        "[x in [-inf, inf], n in [0, 5] integer]", problem.domain().variables().toString());
  }

  @Test
  void assumptionsNarrowEveryClaimWhereverTheyStand() {
    Problem problem =
        parse("var x in (0, 9]; claim x <= 2; var y in [0, inf); assume 1 <= x < y and y == 2");
    assertEquals(
        List.of("x > 0", "x - 1 >= 0", "y - x > 0", "y - 2 = 0"),
        problem.claims().get(0).domain().assumptions().stream().map(Object::toString).toList());
  }

  @Test
  void claimsAreNamedApartFromVariablesAndFromEachOther() {
    Problem problem =
        parse(
            "var x in [0,1]; claim x: x < 2; claim x < 3; claim claim2: x < 4; claim Eq. 2-b: x < 5");
    assertEquals(
        List.of("x", "claim2_", "claim2", "Eq. 2-b"),
        problem.claims().stream().map(Claim::name).toList());
  }

  @Test
  void namesAreCaseSensitiveAndMayBeAModels() {
    Domain domain =
        ClaimParser.parseBounds(
            List.of("x, X, α₁, m.b[1].up, flow['a b',2], \"y(1, \"\"k\"\")\", \"pi\" in [0, 1]"));
    assertEquals(
        List.of("x", "X", "α₁", "m.b[1].up", "flow['a b',2]", "y(1, \"k\")", "pi"),
        domain.variables().stream().map(Variable::name).toList());
    assertEquals(domain.symbols().get(4), ClaimParser.parseExpression("flow['a b', 2]", domain));
    assertNotEquals(Expr.PI, ClaimParser.parseExpression("\"pi\"", domain));
  }

  @Test
  void anExcerptHoldsWhatOneClaimNeedsAndReadsBackEqual() {
    Problem problem =
        parse(
            """
            let top = 2*pi  # used by a bound
            var x in [0, top]
            let unused = log(x - 9)
            let f = x²; let g = f + 1; let h = x/2
            claim g ≥ 1
            claim other: unused <= 0
            var y in [0, 1]
            assume h <= 3
            minimize unused
            """);
    assertEquals(
        """
        let top = 2*pi
        var x in [0, top]
        let f = x²
        let g = f + 1
        let h = x/2
        claim claim1: g ≥ 1
        var y in [0, 1]
        assume h <= 3
        """,
        problem.excerpt(problem.claims().get(0)));
    for (Claim claim : problem.claims()) {
      assertEquals(List.of(claim), parse(problem.excerpt(claim)).claims());
    }
  }

  @Test
  void anExcerptDoesNotGrowWithTheOtherClaims() {
    String claims =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "let f" + i + " = x + " + i + "\nclaim f" + i + " >= 0\n")
            .collect(Collectors.joining());
    Problem problem = parse("var x in [0, 1]\n" + claims);
    for (Claim claim : problem.claims()) {
      assertEquals(3, problem.excerpt(claim).lines().count());
    }
  }

  @Test
  void cutsAreReadOverAGivenDomain() {
    Problem cuts = ClaimParser.parse("cuts", "let s = x + y\ns <= 2\nlast: s >= 0", XY);
    assertEquals(Collections.nCopies(2, XY), cuts.claims().stream().map(Claim::domain).toList());
    Claim last = cuts.claims().get(1);
    assertEquals(List.of(last), parse(cuts.excerpt(last)).claims());
    assertThrows(InputException.class, () -> ClaimParser.parse("cuts", "assume x <= 0", XY));
  }

  @Test
  void aPointGivesEachVariableOnceAndWithinItsBounds() {
    assertEquals("x = 0.5, y = 1/3", ClaimParser.parsePoint("y=1/3,x=0.5", XY).toString());
    for (String bad : List.of("x=1", "x=1,y=1,x=0", "x=1,y=1,z=1", "x=1,y=2", "x=1,y=pi/4", "")) {
      assertThrows(InputException.class, () -> ClaimParser.parsePoint(bad, XY), bad);
    }
  }
}
