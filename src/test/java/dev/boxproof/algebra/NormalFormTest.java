package dev.boxproof.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.support.ExactValue;
import dev.boxproof.support.RandomExpressions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalFormTest {
  private static final int BITS = 200;
  private static final Domain NAMES = ClaimParser.parseBounds(List.of("x, y, z in [-inf, inf]"));

  /** Each rewrite of the normal form, on arguments that may take either sign. */
  private static final List<String> REWRITES =
      List.of(
          "sqrt(x^2)",
          "(x*y)^0.5",
          "(x^2)^1.5",
          "(x/y)^(2/3)*(y*z)^(-1/3)",
          "(-x)^0.3*(-x)^0.7",
          "(8*x*y^2)^(1/6)",
          "abs(x*y - z)^3/(x*y - z)",
          "log(x*y)",
          "log(x^2/z^4)",
          "log(exp(x)*y)",
          "exp(2*log(x*y) - z/3)",
          "exp(-log(x + 1))",
          "exp(x + y)*exp(-x)",
          "(x^2)^y*abs(x)^z",
          "(x^2 - y^2)/(x - y)",
          "sqrt(x + y)^3 - x*sqrt(x + y)",
          "1/(x + y) + 1/(x - y)",
          "sqrt(x^2 + 2*x*y + y^2)",
          "min(x, y) + max(x, z)",
          "tanh(x) - sinh(y)/cosh(z)",
          "sin(-x + 3*pi/2)*cos(y - pi)",
          "cos(x)^4 - sin(x)^2",
          "sqrt(-cos(x))^5 + 1",
          "tan(x + pi/3)",
          "asin(sin(x))*sqrt(pi/2 - x) + acos(cos(y))*sqrt(y)*sqrt(pi - y)",
          "sin(acos(x/4)) + cos(pi - asin(y/4))*sin(-asin(z/4))",
          "sin(atan(-x)) + cos(atan(y) + pi/2) - cos(atan(z))",
          "asin(abs(x)/x)",
          "atan(-x/abs(x))",
          "acos(-x/3) + asin(x/3)",
          "acos(-sqrt(3)/2) + atan(1/sqrt(3))",
          "sin(7*pi/6) + cos(3*pi/4) + tan(pi/3)",
          "0.5^0.4*0.5^0.7 + log(12)*6^x",
          "(1 - sqrt(2))^2*(x - pi)^(1/3)",
          "log(-log(x^2/10))",
          "exp(log(log(x^2/10)^2)/2)");

  private static Expr parse(String text) {
    return ClaimParser.parseExpression(text, NAMES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x + y)^2 - x^2 - 2*x*y - y^2",
        "0.5^0.4*0.5^0.7 - 0.5^1.1",
        "sqrt(8) - 2*sqrt(2)",
        "1/(sqrt(2) - 1) - sqrt(2) - 1",
        "sqrt(x^2) - abs(x)",
        "sqrt(x)^2 - x",
        "exp(x + y) - exp(x)*exp(y)",
        "log(6*exp(x)) - log(2) - log(3) - x",
        "1/(1 + exp(-x)) + 1/(1 + exp(x)) - 1",
        "sin(x)^2 + cos(-x)^2 - 1",
        "sin(asin(x)) + cos(acos(-x))",
        "tan(atan(x + y)) - x - y",
        "asin(sin(1.57)) + atan(tan(-1.57))",
        "acos(cos(0.001)) + acos(cos(3.141)) - 3.142",
        "sin(acos(x)) - sqrt(1 - x^2)",
        "cosh(x)^2 - sinh(x)^2 - 1",
        "4*atan(1) - pi + sin(pi) + 2*cos(pi/3) - 1",
        "min(x, y) + max(x, y) - x - y",
        "(x + y)^1000*x - x*(y + x)^1000"
      })
  void cancels(String text) {
    Expr e = parse(text);
    assertTrue(knowingGuards(e).of(e).isZero());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x^2) - x",
        "(x^2)^1.5 - x^3",
        "log(x^2) - log(abs(x))",
        "asin(sin(x)) - x",
        "asin(sin(1.571)) - 1.571",
        "atan(tan(-1.571)) + 1.571",
        "acos(cos(-0.001)) + 0.001",
        "acos(cos(3.142)) - 3.142",
        "asin(abs(x)/x) - pi/2"
      })
  void doesNotCancelWhatDependsOnASign(String text) {
    Expr e = parse(text);
    assertFalse(knowingGuards(e).of(e).isZero());
  }

  @Test
  void asksForTheSignThatWouldCancelAndUsesIt() {
    NormalForm form = new NormalForm();
    Expr e = parse("sqrt((x - y)^2) + x - y");
    assertFalse(form.of(e).isZero());
    assertEquals(List.of(parse("x - y")), form.wishes());
    form.assume(parse("y - x"), false);
    assertTrue(form.of(e).isZero());
  }

  @Test
  void aFactorThatMayVanishSaysNothingOfTheOtherFactor() {
    NormalForm form = new NormalForm();
    form.assume(parse("x^2*y"), false);
    assertFalse(form.of(parse("abs(y) - y")).isZero());
    form.assume(parse("x^2*y"), true);
    assertTrue(form.of(parse("abs(y) - y")).isZero());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(x + y + z + 1)^200 + 1", "(x + 1)^100000000 + x", "(2*x)^(10^20)"})
  void givesUpPastItsCap(String text) {
    assertThrows(NoNormalFormException.class, () -> new NormalForm(20_000).of(parse(text)));
  }

  @Test
  void nestedFactorsAndExponentsDoNotGrowWithoutLimit() {
    Expr x = parse("x");
    Expr large = parse("1e9999 + 1");
    Expr sum = x;
    Expr power = x;
    for (int i = 0; i < 20; i++) {
      sum = large.multiply(sum.add(x));
      power = power.pow(large);
    }
    List<Rational> numbers = new ArrayList<>(LinearForm.of(sum).parts().values());
    numbers.addAll(ProductForm.of(power).factors().values());
    for (Expr node : Graph.nodes(List.of(new Derivatives().partial(power, x)))) {
      if (node.isNumber()) {
        numbers.add(node.value());
      }
    }
    assertTrue(numbers.stream().allMatch(number -> number.bitLength() < 100_000));

    Map<Expr, Rational> one = Map.of(x, Rational.ONE);
    Expr inner = large.multiply(large.multiply(x.add(x)).add(x));
    assertEquals(ExactValue.of(inner, one), ExactValue.of(LinearForm.of(inner).toExpr(), one));
    assertEquals(Map.of(power.arg(0), large.value()), ProductForm.of(power).factors());
  }

  @Test
  void factorsSquaresAndProducts() {
    NormalForm form = new NormalForm();
    Term factored =
        Factoring.factor(
            form, form.of(parse("(x^2 - 2*x*y + y^2)*z - x^2 + 2*x*y - y^2")), List.of());
    assertEquals(form.of(parse("(x - y)^2*(z - 1)")), factored);
  }

  @Provide
  Arbitrary<List<Rational>> points() {
    return Arbitraries.integers().between(-12, 12).map(n -> Rational.of(n, 4)).list().ofSize(3);
  }

  @Provide
  Arbitrary<Expr> expressions() {
    return RandomExpressions.any(4);
  }

  @Property(seed = "4", tries = 40)
  void everyRewriteKeepsTheValue(
      @ForAll("points") List<Rational> point, @ForAll boolean withSigns) {
    for (String text : REWRITES) {
      assertKeepsValue(parse(text), point, withSigns);
    }
  }

  @Property(seed = "5", tries = 1500)
  void randomExpressionsKeepTheirValue(
      @ForAll("expressions") Expr e,
      @ForAll("points") List<Rational> point,
      @ForAll boolean withSigns) {
    assertKeepsValue(e, point, withSigns);
  }

  /** With signs, every sign that the form wishes for is granted as it is at the point. */
  private static void assertKeepsValue(Expr e, List<Rational> point, boolean withSigns) {
    Map<Expr, PreciseInterval> inputs = new HashMap<>();
    for (int i = 0; i < point.size(); i++) {
      inputs.put(RandomExpressions.VARIABLES.get(i), PreciseInterval.of(point.get(i), BITS));
    }
    PreciseEvaluator at = new PreciseEvaluator(inputs, BITS);
    if (!at.isDefined(e)) {
      return;
    }
    try {
      NormalForm form = knowingGuards(e);
      Term term = form.of(e);
      for (Expr wish : withSigns ? form.wishes() : List.<Expr>of()) {
        PreciseInterval value = at.enclose(wish);
        if (value.isNonnegative() || value.isNonpositive()) {
          form.assume(value.isNonnegative() ? wish : wish.negate(), !value.containsZero());
          term = form.of(e);
        }
      }
      for (Term equal : List.of(term, Factoring.factor(form, term, List.of()))) {
        Expr result = equal.toExpr();
        assertFalse(
            at.enclose(result).intersect(at.enclose(e)).isEmpty(),
            () -> e + " is not " + result + " at " + point);
      }
    } catch (NoNormalFormException tooLarge) {
      assertFalse(REWRITES.stream().map(NormalFormTest::parse).toList().contains(e), e::toString);
    }
  }

  private static NormalForm knowingGuards(Expr e) {
    NormalForm form = new NormalForm(20_000);
    Guards.of(List.of(e)).forEach(guard -> form.assume(guard.expr(), guard.isStrict()));
    return form;
  }
}
