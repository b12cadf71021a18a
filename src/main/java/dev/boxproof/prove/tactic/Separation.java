package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.Survey;
import dev.boxproof.rules.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds each part of a sum by itself, where the parts share no variable. The work is then the sum
 * of that for the parts, and not their product.
 */
final class Separation {
  /** Some terms, and the variables that occur in them. */
  private record Part(List<Expr> terms, Set<Expr> variables) {}

  private Separation() {}

  static @Nullable Proof intoIndependentParts(Goal goal, Session session) {
    List<Expr> terms = new ArrayList<>(LinearForm.of(goal.expr()).summands());
    List<Expr> constants = terms.stream().filter(Expr::isConstant).toList();
    terms.removeIf(Expr::isConstant);
    List<Part> parts = parts(terms);
    if (parts.size() < 2) {
      return null;
    }
    parts.get(0).terms().addAll(constants);
    List<Rational> minima = new ArrayList<>();
    Rational slack = Rational.ZERO;
    for (Part part : parts) {
      Survey survey = session.landscape(own(part, goal.domain())).survey(Expr.sum(part.terms()));
      if (!Double.isFinite(survey.lowest())) {
        return null;
      }
      minima.add(Rational.ofDouble(survey.lowest()));
      slack = slack.add(minima.get(minima.size() - 1));
    }
    return slack.signum() > 0 ? shareSlack(goal, parts, minima, slack, session) : null;
  }

  /** Takes from each part a little less than its minimum; the amounts add up to zero. */
  private static @Nullable Proof shareSlack(
      Goal goal, List<Part> parts, List<Rational> minima, Rational slack, Session session) {
    Rational share = slack.divide(Rational.of(parts.size()));
    List<Expr> shifted = new ArrayList<>();
    Rational taken = Rational.ZERO;
    for (int k = 0; k < parts.size(); k++) {
      Rational least = minima.get(k).subtract(share);
      Rational bound =
          k == parts.size() - 1
              ? taken.negate()
              : Rational.simplestBetween(least, least.add(share.multiply(Rational.HALF)));
      taken = taken.add(bound);
      shifted.add(Expr.sum(parts.get(k).terms()).subtract(Expr.of(bound)));
    }
    return Shortcuts.regroup(goal, Expr.sum(shifted), new Sum(0), session);
  }

  private static List<Part> parts(List<Expr> terms) {
    List<Part> parts = new ArrayList<>();
    for (Expr term : terms) {
      Part merged = new Part(new ArrayList<>(), new HashSet<>(term.variables()));
      for (Iterator<Part> others = parts.iterator(); others.hasNext(); ) {
        Part other = others.next();
        if (!Collections.disjoint(other.variables(), merged.variables())) {
          merged.terms().addAll(other.terms());
          merged.variables().addAll(other.variables());
          others.remove();
        }
      }
      merged.terms().add(term);
      parts.add(merged);
    }
    return parts;
  }

  private static Domain own(Part part, Domain domain) {
    List<Variable> variables = new ArrayList<>(domain.variables());
    variables.removeIf(variable -> !part.variables().contains(variable.symbol()));
    return new Domain(variables, List.of());
  }
}
