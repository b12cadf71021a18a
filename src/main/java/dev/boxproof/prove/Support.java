package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The points of a domain at which a function has a value.
 *
 * @param doubt why that may not be all of them: a refutation, or an UNKNOWN verdict
 */
@Internal
public record Support(Domain domain, Optional<Verdict> doubt) {
  private static final int BITS = 64;

  /** The domain itself if f is proved to be defined on it, and else with f's guards assumed. */
  public static Support of(Domain domain, Expr f, Budget budget) {
    if (f.isTotal() || enclosures(domain).isDefined(f)) {
      return new Support(domain, Optional.empty());
    }
    Verdict verdict =
        budget.decide(Budget.atLeast(domain, Expr.ZERO.multiply(f), Expr.of(-1)), 0.2);
    if (verdict instanceof Verdict.Proved) {
      return new Support(domain, Optional.empty());
    }
    return new Support(guarded(domain, f), Optional.of(verdict));
  }

  /** The domain with those of f's guards assumed that its box does not plainly meet. */
  public static Domain guarded(Domain domain, Expr f) {
    Enclosures onBox = enclosures(domain);
    List<Constraint> assumptions = new ArrayList<>(domain.assumptions());
    for (Constraint guard : Guards.of(List.of(f))) {
      if (!(onBox.isDefined(guard.expr()) && onBox.of(guard.expr()).lo() > 0)) {
        assumptions.add(guard);
      }
    }
    return new Domain(domain.variables(), assumptions);
  }

  /** Natural enclosures over a box of doubles around the domain. */
  public static Enclosures enclosures(Domain domain) {
    Map<Expr, Interval> box = new HashMap<>();
    for (Variable variable : domain.variables()) {
      box.put(variable.symbol(), range(variable));
    }
    return new Enclosures(box);
  }

  /** The natural enclosure over that box in the precise tier, whose exponents reach further. */
  static PreciseInterval preciseEnclosure(Domain domain, Expr f) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    for (Variable variable : domain.variables()) {
      Interval range = range(variable);
      box.put(
          variable.symbol(),
          range.isEmpty()
              ? PreciseInterval.empty(BITS)
              : PreciseInterval.of(range.lo(), range.hi(), BITS));
    }
    return new PreciseEvaluator(box, BITS).enclose(f);
  }

  /** An interval of doubles around a variable's range. */
  public static Interval range(Variable variable) {
    Enclosures constants = new Enclosures(Map.of());
    Expr lower = variable.lower().value();
    Expr upper = variable.upper().value();
    double lo = lower == null ? Double.NEGATIVE_INFINITY : constants.of(lower).lo();
    double hi = upper == null ? Double.POSITIVE_INFINITY : constants.of(upper).hi();
    return lo <= hi ? Interval.of(lo, hi) : Interval.EMPTY;
  }
}
