package dev.boxproof.prove;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Contractor;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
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
  private static final int PASSES = 4;

  /** The domain itself if f is proved to be defined on it, and else with f's guards assumed. */
  public static Support of(Domain domain, Expr f, Budget budget) {
    if (f.isTotal() || new Enclosures(propagated(domain)).isDefined(f)) {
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

  /** Ranges over the domain of its variables and its assumptions' parts, after some propagation. */
  public static Map<Expr, Interval> propagated(Domain domain) {
    List<Expr> assumed = domain.assumedExpressions();
    Contractor.Ranges ranges = new Contractor(domain.symbols(), assumed).start();
    Map<Expr, Interval> known = new HashMap<>();
    domain.variables().forEach(variable -> known.put(variable.symbol(), range(variable)));
    known.forEach(ranges::restrict);
    domain
        .assumptions()
        .forEach(assumption -> ranges.restrict(assumption.expr(), admitted(assumption)));
    List<Expr> parts = Graph.nodes(assumed, Expr::isConstant);
    for (int pass = 0; pass < PASSES && ranges.propagate(); pass++) {
      parts.forEach(part -> known.put(part, ranges.of(part)));
    }
    return known;
  }

  /** The values that a constraint allows its expression, with a strict one taken as weak. */
  public static Interval admitted(Constraint constraint) {
    return Interval.of(0, constraint.isEquation() ? 0 : Double.POSITIVE_INFINITY);
  }

  /** The natural enclosure in the precise tier, whose exponents reach further. */
  static PreciseInterval preciseEnclosure(Domain domain, Expr f) {
    Map<Expr, PreciseInterval> box = new HashMap<>();
    PreciseEvaluator constants = new PreciseEvaluator(Map.of(), BITS);
    for (Variable variable : domain.variables()) {
      Rational lower =
          Optional.ofNullable(variable.lower().value())
              .flatMap(end -> constants.enclose(end).lowerRational())
              .orElse(null);
      Rational upper =
          Optional.ofNullable(variable.upper().value())
              .flatMap(end -> constants.enclose(end).upperRational())
              .orElse(null);
      boolean crossed = lower != null && upper != null && lower.compareTo(upper) > 0;
      box.put(
          variable.symbol(),
          crossed ? PreciseInterval.empty(BITS) : PreciseInterval.of(lower, upper, BITS));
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
