package dev.boxproof.rules;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Moves to a larger domain. Variables that nothing then involves are dropped.
 *
 * @param kept the expressions of the assumptions to keep
 * @param relaxed whether also to drop integrality and to include the ends of every range
 */
public record Widen(List<Expr> kept, boolean relaxed) implements Rule {
  @Override
  public String keyword() {
    return "widen";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.exprs(kept).flag(relaxed);
  }

  /** The larger domain. */
  public Domain domainFor(Goal goal) {
    Set<Expr> keep = new HashSet<>(kept);
    List<Constraint> assumptions = new ArrayList<>();
    List<Expr> used = new ArrayList<>(List.of(goal.expr()));
    for (Constraint assumption : goal.domain().assumptions()) {
      if (keep.contains(assumption.expr())) {
        assumptions.add(assumption);
        used.add(assumption.expr());
      }
    }
    Set<Expr> occurring = new HashSet<>(Graph.variables(used));
    List<Variable> variables = new ArrayList<>();
    for (Variable v : goal.domain().variables()) {
      if (occurring.contains(v.symbol())) {
        variables.add(
            relaxed ? Domains.closed(new Variable(v.name(), v.lower(), v.upper(), false)) : v);
      }
    }
    return new Domain(variables, assumptions);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireSignOrConvexity(goal);
    Domain larger = domainFor(goal);
    boolean samePoints =
        !relaxed
            && larger.assumptions().equals(goal.domain().assumptions())
            && keepsEmptiness(goal, larger);
    Premises premises = new Premises(goal);
    return (samePoints ? premises : premises.definedAfresh(larger, goal.expr()))
        .add(goal.on(larger))
        .list();
  }

  /** A dropped variable with no value would leave nothing presupposed of the others. */
  private static boolean keepsEmptiness(Goal goal, Domain larger) {
    Set<Variable> remaining = new HashSet<>(larger.variables());
    for (Variable v : goal.domain().variables()) {
      if (!remaining.contains(v) && (v.integer() || !Domains.hasInterior(v))) {
        return false;
      }
    }
    return true;
  }
}
