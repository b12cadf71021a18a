package dev.boxproof.rules;

import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintReader;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/** Replaces the goal's expression by one that is equal to it on the domain. */
public record Rewrite(Expr replacement, Facts facts) implements Rule {
  static Rewrite read(HintReader in) {
    return new Rewrite(in.expr(), Facts.read(in));
  }

  @Override
  public String keyword() {
    return "rewrite";
  }

  @Override
  public void writeHints(HintWriter out) {
    facts.write(out.expr(replacement));
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Premises premises = new Premises(goal);
    facts.addTo(premises, goal.domain());
    premises.defined(replacement).add(goal.about(replacement));
    facts.requireEqual(goal.domain(), List.of(goal.expr()), List.of(replacement));
    return premises.list();
  }
}
