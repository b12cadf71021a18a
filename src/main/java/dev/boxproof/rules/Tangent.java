package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A convex function on a box lies above its tangent plane at any point of the box.
 *
 * @param contact a constant for each variable of the domain
 */
public record Tangent(List<Expr> contact) implements Rule {
  @Override
  public String keyword() {
    return "exact-tangent";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.exprs(contact);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    Domain domain = goal.domain();
    require(domain.assumptions().isEmpty(), "the domain is not a box");
    require(contact.size() == domain.variables().size(), "the point has the wrong dimension");
    Map<Expr, Expr> point = new HashMap<>();
    for (int i = 0; i < contact.size(); i++) {
      Variable v = domain.variables().get(i);
      Expr value = contact.get(i);
      require(!v.integer(), "a variable is not continuous");
      require(value.isConstant() && Constants.isDefined(value), "a coordinate is not a constant");
      for (Constraint inside : v.boundsOn(value)) {
        require(Constants.holds(inside), "the point is outside the box");
      }
      point.put(v.symbol(), value);
    }
    List<Expr> terms = new ArrayList<>(List.of(goal.expr().substitute(point)));
    Derivatives derivatives = new Derivatives();
    for (Expr variable : domain.symbols()) {
      Expr slope = derivatives.partial(goal.expr(), variable);
      require(!Graph.contains(slope, node -> node.op() == Op.SELECT), "a kink has no derivative");
      require(Witnesses.isDefinedAt(List.of(slope), point), "the gradient has no value there");
      terms.add(slope.substitute(point).multiply(variable.subtract(variable.substitute(point))));
    }
    return new Premises(goal).sign(Expr.sum(terms), strict).convex(goal.expr()).list();
  }
}
