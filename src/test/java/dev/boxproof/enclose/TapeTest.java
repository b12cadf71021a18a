package dev.boxproof.enclose;

import static dev.boxproof.support.RandomExpressions.X;
import static dev.boxproof.support.RandomExpressions.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.enclose.Evaluation.Outcome;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TapeTest {
  @Test
  void aLongSumAndItsDerivativeNeedFewRegisters() {
    int n = 20_000;
    Expr f =
        Expr.sum(
            IntStream.range(0, n).mapToObj(k -> X.add(Expr.of(k)).pow(2).apply(Op.SQRT)).toList());
    List<Expr> outputs = List.of(f, new Derivatives().partial(f, X));
    assertTrue(Tape.compile(List.of(X), outputs).rows < 100);

    List<Outcome> outcomes = Evaluation.BATCHED.of(outputs, Map.of(X, Interval.ONE));
    assertTrue(outcomes.get(0).range().contains(n * (n + 1.0) / 2));
    assertTrue(outcomes.get(1).range().contains(n));
    assertTrue(outcomes.get(1).range().width() < 1e-6);
  }

  @Test
  void aDeepChainNeedsNoStack() {
    Expr f = X;
    for (int i = 0; i < 20_000; i++) {
      f = f.add(Y).apply(Op.ABS);
    }
    for (Evaluation evaluation : Evaluation.values()) {
      Interval range = evaluation.of(f, Map.of(X, Interval.ZERO, Y, Interval.ONE)).range();
      assertTrue(range.contains(20_000) && range.width() < 1e-6);
    }
  }

  @Test
  void eachOutputHasItsOwnDefinedness() {
    List<Expr> outputs = List.of(X.apply(Op.LOG), X, Expr.PI, X.apply(Op.LOG).add(Y), Y.divide(Y));
    Map<Expr, Interval> box = Map.of(X, Interval.of(0, 1), Y, Interval.of(1, 2));
    assertEquals(
        List.of(false, true, true, false, true),
        Evaluation.BATCHED.of(outputs, box).stream().map(Outcome::defined).toList());
  }

  @Test
  void aSelectionIsDefinedOnlyWhenBothBranchesAre() {
    Expr select = Expr.build(Op.SELECT, List.of(X, Expr.ONE, Y.apply(Op.SQRT)));
    for (Evaluation evaluation : Evaluation.values()) {
      Outcome outcome = evaluation.of(select, Map.of(X, Interval.ONE, Y, Interval.of(-1, 1)));
      assertEquals(Interval.ONE, outcome.range());
      assertFalse(outcome.defined());
    }
  }

  @Test
  void anUnlistedVariableIsRefused() {
    List<Expr> outputs = List.of(X.add(Y));
    assertThrows(IllegalArgumentException.class, () -> Tape.compile(List.of(X), outputs));
    assertThrows(IllegalArgumentException.class, () -> Estimator.compile(List.of(X), outputs));
    assertThrows(IllegalArgumentException.class, () -> new Enclosures(Map.of()).of(X));
  }
}
