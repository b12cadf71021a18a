package dev.boxproof.rules;

import static dev.boxproof.rules.Trying.expr;
import static dev.boxproof.rules.Trying.proves;
import static dev.boxproof.rules.Trying.range;
import static dev.boxproof.rules.Trying.refuses;

import org.junit.jupiter.api.Test;

/** The rules for nested estimators, each also where a side condition just fails. */
class EstimateRulesTest {
  @Test
  void eitherPieceNeedsBothPiecesOnTheWholeDomain() {
    EitherPiece rule = new EitherPiece(expr("2"), expr("min(x, y)"), expr("-(x*y)"));
    proves(rule, "var x, y in [0, 2]; claim 2*min(x, y) >= x*y");
    refuses(rule, "var x in [0, 2]; var y in [0, 2 + 1e-20]; claim 2*min(x, y) >= x*y");
    refuses(rule, "var x in [0, 2 + 1e-20]; var y in [0, 2]; claim 2*min(x, y) >= x*y");
    refuses(rule, "var x, y in [0, 2]; claim 2*min(x, y) > x*y");
    refuses(rule, "var x, y in [0, 2]; claim 2*min(x, y) >= x*y + 1e-20");
  }

  @Test
  void eitherPieceNeedsAKink() {
    refuses(
        new EitherPiece(expr("1"), expr("x/y"), expr("-1")), "var x, y in [1, 2]; claim x/y >= 1");
  }

  @Test
  void monotoneNeedsItsArgumentsInOrder() {
    Monotone rule = new Monotone(expr("x"), expr("y"), range("t", "inf", "inf"), expr("exp(t)"));
    proves(rule, "var x in [1, 2]; var y in [0, 1]; claim exp(x) >= exp(y)");
    refuses(rule, "var x in [1, 2]; var y in [0, 1 + 1e-20]; claim exp(x) >= exp(y)");
    refuses(rule, "var x in [1, 2]; var y in [0, 1]; claim exp(x) > exp(y)");
    refuses(rule, "var x in [1, 2]; var y in [0, 1]; claim exp(x) >= 2*exp(y)");
  }

  @Test
  void monotoneNeedsBothArgumentsInARangeWhereTheFunctionRises() {
    String nearlyTrue = "var x in [0, 1]; var y in [-1e-20, 0]; claim x^2 >= y^2";
    Monotone rule = new Monotone(expr("x"), expr("y"), range("t", "0", "2"), expr("t^2"));
    proves(rule, "var x in [1, 2]; var y in [0, 1]; claim x^2 >= y^2");
    refuses(rule, nearlyTrue);
    refuses(rule, "var x in [1, 2 + 1e-20]; var y in [0, 1]; claim x^2 >= y^2");
    refuses(new Monotone(expr("x"), expr("y"), range("t", "-1e-20", "2"), expr("t^2")), nearlyTrue);
  }

  @Test
  void monotoneDoesNotReachAcrossAPole() {
    refuses(
        new Monotone(expr("x"), expr("y"), range("t", "inf", "inf"), expr("-(1/t)")),
        "var x in [1, 2]; var y in [-2, -1]; claim -(1/x) >= -(1/y)");
  }
}
