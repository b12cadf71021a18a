package dev.boxproof.rules;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Goals;
import dev.boxproof.proof.Rule;
import dev.boxproof.prove.search.Effort;
import dev.boxproof.prove.tactic.Allowance;
import dev.boxproof.prove.tactic.Session;
import java.util.List;
import java.util.stream.Stream;

/** Applies one rule to the goal of a claim, with the prover on its premises. */
final class Trying {
  private static final Domain NAMES = ClaimParser.parseBounds(List.of("x, y, z, t in [-inf, inf]"));

  private Trying() {}

  static Expr expr(String text) {
    return ClaimParser.parseExpression(text, NAMES);
  }

  static List<Expr> exprs(String... texts) {
    return Stream.of(texts).map(Trying::expr).toList();
  }

  /** The range of a variable; "inf" is either infinity. */
  static Variable range(String name, String lower, String upper) {
    return new Variable(name, bound(lower), bound(upper), false);
  }

  private static Bound bound(String text) {
    return text.equals("inf") ? Bound.INFINITE : Bound.closed(expr(text));
  }

  static Claim claim(String text) {
    return ClaimParser.parse("test", text).claims().get(0);
  }

  /** The claim's last goal, which is its assertion. */
  static Goal goal(String text) {
    List<Goal> goals = Goals.of(claim(text));
    return goals.get(goals.size() - 1);
  }

  static boolean proves(Rule rule, Goal goal) {
    Session session = new Session(new Effort(1, false, () -> false, boxes -> {}));
    // A trivial goal gives the session its allowance.
    assertNotNull(
        session.proveWithin(Goal.sign(Domain.of(), Expr.ONE, true), Allowance.ofRound(0)));
    return session.apply(goal, rule) != null;
  }

  static void proves(Rule rule, String claim) {
    assertTrue(proves(rule, goal(claim)), () -> rule + " should prove " + claim);
  }

  static void refuses(Rule rule, String claim) {
    assertFalse(proves(rule, goal(claim)), () -> rule + " must not prove " + claim);
  }
}
