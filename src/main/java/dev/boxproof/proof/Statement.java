package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Printer;
import org.jspecify.annotations.Nullable;

/** What a goal says about one expression on its domain. */
@Internal
public sealed interface Statement {
  Expr expr();

  /** The same statement about another expression. */
  Statement about(Expr other);

  /** The expression is nonnegative at every point, or positive if strict. */
  record Sign(Expr expr, boolean strict) implements Statement {
    @Override
    public Sign about(Expr other) {
      return new Sign(other, strict);
    }

    @Override
    public String toString() {
      return strict && expr.op() == Op.ABS
          ? Printer.brief(expr.arg(0)) + " != 0"
          : Printer.brief(expr) + (strict ? " > 0" : " >= 0");
    }
  }

  /** The expression is convex on every segment that lies within the domain. */
  record Convex(Expr expr) implements Statement {
    @Override
    public Convex about(Expr other) {
      return new Convex(other);
    }

    @Override
    public String toString() {
      Expr negated = expr.negate();
      boolean concave = expr.op() == Op.NEGATE;
      return Printer.brief(concave ? negated : expr) + (concave ? " is concave" : " is convex");
    }
  }

  /** The domain is an interval of one variable, and the expression increases along it. */
  record Increasing(Expr expr, boolean strict) implements Statement {
    @Override
    public Increasing about(Expr other) {
      return new Increasing(other, strict);
    }

    @Override
    public String toString() {
      return Printer.brief(expr) + (strict ? " is strictly increasing" : " is nondecreasing");
    }
  }

  /** The expression is G-convex or G-concave, for the given G or, if that is null, for some G. */
  record Transformable(Expr expr, Curvature curvature, @Nullable Transform transform)
      implements Statement {
    @Override
    public Transformable about(Expr other) {
      return new Transformable(other, curvature, transform);
    }

    @Override
    public String toString() {
      String with = transform == null ? "" : " with " + transform;
      return Printer.brief(expr) + " is G-" + curvature.label() + with;
    }
  }
}
