package dev.boxproof.expr;

import static dev.boxproof.support.RandomExpressions.X;
import static dev.boxproof.support.RandomExpressions.Y;
import static dev.boxproof.support.RandomExpressions.Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraphTest {
  private static final Expr SUM = Y.add(X);
  private static final Expr PRODUCT = SUM.multiply(X);

  @Test
  void eachNodeComesOnceAndAfterItsArguments() {
    assertEquals(List.of(Y, X, SUM, PRODUCT, Z), Graph.nodes(List.of(PRODUCT, SUM, Z)));
    assertEquals(List.of(X, PRODUCT), Graph.nodes(List.of(PRODUCT), SUM::equals));
    assertEquals(List.of(Y, X), PRODUCT.variables());
  }

  @Test
  void replacementsAreMadeAtOnceAndNotSearchedAgain() {
    assertSame(X.add(Y).multiply(Y), PRODUCT.substitute(Map.of(X, Y, Y, X)));
    assertSame(X.multiply(Z), PRODUCT.substitute(Map.of(SUM, X, X, Z)));
  }

  @Test
  void aDeepGraphWithExponentiallyManyPathsIsWalkedOnce() {
    Expr f = X;
    for (int i = 0; i < 10_000; i++) {
      f = f.max(f.apply(Op.SIN));
    }
    assertEquals(20_001, Graph.size(f));
    assertSame(Expr.ZERO, f.substitute(X, Expr.ZERO));
  }
}
