package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Factoring;
import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.NormalForm;
import dev.boxproof.algebra.ProductForm;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Compose;
import dev.boxproof.rules.Maximum;
import dev.boxproof.rules.MeanOfTerms;
import dev.boxproof.rules.Scale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Proves convexity from an expression's outer function and its arguments. */
final class Composing {
  private static final int MAX_CANDIDATES = 3;

  private Composing() {}

  static @Nullable Proof byMaximum(Goal goal, Session session) {
    return session.apply(goal, new Maximum());
  }

  static @Nullable Proof byMeanOfTerms(Goal goal, Session session) {
    Curvature curvature = goal.expr().op() == Op.NEGATE ? Curvature.CONCAVE : Curvature.CONVEX;
    Expr call = curvature.orient(goal.expr());
    Expr mean = call;
    Expr factor = Expr.ONE;
    if (call.op() != Op.LOG) {
      // However the power is written, as (1/q)^(-1/2) for one.
      List<Expr> powers = new ArrayList<>();
      ProductForm.ofMagnitude(call)
          .factors()
          .forEach(
              (base, exponent) ->
                  powers.add((base.isConstant() ? base.apply(Op.ABS) : base).pow(exponent)));
      List<Expr> varying = powers.stream().filter(power -> !power.isConstant()).toList();
      if (varying.size() != 1) {
        return null;
      }
      mean = varying.get(0);
      powers.remove(mean);
      factor = Expr.product(powers);
    }
    if ((mean.op() != Op.LOG && !ProductForm.isPower(mean)) || mean.arg(0).op() != Op.SUM) {
      return null;
    }
    if (!factor.equals(Expr.ONE)) {
      Scale scale = new Scale(factor, curvature.orient(mean));
      return Identities.rewrite(goal, factor.multiply(scale.function()), session, scale);
    }
    Proof proof = Identities.rewrite(goal, curvature.orient(mean), session, new MeanOfTerms());
    return proof != null || !ProductForm.exponent(mean).equals(Rational.HALF)
        ? proof
        : byNormOfSquares(goal, mean.arg(0), session);
  }

  /** The root of a semidefinite quadratic is a norm, once its squares are completed. */
  private static @Nullable Proof byNormOfSquares(Goal goal, Expr quadratic, Session session) {
    NormalForm form = new NormalForm(20_000);
    List<Expr> squares = new ArrayList<>();
    Expr rest = quadratic;
    for (int i = quadratic.variables().size(); i > 0; i--) {
      List<List<Expr>> ways = Factoring.completedSquares(form, form.of(rest));
      if (!ways.isEmpty()) {
        squares.add(ways.get(0).get(0));
        rest = ways.get(0).get(1);
      }
    }
    if (squares.isEmpty() || goal.expr().op() == Op.NEGATE) {
      return null;
    }
    squares.addAll(LinearForm.of(rest).summands());
    return Identities.rewrite(goal, Expr.sum(squares).apply(Op.SQRT), session);
  }

  /** Writes the expression as h(u), from the outermost u inward. */
  static @Nullable Proof byOuterFunction(Goal goal, Session session) {
    Expr t = Expr.variable(Ranges.freshName(goal.domain()));
    List<Expr> nodes = Graph.nodes(List.of(goal.expr()), Expr::isConstant);
    Collections.reverse(nodes);
    int attempts = 0;
    for (Expr inner : nodes.subList(0, Math.min(nodes.size(), 16))) {
      Expr outer = goal.expr().substitute(inner, t);
      if (inner.op() != Op.VARIABLE
          && outer.variables().equals(List.of(t))
          && !AffineForm.isAffine(outer)) {
        for (boolean falling : directions(inner, session.landscape(goal.domain()))) {
          Proof proof =
              attempts++ < MAX_CANDIDATES ? compose(goal, inner, t, falling, session) : null;
          if (proof != null) {
            return proof;
          }
        }
      }
    }
    return null;
  }

  /** Whether the outer function would have to fall, for each curvature that u looks to have. */
  private static List<Boolean> directions(Expr inner, Landscape landscape) {
    if (landscape.looksConvex(inner)) {
      return List.of(false);
    }
    return landscape.looksConvex(inner.negate()) ? List.of(true) : List.of();
  }

  private static @Nullable Proof compose(
      Goal goal, Expr inner, Expr t, boolean falling, Session session) {
    Expr outer = goal.expr().substitute(inner, t);
    Predicate<Variable> fits =
        range -> {
          Landscape line = session.landscape(Domain.of(range));
          return line.looksDefined(outer)
              && line.looksConvex(outer)
              && (AffineForm.isAffine(inner)
                  || Slopes.looksIncreasing(falling ? outer.negate() : outer, range, session));
        };
    return new Ranges(session, goal.domain(), inner, t.name(), fits)
        .prove(goal, range -> new Compose(inner, range, falling));
  }
}
