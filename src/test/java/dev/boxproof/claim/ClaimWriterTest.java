package dev.boxproof.claim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimWriterTest {
  private static final Expr X = Expr.variable("x");
  private static final Domain UNIT = Domain.of(Variable.between("x", Expr.ZERO, Expr.ONE));

  private static Claim convex(Domain domain, Expr f) {
    return new Claim("c", domain, new Assertion.Shape(Curvature.CONVEX, f));
  }

  private static String text(Claim claim) {
    return ClaimWriter.write(claim.domain(), List.of(claim));
  }

  private static Claim reread(Claim claim) {
    return ClaimParser.parse("written", text(claim)).claims().get(0);
  }

  @Test
  void everyKindOfStatementIsWrittenAsItIsRead() {
    String text =
        """
        var x in [-inf, 0.5*pi]
        var n in [0, inf] integer
        let f = exp(x)
        assume x + 1 > 0
        assume x = 0
        claim a: f < 1/3 within 0.001
        claim "b 2": concave(f)
        claim c: gconvex(f, x -> log(exp(x)))
        claim d: gconcave(f)
        claim e: concave_relaxation(x, f)
        """;
    Problem problem = ClaimParser.parse("text", text);
    Map<Expr, String> names = Map.of(X.apply(Op.EXP), "f");
    assertEquals(text, ClaimWriter.write(problem.domain(), problem.claims(), names));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x[1,2]",
        "x[1, 2]",
        "x.up",
        "x.1",
        "x(1)",
        "a b",
        "pi",
        "INF",
        "in",
        "in[1]",
        "sin",
        "2",
        "within",
        "say \"x\"",
        "x#1",
        "x;y",
        "x[",
        "x²",
        "e1",
        "-x",
        "c['a:b']"
      })
  void anyNameSurvives(String name) {
    Domain domain = Domain.of(Variable.between(name, Expr.ZERO, Expr.ONE));
    Expr shared = Expr.variable(name);
    for (int i = 0; i < 5; i++) {
      shared = shared.apply(Op.SIN).add(shared);
    }
    Claim claim = new Claim(name, domain, new Assertion.Shape(Curvature.CONVEX, shared));
    assertEquals(claim, reread(claim));
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    Claim claim = convex(UNIT, X);
    assertThrows(
        IllegalArgumentException.class, () -> text(new Claim("a\nb", UNIT, claim.assertion())));
    assertThrows(
        IllegalArgumentException.class, () -> ClaimWriter.write(Domain.of(), List.of(claim)));
  }

  @Test
  void sharedAndDeepPartsBecomeLets() {
    Expr doubling = X;
    Expr deep = X;
    for (int i = 0; i < 300; i++) {
      doubling = doubling.apply(Op.SIN).multiply(doubling);
      deep = deep.apply(Op.COS).apply(Op.EXP).apply(Op.ATAN);
    }
    for (Claim claim : List.of(convex(UNIT, doubling), convex(UNIT, deep))) {
      assertEquals(claim, reread(claim));
      assertTrue(text(claim).lines().allMatch(line -> line.length() < 300));
    }
  }

  @Test
  void anOpenEndBecomesAnAssumption() {
    Variable x = new Variable("x", new Bound(Expr.ZERO, true), Bound.INFINITE, false);
    assertEquals("var x in [0, inf]\nassume x > 0\n", ClaimWriter.write(Domain.of(x), List.of()));
  }

  @Test
  void randomExpressionsKeepTheirValuesAndDomains() {
    Random random = new Random(7);
    for (int trial = 0; trial < 500; trial++) {
      Expr written = randomExpression(random);
      Expr read = reread(convex(UNIT, written)).assertion().expressions().get(0);
      PreciseInterval x = PreciseInterval.of(Rational.of(random.nextInt(9) - 4, 2), 64);
      PreciseEvaluator at = new PreciseEvaluator(Map.of(X, x), 64);
      assertEquals(at.isDefined(written), at.isDefined(read), written::toString);
      boolean agree = at.enclose(written).subtract(at.enclose(read)).containsZero();
      assertTrue(agree || !at.isDefined(written), written::toString);
    }
  }

  private static Expr randomExpression(Random random) {
    List<Expr> parts = new ArrayList<>(List.of(X, Expr.of(Rational.of(-1, 3)), Expr.of(-2)));
    for (int step = 0; step < 8; step++) {
      Expr a = parts.get(parts.size() - 1 - random.nextInt(2));
      Expr b = parts.get(random.nextInt(parts.size()));
      parts.add(
          switch (random.nextInt(8)) {
            case 0 -> a.add(b);
            case 1 -> b.subtract(a);
            case 2 -> a.multiply(b);
            case 3 -> b.divide(a);
            case 4 -> a.pow(Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(2)));
            case 5 -> a.negate();
            case 6 -> b.pow(a.isConstant() ? X : a);
            default -> a.min(b);
          });
    }
    return parts.get(parts.size() - 1);
  }
}
