package dev.boxproof.rules;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;

/**
 * A function that is convex in one variable lies above its tangent in that variable, taken at a
 * place that may depend on the others. So a margin that vanishes along a curve loses a variable.
 *
 * @param range the variable, with a range that holds both its values and the contact's
 */
public record Valley(Variable range, Expr contact) implements Rule {
  @Override
  public String keyword() {
    return "valley";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.variable(range).expr(contact);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    Expr f = goal.expr();
    Expr x = Domains.free(goal.domain(), range.symbol()).symbol();
    Premises premises = new Premises(goal).defined(contact).within(x, range).within(contact, range);
    Domain extended = goal.domain().with(range);
    Domain inside = Domains.interior(extended);
    Derivatives derivatives = new Derivatives();
    Expr slope = derivatives.partial(f, x);
    Expr bend = derivatives.partial(slope, x);
    premises
        .definedAfresh(extended, f)
        .definedAfresh(inside, slope)
        .definedAfresh(inside, bend)
        .add(Goal.sign(inside, bend, false));
    for (Constraint guard : Domains.substitute(Guards.of(List.of(slope)), x, contact)) {
      premises.add(Goal.holds(goal.domain(), guard));
    }
    Expr rise = slope.substitute(x, contact).multiply(x.subtract(contact));
    return premises.sign(f.substitute(x, contact).add(rise), strict).list();
  }
}
