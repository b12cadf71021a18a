package dev.boxproof.rules;

import static dev.boxproof.rules.Trying.expr;
import static dev.boxproof.rules.Trying.exprs;
import static dev.boxproof.rules.Trying.goal;
import static dev.boxproof.rules.Trying.proves;
import static dev.boxproof.rules.Trying.range;
import static dev.boxproof.rules.Trying.refuses;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Domain;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each rule proves a claim, and not its neighbour in which one side condition just fails. */
class SignRulesTest {
  @Test
  void evaluate() {
    proves(new Evaluate(), "claim sqrt(2)*sqrt(3) >= sqrt(6)");
    refuses(new Evaluate(), "claim sqrt(2)*sqrt(3) > sqrt(6)");
    refuses(new Evaluate(), "claim sqrt(2)*sqrt(3) >= sqrt(6) + 1e-300");
    refuses(new Evaluate(), "var x in [0, 1]; claim x >= 1");
  }

  @Test
  void given() {
    proves(new Given(), "var x in [0.1, 1]; claim 10*x >= 1");
    refuses(new Given(), "var x in [0.1, 1]; claim 10*x > 1");
    refuses(new Given(), "var x in [0.1, 1]; claim 10*x >= 1 + 1e-30");
    proves(new Given(), "var x, y in [0, 1]; assume x = y; claim y >= x");
    refuses(new Given(), "var x, y in [0, 1]; assume x >= y; claim y >= x");
    refuses(new Given(), "var x, y in [0, 1]; assume x >= y; claim x >= 1.0001*y");
  }

  @Test
  void rewriteNeedsTheSignsThatItUses() {
    Rule toX = new Rewrite(expr("0"), new Facts(exprs("x - y"), List.of()));
    proves(toX, "var x in [1, 2]; var y in [0, 1]; claim x - y >= sqrt((x - y)^2)");
    refuses(toX, "var x in [1 - 1e-9, 2]; var y in [0, 1]; claim x - y >= sqrt((x - y)^2)");
    Rule unaided = new Rewrite(expr("0"), Facts.NONE);
    proves(unaided, "var x in [0, 1]; claim x >= sqrt(x^2)");
    refuses(unaided, "var x in [-1e-30, 1]; claim x >= sqrt(x^2)");
    refuses(unaided, "var x in [0, 1]; claim (x + 1)^2 >= x^2 + 2*x + 1 + 1e-30");
  }

  @Test
  void rewriteNeedsItsReplacementDefined() {
    Rule rule = new Rewrite(expr("sqrt(x)^2"), Facts.NONE);
    proves(rule, "var x in [0, 1]; claim x >= 0");
    refuses(rule, "var x in [-1e-30, 1]; claim x >= 0");
  }

  @Test
  void sum() {
    proves(new Sum(1), "var x, y in [0, 1]; claim x + exp(y) > 0");
    refuses(new Sum(0), "var x, y in [0, 1]; claim x + y > 0");
    refuses(new Sum(2), "var x, y in [0, 1]; claim x + y > 0");
  }

  @Test
  void product() {
    Rule both = new Product(exprs("x", "y"));
    proves(both, "var x, y in [-1, 0]; claim x*y >= 0");
    refuses(both, "var x, y in [-1, 0]; claim x*y > 0");
    refuses(both, "var x, y in [-1, 1e-30]; claim x*y >= 0");
    refuses(new Product(exprs("x")), "var x in [-1, 0]; var y in [0, 1]; claim x*y >= 0");
    refuses(new Product(List.of()), "var x in [-1, 1]; var y in [1, 2]; claim x^2*y > 0");
  }

  @Test
  void outer() {
    Rule first = new Outer(false);
    proves(first, "var x in [1, 2]; claim log(x) >= 0");
    refuses(first, "var x in [1 - 1e-30, 2]; claim log(x) >= 0");
    refuses(first, "var x in [0, 1]; claim sqrt(x) > 0");
    refuses(first, "var x in [-1, 1]; claim x^3 >= 0");
    refuses(first, "var x in [0, 1]; claim -exp(x) >= 0");
    refuses(first, "var x in [0, 1]; claim acos(x) > 0");
    proves(first, "var x in [0, 1]; claim max(x, -1) >= 0");
    refuses(first, "var x in [0, 1]; claim min(x, -1e-30) >= 0");
    refuses(first, "var x in [-1, 0]; claim -max(x, 1e-30) >= 0");
  }

  @Test
  void casesAndBranch() {
    Rule cases = new Cases(expr("abs(x)"));
    proves(cases, "var x in [-1, 1]; claim abs(x) >= x");
    refuses(cases, "var x in [-1, 1]; claim abs(x) >= -1.000001*x");
    refuses(new Cases(expr("abs(sqrt(x))")), "var x in [-1, 1]; claim x >= 0");
    Rule branch = new Branch(expr("abs(x)"), false);
    proves(branch, "var x in [0, 1]; claim x >= abs(x)");
    refuses(branch, "var x in [-1e-30, 1]; claim x >= abs(x)");
  }

  @Test
  void cut() {
    proves(new Split(expr("x"), expr("0")), "var x in [-1, 1]; claim x*sin(x) >= 0");
    refuses(new Split(expr("x"), expr("1")), "var x in [-1, 1]; claim x*sin(x) >= 0");
    refuses(new Split(expr("x"), expr("0")), "var x in [-1, 1]; claim concave(abs(x))");
  }

  @Test
  void widenProvesDefinednessAgain() {
    Rule rule = new Widen(List.of(), false);
    proves(rule, "var x in [0, 1]; assume x >= 0.5; claim sqrt(x) >= 0");
    refuses(rule, "var x in [-1e-30, 1]; assume x >= 0.5; claim sqrt(x) >= 0");
    refuses(new Widen(List.of(), true), "var x in [0, 1] integer; claim x^2 >= x");
  }

  @Test
  void assumeProvesWhatItAssumes() {
    Rule rule = new Assume(expr("x - 0.5"));
    proves(rule, "var x in [0.5, 1]; claim x >= 0.5");
    refuses(rule, "var x in [0.5 - 1e-30, 1]; claim x >= 0.5");
  }

  @Test
  void substitute() {
    Rule rule = new Substitute(expr("y"), expr("1 - x"));
    proves(rule, "var x, y in [0, 1]; assume x + y = 1; claim x*y <= 1/4");
    refuses(rule, "var x, y in [0, 1]; assume x + y >= 1; claim x*y <= 1/4");
    refuses(rule, "var x, y in [0, 1]; assume x + y <= 1; claim x + y >= 1");
  }

  @Test
  void name() {
    String claim = "var x, y in [0, 1]; claim sqrt(x*y*%s) >= x*y*%<s";
    proves(
        new Name(expr("x*y"), range("t", "0", "1")), "var x, y in [0, 1]; claim sqrt(x*y) >= x*y");
    refuses(new Name(expr("x*y*1.0001"), range("t", "0", "1")), claim.formatted("1.0001"));
    refuses(new Name(expr("x*y"), range("x", "0", "1")), "var x, y in [0, 1]; claim x*y >= x");
    refuses(new Name(expr("x*y"), range("t", "0", "1")), "var x, y in [0, 1]; claim convex(x*y)");
  }

  @Test
  void face() {
    Rule lower = new Face(expr("x"), false);
    proves(lower, "var x in [0, 1]; claim x >= sin(x)");
    refuses(lower, "var x in [0, 1]; claim x > sin(x)");
    refuses(lower, "var x in [0, 1]; claim x >= 1.000001*sin(x)");
    refuses(lower, "var x in [0, 1]; claim 0.25 - abs(x - 0.25) >= 0");
    refuses(lower, "var x in [0, 1]; var y in [0, 1]; assume x >= y; claim x - 2*y >= 0");
  }

  @Test
  void faceThatIsLeftOut() {
    Domain open = Domains.interior(goal("var x in [0, 1]; claim x >= 0").domain());
    Rule lower = new Face(expr("x"), false);
    assertTrue(proves(lower, Goal.sign(open, expr("sin(x)"), true)));
    assertFalse(proves(lower, Goal.sign(open, expr("sin(x) - sin(x)"), true)));
    // The logarithm rises, but has no value on the face to start from.
    assertFalse(proves(lower, Goal.sign(open, expr("log(x)"), false)));
  }

  @Test
  void ends() {
    for (boolean jointly : List.of(false, true)) {
      Rule rule = new Ends(expr("x"), jointly);
      proves(rule, "var x in [0, 1]; claim sqrt(x) >= x");
      refuses(rule, "var x in [0, 1]; claim x^1.000001 >= x");
      refuses(rule, "var x in [0, 1]; claim sqrt(x) >= (1 + 1e-30)*x");
      refuses(rule, "var x in [-1, 1]; claim sqrt(x^2) >= 1");
    }
  }

  @Test
  void tangent() {
    Rule atZero = new Tangent(exprs("0"));
    proves(atZero, "var x in [-1, 1]; claim exp(x) >= 1 + x");
    refuses(atZero, "var x in [-1, 1]; claim exp(x) >= 1 + (1 + 1e-30)*x");
    refuses(atZero, "var x in [-1, 1]; claim x^2 + 1.000001*x^3 >= 0");
    refuses(atZero, "var x in [-1, 1]; claim abs(x) >= 2*x");
    // Convex on the box, but the point is not in it.
    refuses(atZero, "var x in [2, 3]; claim x^4 - 4.5*x^2 >= 0");
  }

  @Test
  void valley() {
    Rule rule = new Valley(range("x", "inf", "inf"), expr("log(y)"));
    String young = "var x in [-1, 1]; var y in [1, 2]; claim exp(x) + y*log(y) - y >= %s*x*y";
    proves(rule, young.formatted("1"));
    refuses(rule, young.formatted("1.000001"));
    Rule narrow = new Valley(range("x", "2", "3"), expr("0"));
    refuses(narrow, "var x in [2, 3]; claim x^4 - 4.5*x^2 >= 0");
    refuses(new Valley(range("x", "-1", "1"), expr("0")), "var x in [-1, 1]; claim -x^2 >= 0");
  }

  @Test
  void compare() {
    Rule square = new Compare(expr("x"), expr("sqrt(y)"), range("t", "0", "inf"), expr("t^2"));
    proves(square, "var x in [1, 2]; var y in [0, 1]; claim x >= sqrt(y)");
    refuses(square, "var x in [-2, -1]; var y in [0, 1]; claim x >= sqrt(y)");
    Rule folded = new Compare(expr("x"), expr("sqrt(y)"), range("t", "inf", "inf"), expr("t^2"));
    refuses(folded, "var x in [-2, -1]; var y in [0, 1]; claim x >= sqrt(y)");
  }

  @Test
  void horizon() {
    Rule rule = new Horizon(expr("2"));
    proves(rule, "var x, y in [-inf, inf]; claim x^2 + y^2 - 2*x*y >= -1");
    refuses(rule, "var x, y in [-inf, inf]; claim x^2 + y^2 - 2.000001*x*y >= -1");
    refuses(rule, "var x in [-inf, 1]; claim x^2 + 1e-9*x^3 >= -1");
    proves(rule, "var x in [-1, inf]; claim x^2 + x^3 >= -1");
    refuses(rule, "var x in [-2, inf]; claim x^2 + x^3 >= -9");
  }

  @Test
  void vacuous() {
    proves(new Vacuous(), "var x in [0, 1]; assume x >= 1.000001; claim gconvex(sin(9*x))");
    refuses(new Vacuous(), "var x in [0, 1]; assume x >= 1; claim x <= 0");
  }
}
