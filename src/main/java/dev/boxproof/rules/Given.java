package dev.boxproof.rules;

import dev.boxproof.algebra.LinearForm;
import dev.boxproof.claim.Constraint;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.InvalidStepException;
import dev.boxproof.proof.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The expression is a positive multiple of an assumption or of a bound, plus a number >= 0. */
public record Given() implements Rule {
  @Override
  public String keyword() {
    return "given";
  }

  @Override
  public List<Goal> premises(Goal goal) {
    boolean strict = Premises.isStrict(goal);
    LinearForm wanted = LinearForm.of(goal.expr());
    for (Constraint given : Domains.givens(goal.domain())) {
      if (implies(given, wanted, strict)) {
        return List.of();
      }
    }
    throw new InvalidStepException("no assumption or bound says so");
  }

  private static boolean implies(Constraint given, LinearForm wanted, boolean strict) {
    LinearForm known = LinearForm.of(given.expr());
    if (known.parts().isEmpty() || !known.parts().keySet().equals(wanted.parts().keySet())) {
      return false;
    }
    Set<Rational> ratios = new HashSet<>();
    for (Map.Entry<Expr, Rational> part : known.parts().entrySet()) {
      ratios.add(wanted.parts().getOrDefault(part.getKey(), Rational.ZERO).divide(part.getValue()));
    }
    Rational ratio = ratios.iterator().next();
    int surplus = wanted.constant().compareTo(ratio.multiply(known.constant()));
    return ratios.size() == 1
        && (ratio.signum() > 0 || given.isEquation())
        && (surplus > 0 || (surplus == 0 && (!strict || given.isStrict())));
  }
}
