package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * An obligation: a statement about a domain.
 *
 * <p>A goal presupposes that its expression has a value on the whole domain. Whoever makes a goal
 * about a new expression, or a larger domain, first makes goals of that expression's guards.
 */
@Internal
public record Goal(Domain domain, Statement statement) {
  public static Goal sign(Domain domain, Expr expr, boolean strict) {
    return new Goal(domain, new Statement.Sign(expr, strict));
  }

  /** The goal that an inequality holds; equations are not goals. */
  public static Goal holds(Domain domain, Constraint inequality) {
    if (inequality.isEquation()) {
      throw new IllegalArgumentException("an equation is not a goal: " + inequality);
    }
    return sign(domain, inequality.expr(), inequality.isStrict());
  }

  public static Goal convex(Domain domain, Expr expr) {
    return new Goal(domain, new Statement.Convex(expr));
  }

  /** The goals, in order, that give the fresh expressions a value where the known ones have one. */
  public static List<Goal> defined(Domain domain, List<Expr> fresh, List<Expr> known) {
    List<Constraint> guards = Guards.of(fresh);
    if (!guards.isEmpty()) {
      guards.removeAll(new HashSet<>(Guards.of(known)));
    }
    List<Goal> goals = new ArrayList<>();
    for (Constraint guard : guards) {
      goals.add(holds(domain, guard));
    }
    return goals;
  }

  public Expr expr() {
    return statement.expr();
  }

  /** The same statement and domain, about another expression. */
  public Goal about(Expr other) {
    return new Goal(domain, statement.about(other));
  }

  /** The same statement on another domain. */
  public Goal on(Domain other) {
    return new Goal(other, statement);
  }
}
