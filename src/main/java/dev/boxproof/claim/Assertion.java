package dev.boxproof.claim;

import dev.boxproof.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a claim says of every point of its domain, beyond that its expressions are defined. */
public sealed interface Assertion {
  /** The expressions, as written, that must have a value on the whole domain. */
  List<Expr> expressions();

  /** The relation between the two sides of an inequality. */
  enum Comparison {
    AT_MOST("<="),
    LESS("<"),
    AT_LEAST(">="),
    GREATER(">");

    private final String symbol;

    Comparison(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public boolean isStrict() {
      return this == LESS || this == GREATER;
    }

    public boolean leftIsSmaller() {
      return this == AT_MOST || this == LESS;
    }
  }

  /** {@code left <= right within slack} and its kin; the slack is a constant, 0 if not written. */
  record Inequality(Expr left, Comparison comparison, Expr right, Expr slack) implements Assertion {
    /** The larger side, less the smaller, plus the slack. */
    public Expr margin() {
      return comparison.leftIsSmaller()
          ? Expr.sum(List.of(right, left.negate(), slack))
          : Expr.sum(List.of(left, right.negate(), slack));
    }

    @Override
    public List<Expr> expressions() {
      return List.of(left, right, slack);
    }
  }

  /** {@code convex(f)} or {@code concave(f)}. */
  record Shape(Curvature curvature, Expr function) implements Assertion {
    @Override
    public List<Expr> expressions() {
      return List.of(function);
    }
  }

  /** {@code gconvex(f, t -> G)} or {@code gconcave}; a null transform says that some G exists. */
  record TransformedShape(Curvature curvature, Expr function, @Nullable Transform transform)
      implements Assertion {
    @Override
    public List<Expr> expressions() {
      return List.of(function);
    }
  }

  /** {@code convex_relaxation(estimator, f) within slack} or {@code concave_relaxation}. */
  record Relaxation(Curvature curvature, Expr estimator, Expr function, Expr slack)
      implements Assertion {
    /** The half which says that the estimator bounds the function. */
    public Inequality bound() {
      Comparison side = curvature == Curvature.CONVEX ? Comparison.AT_MOST : Comparison.AT_LEAST;
      return new Inequality(estimator, side, function, slack);
    }

    @Override
    public List<Expr> expressions() {
      return List.of(estimator, function, slack);
    }
  }
}
