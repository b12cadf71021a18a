package dev.boxproof.rules;

import static dev.boxproof.rules.Trying.expr;
import static dev.boxproof.rules.Trying.exprs;
import static dev.boxproof.rules.Trying.proves;
import static dev.boxproof.rules.Trying.range;
import static dev.boxproof.rules.Trying.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import dev.boxproof.proof.Statement;
import org.junit.jupiter.api.Test;

/** Each rule proves a claim, and not its neighbour in which one side condition just fails. */
class ShapeRulesTest {
  private static final String POSITIVE = "var x, y, z in [0.5, 2]; claim ";

  @Test
  void affineSumAndScale() {
    proves(new Affine(), POSITIVE + "convex(pi*x - y/sqrt(2))");
    refuses(new Affine(), POSITIVE + "convex(x - 1e-30*y^2)");
    refuses(new Affine(), POSITIVE + "concave(pi/x)");
    proves(new Sum(0), POSITIVE + "convex(x^2 + exp(y))");
    refuses(new Sum(0), POSITIVE + "convex(x^2 + 1e-30*log(y))");
    proves(new Scale(expr("pi - 3"), expr("x^2")), POSITIVE + "convex((pi - 3)*x^2)");
    refuses(new Scale(expr("pi - 3.1416"), expr("x^2")), POSITIVE + "convex((pi - 3.1416)*x^2)");
    refuses(new Scale(expr("y"), expr("x")), POSITIVE + "convex(y*x)");
  }

  @Test
  void maximum() {
    proves(new Maximum(), POSITIVE + "convex(max(x^2, y))");
    proves(new Maximum(), POSITIVE + "concave(min(sqrt(x), y))");
    refuses(new Maximum(), POSITIVE + "convex(min(x, y))");
    refuses(new Maximum(), POSITIVE + "concave(abs(x - y))");
    refuses(new Maximum(), POSITIVE + "convex(abs(x^2 - 1))");
  }

  @Test
  void compose() {
    String claim = "var x in [-1, 1]; claim convex((x^2 + %s)^2)";
    proves(new Compose(expr("x^2"), range("t", "0", "inf"), false), claim.formatted("0"));
    refuses(new Compose(expr("x^2"), range("t", "0", "inf"), false), claim.formatted("-1e-6"));
    refuses(new Compose(expr("x^2"), range("t", "1e-6", "inf"), false), claim.formatted("-1e-6"));
    proves(
        new Compose(expr("sqrt(x)"), range("t", "0.5", "2"), true), POSITIVE + "convex(1/sqrt(x))");
    refuses(new Compose(expr("x*y"), range("t", "0", "inf"), false), POSITIVE + "convex(exp(x*y))");
    refuses(
        new Compose(expr("x + 1"), range("t", "0", "inf"), false), POSITIVE + "convex((x + 1)*y)");
  }

  @Test
  void powerProduct() {
    assertProduct(true, "concave", "0.3", "0.7");
    assertProduct(false, "concave", "0.3", "(0.7 + 1e-20)");
    assertProduct(false, "concave", "0.5", "(-1e-20)");
    assertProduct(true, "convex", "1.5", "(-0.5)");
    assertProduct(false, "convex", "(1.5 - 1e-20)", "(-0.5)");
    assertProduct(false, "convex", "2", "1e-20");
    assertProduct(true, "convex", "(-1)", "(-2)");
    Rule rule = new PowerProduct(exprs("x^2", "y"), exprs("0.5", "0.5"));
    refuses(rule, POSITIVE + "concave((x^2)^0.5*y^0.5)");
    Rule negativeBase = new PowerProduct(exprs("x", "y"), exprs("3", "-1"));
    refuses(negativeBase, "var x in [-1e-9, 1]; var y in [1, 2]; claim convex(x^3*y^(-1))");
  }

  private static void assertProduct(boolean holds, String shape, String a, String b) {
    Goal goal = Trying.goal(POSITIVE + "%s(x^%s*y^%s)".formatted(shape, a, b));
    assertEquals(
        holds, proves(new PowerProduct(exprs("x", "y"), exprs(a, b)), goal), goal::toString);
  }

  @Test
  void mean() {
    Rule rule = new MeanOfTerms();
    proves(rule, POSITIVE + "convex(log(exp(x) + exp(y)))");
    refuses(rule, POSITIVE + "convex(log(exp(x) + y))");
    proves(rule, POSITIVE + "convex((x^2 + y^2)^0.5)");
    refuses(rule, POSITIVE + "convex((x^2 + y^2)^(0.5 - 1e-6))");
    refuses(rule, POSITIVE + "concave((x^2 + y^2)^0.5)");
    refuses(rule, "var x in [2, 3]; var y in [0, 1]; claim convex(sqrt(x^2 - y^2))");
    proves(rule, POSITIVE + "concave((1/x + 1/y)^(-1))");
    refuses(rule, POSITIVE + "convex((1/x + 1/y)^(-1))");
  }

  @Test
  void minors() {
    proves(new Minors(), POSITIVE + "convex(x^2 + y^2 + 2*x*y)");
    refuses(new Minors(), POSITIVE + "convex(x^2 + y^2 + (2 + 1e-25)*x*y)");
    // Its leading minors are all zero.
    refuses(new Minors(), POSITIVE + "convex(x - 1e-25*y^2)");
    proves(new Minors(), "var x in [0, 1]; claim concave(sqrt(x))");
    refuses(new Minors(), "var x in [-1e-9, 1]; claim concave(sqrt(x^2))");
    refuses(new Minors(), "var x in [-1, 1]; claim concave(abs(x))");
  }

  @Test
  void anAssumptionThatFlattensTheDomainLeavesItClosed() {
    refuses(new Minors(), "var x, y in [0, 1]; assume x <= 0; claim convex(x^2 - y^2)");
    refuses(new Minors(), "var x in [1, 1]; var y in [0, 1]; claim convex(x^2 - y^2)");
  }

  @Test
  void squares() {
    Rule rule = new Squares(exprs("2/y"), exprs("1", "-x/y"), Facts.NONE);
    proves(rule, POSITIVE + "convex(x^2/y)");
    refuses(rule, POSITIVE + "convex(x^2/y - 1e-30*y^2)");
    refuses(rule, "var x in [1, 2]; var y in [-2, -1]; claim convex(x^2/y)");
    refuses(new Squares(exprs("2/y"), exprs("1"), Facts.NONE), POSITIVE + "convex(x^2/y)");
  }

  @Test
  void glue() {
    Rule rule = new Glue(expr("0"), expr("0"));
    proves(rule, "var x in [-1, 1]; claim convex(x^2 + x*abs(x)/2)");
    refuses(rule, "var x in [-1, 1]; claim convex(x^2 - 1e-6*abs(x))");
    refuses(rule, "var x in [-1, 1]; claim convex(sqrt(abs(x)))");
  }

  @Test
  void slope() {
    Domain line = Domain.of(range("t", "0", "1"));
    assertTrue(
        proves(new Slope(), new Goal(line, new Statement.Increasing(expr("sqrt(t)"), true))));
    assertFalse(proves(new Slope(), new Goal(line, new Statement.Increasing(expr("t - t"), true))));
    Expr dipping = expr("(t - 1e-6)^2");
    assertFalse(proves(new Slope(), new Goal(line, new Statement.Increasing(dipping, false))));
  }

  @Test
  void transformed() {
    Rule square = new Transformed(range("t", "0", "inf"), expr("t^2"));
    proves(square, "var x in [0, 1]; claim gconvex(x, t -> t^2)");
    refuses(square, "var x in [-1e-30, 1]; claim gconvex(x, t -> t^2)");
    refuses(square, "var x in [0, 1]; claim gconvex(sqrt(x), t -> t)");
    proves(square, "var x in [0, 1]; claim gconvex(sqrt(x))");
    refuses(square, "var x in [0, 1]; claim gconcave(x^0.500001, t -> t^2)");
    Rule folded = new Transformed(range("t", "-1e-6", "inf"), expr("t^2"));
    refuses(folded, "var x in [-1e-6, 1]; claim gconvex(x, t -> t^2)");
    Rule pole = new Transformed(range("t", "-1", "1"), expr("-1/t"));
    refuses(pole, "var x in [-1, 1]; claim gconvex(x)");
  }
}
