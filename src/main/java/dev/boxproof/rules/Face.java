package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/**
 * A function that never falls as a variable leaves one of its bounds is least on that face. The
 * slope is needed only inside the box, since the function is continuous up to the boundary.
 */
public record Face(Expr variable, boolean upper) implements Rule {
  @Override
  public String keyword() {
    return "exact-face";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.expr(variable).flag(upper);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    Domain domain = goal.domain();
    Variable v = Domains.free(domain, variable);
    Bound end = upper ? v.upper() : v.lower();
    require(end.isFinite() && Domains.hasInterior(v), "the variable has no such face");
    Premises premises = new Premises(goal);
    if (end.open()) {
      Bound included = Bound.closed(end.finiteValue());
      Variable extended =
          upper ? v.withBounds(v.lower(), included) : v.withBounds(included, v.upper());
      premises.definedAfresh(domain.with(extended), goal.expr());
    }
    // Off an excluded face a positive slope gives the strictness, which no limit would preserve.
    boolean rises = strict && end.open();
    Domain inside = rises ? domain.with(Domains.open(v)) : Domains.interior(domain);
    Expr slope = new Derivatives().partial(goal.expr(), variable);
    Goal face = Domains.fix(goal, v, end.finiteValue());
    return premises
        .defined(inside, List.of(slope))
        .add(Goal.sign(inside, upper ? slope.negate() : slope, rises))
        .add(Goal.sign(face.domain(), face.expr(), strict && !rises))
        .list();
  }
}
