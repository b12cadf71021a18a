package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.algebra.Monomial.Power;
import dev.boxproof.algebra.NormalForm;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.rules.Name;
import dev.boxproof.rules.Widen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tactics that replace a subexpression by a variable of its own. */
final class Naming {
  private static final int MAX_CANDIDATES = 3;

  private Naming() {}

  /** Names a part that occurs twice, and through which alone its variables occur. */
  static @Nullable Proof nameEnclosingPart(Goal goal, Session session) {
    return nameFirst(goal, session, true);
  }

  /** Names a part that occurs twice, and so forgets how it depends on variables that remain. */
  static @Nullable Proof nameSharedPart(Goal goal, Session session) {
    return nameFirst(goal, session, false);
  }

  private static @Nullable Proof nameFirst(Goal goal, Session session, boolean enclosing) {
    List<Expr> nodes = Graph.nodes(List.of(goal.expr()), Expr::isConstant);
    Map<Expr, Integer> uses = new HashMap<>();
    for (Expr node : nodes) {
      node.args().forEach(arg -> uses.merge(arg, 1, Integer::sum));
    }
    Collections.reverse(nodes);
    nodes.removeIf(
        node -> uses.getOrDefault(node, 0) < 2 || node.op() == Op.VARIABLE || isScaled(node));
    return nodes.stream()
        .limit(24)
        .filter(node -> enclosesItsVariables(goal.expr(), node) == enclosing)
        .limit(MAX_CANDIDATES)
        .map(node -> name(goal, node, session))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean isScaled(Expr node) {
    return LinearForm.isLinear(node) && node.op() != Op.SUM;
  }

  private static boolean enclosesItsVariables(Expr whole, Expr part) {
    return Collections.disjoint(part.variables(), Graph.nodes(List.of(whole), part::equals));
  }

  static @Nullable Proof name(Goal goal, Expr part, Session session) {
    Predicate<Variable> looksTrue =
        range -> {
          Goal named = new Name(part, range).named(goal);
          List<Expr> assumed = named.domain().assumedExpressions();
          named = named.on(new Widen(assumed, false).domainFor(named));
          return session.isPlausible(named, false)
              && session.landscape(named.domain()).looksDefined(named.expr())
              && session.isPlausible(named, true);
        };
    return new Ranges(session, goal.domain(), part, Ranges.freshName(goal.domain()), looksTrue)
        .close()
        .map(
            range ->
                session.apply(
                    goal,
                    new Name(part, range),
                    (named, s) ->
                        enclosesItsVariables(goal.expr(), part)
                            ? s.prove(named)
                            : s.provePremise(named, goal)))
        .orElse(null);
  }

  /** Names a part u of which the others, however written, are powers or the logarithm. */
  static @Nullable Proof nameCommonBase(Goal goal, Session session) {
    Combination combination = Combination.of(goal.expr());
    List<Expr> bases = new ArrayList<>(combination.parts().keySet());
    bases.removeIf(part -> part.op() == Op.VARIABLE || part.op() == Op.LOG);
    if (combination.parts().size() < 2 || bases.isEmpty() || bases.size() > MAX_CANDIDATES) {
      return null;
    }
    Expr base = bases.get(bases.size() - 1);
    int sign = session.landscape(goal.domain()).sign(base);
    if (sign == 0 || (base.variables().size() == 1 && base.depth() <= 2)) {
      return null;
    }
    Expr positive = base.multiply(Rational.of(sign));
    return Identities.compute(
            session,
            goal.domain(),
            List.of(goal.expr()),
            form -> inTermsOf(positive, combination, form),
            Optional::isPresent)
        .value()
        .map(h -> Identities.rewrite(goal, h, session, (rewritten, s) -> name(rewritten, base, s)))
        .orElse(null);
  }

  /** The combination as a sum of multiples of powers of u and of log(u), if it is one. */
  private static Optional<Expr> inTermsOf(Expr u, Combination combination, NormalForm form) {
    Optional<Power> pivot =
        form.of(u).monomial().powers().stream().filter(p -> !p.base().isConstant()).findFirst();
    if (pivot.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> terms = new ArrayList<>(List.of(combination.constant()));
    List<Expr> others = new ArrayList<>();
    for (Expr term : combination.terms()) {
      Rational exponent = form.of(term).monomial().exponentOf(pivot.get().base());
      Expr power = u.pow(exponent.divide(pivot.get().exponent()));
      Expr ratio = form.of(term.divide(power)).toExpr();
      if (ratio.isConstant()) {
        terms.add(ratio.multiply(power));
      } else {
        others.add(term);
      }
    }
    if (!others.isEmpty()) {
      Expr rest = Expr.sum(others);
      Expr logarithm = u.apply(Op.LOG);
      Expr x = pivot.get().base().variables().get(0);
      Derivatives calculus = new Derivatives();
      Expr ratio =
          form.of(calculus.partial(rest, x).divide(calculus.partial(logarithm, x))).toExpr();
      Expr offset =
          ratio.isConstant() ? form.of(rest.subtract(ratio.multiply(logarithm))).toExpr() : rest;
      if (!offset.isConstant()) {
        return Optional.empty();
      }
      terms.addAll(List.of(ratio.multiply(logarithm), offset));
    }
    return Optional.of(Expr.sum(terms));
  }
}
