package dev.boxproof.rules;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.algebra.ProductForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.HintWriter;
import dev.boxproof.proof.Rule;
import java.util.List;
import java.util.Map;

/**
 * The sign of a product or quotient follows from the signs of its factors.
 *
 * @param negative the factors of its {@link ProductForm} that are taken to be nonpositive
 */
public record Product(List<Expr> negative) implements Rule {
  @Override
  public String keyword() {
    return "product";
  }

  @Override
  public void writeHints(HintWriter out) {
    out.exprs(negative);
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    Premises premises = new Premises(goal);
    boolean flipped = false;
    for (Map.Entry<Expr, Rational> power : ProductForm.of(goal.expr()).factors().entrySet()) {
      Expr factor = power.getKey();
      // A denominator is already known not to vanish.
      boolean nonzero = strict && power.getValue().signum() > 0;
      if (!power.getValue().isEvenInteger()) {
        flipped ^= negative.contains(factor);
        premises.sign(negative.contains(factor) ? factor.negate() : factor, nonzero);
      } else if (nonzero) {
        premises.sign(factor.apply(Op.ABS), true);
      }
    }
    require(!flipped, "an odd number of factors is negative");
    return premises.list();
  }
}
