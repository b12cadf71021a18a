package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.List;

/** Eliminates a variable that equals an expression of the others on the whole domain. */
public record Substitute(Expr variable, Expr value) implements Rule {
  @Override
  public String keyword() {
    return "substitute";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(variable).expr(value);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises.requireSignOrConvexity(goal);
    Variable v = Domains.continuous(goal.domain(), variable);
    require(!value.variables().contains(variable), "the value involves the variable");
    List<Constraint> assumptions = new ArrayList<>();
    List<Constraint> implied = Domains.substitute(goal.domain().assumptions(), variable, value);
    implied.addAll(v.boundsOn(value));
    for (Constraint assumption : implied) {
      Expr collected = LinearForm.of(assumption.expr()).toExpr();
      if (!collected.isNumber() || !assumption.relation().admits(collected.value().signum())) {
        assumptions.add(assumption);
      }
    }
    List<Variable> others = new ArrayList<>(goal.domain().variables());
    others.remove(v);
    Domain projected = new Domain(others, assumptions);
    Expr reduced = goal.expr().substitute(variable, value);
    return new Premises(goal)
        .defined(value)
        .sign(variable.subtract(value), false)
        .sign(value.subtract(variable), false)
        .definedAfresh(projected, reduced)
        .add(goal.about(reduced).on(projected))
        .list();
  }
}
