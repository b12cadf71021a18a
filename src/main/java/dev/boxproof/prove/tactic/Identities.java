package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.NormalForm;
import dev.boxproof.algebra.Term;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.rules.Facts;
import dev.boxproof.rules.Rewrite;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the signs that the normal form needs, by asking it what it wished for. */
public final class Identities {
  /** A search spends less than a rule may, since most of its attempts fail. */
  private static final long OPERATIONS = NormalForm.MAX_OPERATIONS / 4;

  private static final int MAX_PASSES = 4;

  private Identities() {}

  /** The result of a computation on normal forms, and the signs that it assumed. */
  public record Conditional<T>(T value, Facts facts) {}

  /**
   * Runs a computation, and again with more signs assumed for as long as it asks for some that look
   * constant on the domain and is not yet content.
   */
  public static <T> Conditional<T> compute(
      Session session,
      Domain domain,
      List<Expr> defined,
      Function<NormalForm, T> computation,
      Predicate<T> content) {
    Landscape landscape = session.landscape(domain);
    Set<Expr> asked = new HashSet<>();
    Facts facts = Facts.NONE;
    for (int pass = 1; ; pass++) {
      NormalForm form = facts.normalForm(domain, defined, OPERATIONS);
      T value = computation.apply(form);
      Facts more = facts;
      for (Expr wish :
          content.test(value) || pass == MAX_PASSES ? List.<Expr>of() : form.wishes()) {
        int sign = asked.add(wish) ? landscape.sign(wish) : 0;
        if (sign != 0) {
          Expr fact = wish.multiply(Rational.of(sign));
          more = more.and(fact, !landscape.survey(fact).touchesZero());
        }
      }
      if (more.equals(facts)) {
        return new Conditional<>(value, facts);
      }
      facts = more;
    }
  }

  /** Proves a goal by rewriting it to an equal expression, which the tactic then takes. */
  public static @Nullable Proof rewrite(Goal goal, Expr replacement, Session session, Tactic then) {
    if (replacement.equals(goal.expr())) {
      return then.attempt(goal, session);
    }
    Rewrite rule = new Rewrite(replacement, Facts.NONE);
    if (!applies(rule, goal)) {
      Expr difference = goal.expr().subtract(replacement);
      Conditional<Term> rest =
          compute(
              session,
              goal.domain(),
              List.of(goal.expr(), replacement),
              form -> form.of(difference),
              Term::isZero);
      if (!rest.value().isZero()) {
        return null;
      }
      rule = new Rewrite(replacement, rest.facts());
    }
    return session.apply(goal, rule, then);
  }

  /** Proves a goal by rewriting it to an equal expression, to which a rule then applies. */
  public static @Nullable Proof rewrite(Goal goal, Expr replacement, Session session, Rule then) {
    return rewrite(goal, replacement, session, (rewritten, s) -> s.apply(rewritten, then));
  }

  /** Proves a goal by rewriting it to an equal expression that any tactic may then take. */
  public static @Nullable Proof rewrite(Goal goal, Expr replacement, Session session) {
    return replacement.equals(goal.expr())
        ? null
        : rewrite(goal, replacement, session, (rewritten, s) -> s.provePremise(rewritten, goal));
  }

  /** Whether a rule with premises applies to a goal, whatever becomes of them. */
  static boolean applies(Rule rule, Goal goal) {
    try {
      return !rule.premises(goal).isEmpty();
    } catch (InvalidStepException needsSigns) {
      return false;
    }
  }
}
