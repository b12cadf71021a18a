package dev.boxproof.expr;

import static dev.boxproof.support.RandomExpressions.VARIABLES;
import static dev.boxproof.support.RandomExpressions.X;
import static dev.boxproof.support.RandomExpressions.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.boxproof.precise.Rational;
import dev.boxproof.support.ExactValue;
import dev.boxproof.support.RandomExpressions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Building an expression changes neither its value nor where it has one. */
class FoldingTest {
  @Provide
  Arbitrary<Expr> parts() {
    return Arbitraries.of(0, 1, 2).flatMap(RandomExpressions::piecewiseRational).withoutEdgeCases();
  }

  @Provide
  Arbitrary<Map<Expr, Rational>> points() {
    return Arbitraries.of(Rational.ZERO, Rational.ONE, Rational.MINUS_ONE, Rational.of(2, 3))
        .list()
        .ofSize(3)
        .map(
            p ->
                Map.of(
                    VARIABLES.get(0),
                    p.get(0),
                    VARIABLES.get(1),
                    p.get(1),
                    VARIABLES.get(2),
                    p.get(2)))
        .withoutEdgeCases();
  }

  @Property(seed = "61", tries = 400)
  void aFoldedNodeAgreesWithTheBareOne(
      @ForAll("parts") Expr a,
      @ForAll("parts") Expr b,
      @ForAll("points") Map<Expr, Rational> point) {
    for (Op op : List.of(Op.SUM, Op.MULTIPLY, Op.DIVIDE, Op.MIN, Op.MAX)) {
      assertAgree(op, List.of(a, b), point);
      assertAgree(op, List.of(a, a), point);
    }
    for (int n = -2; n <= 2; n++) {
      assertAgree(Op.POWER, List.of(a, Expr.of(n)), point);
    }
    assertAgree(Op.NEGATE, List.of(a), point);
    assertAgree(Op.ABS, List.of(a), point);
  }

  private static void assertAgree(Op op, List<Expr> args, Map<Expr, Rational> point) {
    assertEquals(
        ExactValue.of(Expr.node(op, args), point), ExactValue.of(Expr.build(op, args), point));
  }

  @Property(seed = "62", tries = 500)
  void substitutingAPointGivesItsValueOrNoNumber(
      @ForAll("parts") Expr f, @ForAll("points") Map<Expr, Rational> point) {
    Map<Expr, Expr> numbers = new HashMap<>();
    point.forEach((variable, value) -> numbers.put(variable, Expr.of(value)));
    Expr folded = f.substitute(numbers);
    assertEquals(
        ExactValue.of(f, point),
        folded.isNumber() ? Optional.of(folded.value()) : Optional.empty());
  }

  @Example
  void exactValuesFold() {
    assertSame(Expr.of(4), Expr.of(8).pow(Rational.of(2, 3)));
    assertSame(Expr.of(Rational.of(2, 3)), Expr.of(Rational.of(4, 9)).apply(Op.SQRT));
    assertSame(Expr.ONE, Expr.ZERO.pow(0));
    assertSame(Expr.ONE, Expr.ZERO.apply(Op.COSH));
    assertSame(Expr.ZERO, Expr.ONE.apply(Op.ACOS));
    assertSame(Expr.ZERO, Expr.ZERO.multiply(X.apply(Op.EXP)));
  }

  @Example
  void whatHasNoValueOrNoRationalOneStays() {
    Expr log = X.apply(Op.LOG);
    for (Expr e :
        List.of(
            Expr.ZERO.multiply(log),
            log.pow(0),
            Expr.ONE.pow(log),
            X.divide(X),
            Expr.ZERO.divide(Expr.ZERO),
            Expr.ZERO.pow(Rational.of(-1, 2)),
            Expr.of(-8).pow(Rational.of(1, 3)),
            Expr.of(-4).apply(Op.SQRT),
            Expr.ZERO.apply(Op.LOG),
            Expr.ZERO.apply(Op.ACOS),
            Expr.of(2).pow(Rational.HALF),
            Expr.of(3).pow(1_000_000_000))) {
      assertFalse(e.isNumber(), e::toString);
    }
  }

  @Example
  void equalStructureIsOneObject() {
    assertSame(X.add(Y).pow(2), Expr.variable("x").add(Y).multiply(X.add(Y)));
    assertSame(X, X.negate().negate());
    assertThrows(IllegalArgumentException.class, () -> X.apply(Op.MIN));
  }
}
