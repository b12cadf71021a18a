package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.Constraint;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Survey;
import dev.boxproof.rules.Widen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Subtracts multiples of the assumptions from a margin, so that the rest holds without them. */
final class Multipliers {
  private static final int MAX_ASSUMPTIONS = 12;
  private static final double[] TOLERANCES = {1e-6, 1e-3};

  private Multipliers() {}

  static @Nullable Proof subtractAssumptions(Goal goal, Session session) {
    List<Constraint> assumptions = goal.domain().assumptions();
    Landscape landscape = session.landscape(goal.domain());
    Survey survey = landscape.survey(goal.expr());
    if (assumptions.isEmpty()
        || assumptions.size() > MAX_ASSUMPTIONS
        || survey.lowestPoint().isEmpty()) {
      return null;
    }
    Set<List<Expr>> guesses = new LinkedHashSet<>();
    double[] multipliers =
        survey
            .minimize(
                landscape.sampler().lower(),
                landscape.sampler().upper(),
                survey.lowestPoint().get())
            .multipliers();
    for (double tolerance : TOLERANCES) {
      guesses.add(Arrays.stream(multipliers).mapToObj(m -> exact(m, tolerance)).toList());
    }
    for (int k = 0; k < assumptions.size(); k++) {
      for (Expr multiplier : cancelling(goal.expr(), assumptions.get(k).expr())) {
        List<Expr> single = new ArrayList<>(Collections.nCopies(assumptions.size(), Expr.ZERO));
        single.set(k, multiplier);
        guesses.add(single);
      }
    }
    for (List<Expr> guess : guesses) {
      Proof proof = subtract(goal, guess, session);
      if (proof != null) {
        return proof;
      }
    }
    return null;
  }

  private static Expr exact(double multiplier, double tolerance) {
    double squared = multiplier * multiplier;
    if (!Double.isFinite(squared) || Math.abs(multiplier) < tolerance) {
      return Expr.ZERO;
    }
    Rational simple = ExactMinimizer.simplestNear(multiplier, tolerance * Math.abs(multiplier));
    Rational square = ExactMinimizer.simplestNear(squared, 2 * tolerance * squared);
    return square.bitLength() < simple.bitLength()
        ? Expr.of(square).apply(Op.SQRT).multiply(Rational.of(simple.signum()))
        : Expr.of(simple);
  }

  /** The multiples of an assumption that cancel one of the margin's parts. */
  private static Set<Expr> cancelling(Expr margin, Expr assumed) {
    Map<Expr, Rational> parts = LinearForm.of(margin).parts();
    Set<Expr> multiples = new LinkedHashSet<>();
    LinearForm.of(assumed)
        .parts()
        .forEach(
            (part, c) -> multiples.add(Expr.of(parts.getOrDefault(part, Rational.ZERO).divide(c))));
    return multiples;
  }

  private static @Nullable Proof subtract(Goal goal, List<Expr> multipliers, Session session) {
    List<Expr> terms = new ArrayList<>();
    List<Expr> unused = new ArrayList<>();
    for (int k = 0; k < multipliers.size(); k++) {
      Expr assumed = goal.domain().assumptions().get(k).expr();
      if (multipliers.get(k).isZero()) {
        unused.add(assumed);
      } else {
        terms.add(multipliers.get(k).multiply(assumed));
      }
    }
    Expr rest = LinearForm.of(goal.expr().subtract(Expr.sum(terms))).toExpr();
    Goal free = Goal.sign(goal.domain(), rest, false);
    Widen without = new Widen(unused, false);
    if (terms.isEmpty() || !session.isPlausible(free.on(without.domainFor(free)), true)) {
      return null;
    }
    terms.add(rest);
    Expr sum = Expr.sum(terms);
    return Identities.rewrite(
        goal,
        sum,
        session,
        sum.op() == Op.SUM && terms.size() > 1 && !rest.isZero()
            ? Structure::byTerms
            : Multipliers::byGivenTerms);
  }

  private static @Nullable Proof byGivenTerms(Goal goal, Session session) {
    Proof proof = session.evident(goal);
    return proof != null ? proof : Structure.byOutermostOperation(goal, session);
  }
}
