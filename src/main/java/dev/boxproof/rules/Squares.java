package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * A Hessian that is a sum of matrices d v v^T with every d nonnegative is positive semidefinite.
 * Exact elimination finds such a sum; the normal form confirms it.
 *
 * @param vectors the entries of each v in turn
 */
public record Squares(List<Expr> weights, List<Expr> vectors, Facts facts) implements Rule {
  @Override
  public String keyword() {
    return "squares";
  }

  @Override
  public void writeHints(HintWriter out) {
    facts.write(out.exprs(weights).exprs(vectors));
  }

  @Override
  public List<Goal> premises(Goal goal) {
    Hessian hessian = Hessian.of(goal);
    int n = hessian.size();
    Domain inside = hessian.inside();
    require(vectors.size() == (long) n * weights.size(), "each weight needs a vector");
    Premises premises = new Premises(goal).defined(inside, hessian.derivatives());
    facts.addTo(premises, inside);
    premises.defined(inside, weights).defined(inside, vectors);
    for (Expr weight : weights) {
      premises.add(Goal.sign(inside, weight, false));
    }
    List<Expr> entries = new ArrayList<>();
    List<Expr> sums = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        List<Expr> terms = new ArrayList<>();
        for (int k = 0; k < weights.size(); k++) {
          terms.add(
              weights.get(k).multiply(vectors.get(k * n + i)).multiply(vectors.get(k * n + j)));
        }
        entries.add(hessian.entry(i, j));
        sums.add(Expr.sum(terms));
      }
    }
    facts.requireEqual(inside, entries, sums);
    return premises.list();
  }
}
