package dev.boxproof.optimize.range;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Extrema;
import dev.boxproof.prove.Gap;
import dev.boxproof.prove.Minimum;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.Verdict;
import dev.boxproof.prove.local.Multistart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The extreme values of an expression over the points of a domain where it has a value.
 *
 * @param ofNegation the minimum of the negated expression, which is minus the maximum
 * @param undefined why the expression may have no value at some points
 */
public record Range(Minimum minimum, Minimum ofNegation, Optional<Verdict> undefined) {
  public static final int MAX_DIGITS = 1000;

  /** Up to so many digits are sought by subdivision in doubles alone. */
  private static final int PLAIN_DIGITS = 10;

  /** Encloses both ends, to so many significant digits if that can be proved in time. */
  public static Range of(Domain domain, Expr f, int digits, Options options) {
    for (Variable variable : domain.variables()) {
      if (isFixedAtIrrational(variable) && domain.assumptions().isEmpty()) {
        List<Variable> others = new ArrayList<>(domain.variables());
        others.remove(variable);
        Expr reduced = f.substitute(variable.symbol(), variable.lower().finiteValue());
        return of(new Domain(others, List.of()), reduced, digits, options);
      }
    }
    Budget budget = new Budget(options);
    Support support = Support.of(domain, f, budget);
    Minimum minimum = least(support.domain(), f, digits, budget, 0.5);
    Minimum ofNegation =
        minimum.isEmpty() ? minimum : least(support.domain(), f.negate(), digits, budget, 1);
    return new Range(minimum, ofNegation, support.doubt());
  }

  /**
   * Whether the enclosure is narrower than a unit in the given significant digit. Around 0, which
   * has no significant digits, it is decimal places that count.
   */
  public static boolean hasDigits(Minimum end, int digits) {
    if (end.lower().isEmpty() || end.upper().isEmpty()) {
      return end.isEmpty();
    }
    Rational lower = end.lower().get();
    Rational upper = end.upper().get();
    Rational size =
        lower.signum() * upper.signum() <= 0 ? Rational.ONE : lower.abs().min(upper.abs());
    return upper.subtract(lower).multiply(Rational.of(10).pow(digits)).compareTo(size) <= 0;
  }

  /** No exact point could give such a variable its value. */
  private static boolean isFixedAtIrrational(Variable variable) {
    Expr value = variable.lower().value();
    return value != null
        && !value.isNumber()
        && !variable.integer()
        && variable.lower().equals(variable.upper());
  }

  private static Minimum least(Domain domain, Expr f, int digits, Budget whole, double share) {
    Budget budget = new Budget(whole.part(share));
    Gap gap = new Gap(Math.pow(10, -1 - Math.min(digits, PLAIN_DIGITS)));
    Multistart search = new Multistart(domain, f, budget::isSpent);
    Minimum minimum = Extrema.improve(Optional.empty(), domain, f, gap, search, budget);
    // Cancellation may eat any number of digits, so the precision is raised until it stops paying.
    for (int spare = 64; spare <= 4096 && minimum.best().isPresent(); spare *= 8) {
      Sharpening sharpening = new Sharpening(domain, f, minimum, digits * 10 / 3 + spare, budget);
      sharpening.tryExactPoint();
      if (!hasDigits(sharpening.result(), digits + 1) && minimum.lower().isPresent()) {
        sharpening.tryBasins();
      }
      boolean improved = !sharpening.result().lower().equals(minimum.lower());
      minimum = sharpening.result();
      if (!improved || hasDigits(minimum, digits + 1)) {
        break;
      }
    }
    whole.count(budget.boxes());
    return minimum;
  }
}
