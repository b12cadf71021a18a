package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Constants;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.proof.Rule;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.prove.guess.Landscape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a range for a subexpression: one wide enough to prove, and narrow enough to be of use.
 */
public final class Ranges {
  private static final double[] MARGINS = {1e-1, 1e-2, 1e-4, 1e-6, 1e-8, 1e-10};

  /** Values beyond this are taken as a sign that the subexpression is unbounded. */
  private static final double FAR = 1e100;

  private final Session session;
  private final Domain domain;
  private final Expr part;
  private final String name;
  private final Predicate<Variable> acceptable;

  /**
   * Prepares to choose among ranges of a part on a domain.
   *
   * @param acceptable whether a range looks narrow enough for the purpose
   */
  public Ranges(
      Session session, Domain domain, Expr part, String name, Predicate<Variable> acceptable) {
    this.session = session;
    this.domain = domain;
    this.part = part;
    this.name = name;
    this.acceptable = acceptable;
  }

  /** A name that the domain does not use. */
  public static String freshName(Domain domain) {
    String name = "t";
    for (int i = 1; domain.variable(name).isPresent(); i++) {
      name = "t" + i;
    }
    return name;
  }

  /** The whole line or a half-line from zero, if one will do. These need the least proof. */
  public Optional<Variable> plain() {
    Landscape landscape = session.landscape(domain);
    List<Variable> candidates = new ArrayList<>(List.of(range(Bound.INFINITE, Bound.INFINITE)));
    int sign = acceptable.test(candidates.get(0)) ? 0 : landscape.sign(part);
    for (boolean open : sign == 0 ? List.<Boolean>of() : List.of(false, true)) {
      Bound zero = new Bound(Expr.ZERO, open);
      candidates.add(sign > 0 ? range(zero, Bound.INFINITE) : range(Bound.INFINITE, zero));
    }
    return candidates.stream().filter(acceptable).findFirst();
  }

  /** A range close to the part's values, with slack at each end where the purpose allows any. */
  public Optional<Variable> close() {
    Landscape landscape = session.landscape(domain);
    double low = landscape.survey(part).lowest();
    double high = -landscape.survey(part.negate()).lowest();
    if (!(low <= high)) {
      return Optional.empty();
    }
    double width = Math.min(high, FAR) - Math.max(low, -FAR);
    double unit =
        width > 0 && width < FAR ? width : Math.max(1, Math.min(Math.abs(low), Math.abs(high)));
    double centre = Math.max(low, Math.min(high, width < FAR ? (low + high) / 2 : 0));
    Bound middle =
        Bound.closed(
            Expr.of(ExactMinimizer.simplestNear(centre, Math.max(0, width < FAR ? width / 8 : 0))));
    Optional<Bound> lower = end(part, low, unit, bound -> range(bound, middle));
    if (lower.isEmpty()) {
      return Optional.empty();
    }
    return end(part.negate(), -high, unit, bound -> range(lower.get(), mirror(bound)))
        .map(bound -> range(lower.get(), mirror(bound)));
  }

  /** The first acceptable lower bound of e, whose least value looks to be low. */
  private Optional<Bound> end(Expr e, double low, double unit, Function<Bound, Variable> toRange) {
    Predicate<Bound> fits = bound -> acceptable.test(toRange.apply(bound));
    double enclosed = session.subdivisions().over(domain).of(e).lo();
    List<Bound> loose = new ArrayList<>();
    if (Double.isFinite(enclosed) && enclosed > low - unit) {
      loose.add(below(enclosed, 0, 1e-3 * unit));
    } else if (!Double.isFinite(enclosed) && !isBounded()) {
      loose.add(Bound.INFINITE);
    }
    for (double margin : low > -FAR ? MARGINS : new double[0]) {
      loose.add(below(low, margin * unit / 2, margin * unit));
    }
    return loose.stream()
        .filter(fits)
        .findFirst()
        .or(() -> exactEnds(e, low, unit).stream().filter(fits).findFirst());
  }

  private List<Bound> exactEnds(Expr e, double low, double unit) {
    List<Expr> values = new ArrayList<>();
    Landscape landscape = session.landscape(domain);
    ExactMinimizer.of(landscape, e)
        .map(point -> e.substitute(Contact.substitution(domain, point)))
        .filter(Constants::isDefined)
        .ifPresent(values::add);
    values.add(Expr.of(ExactMinimizer.simplestNear(low, 1e-9 * unit)));
    List<Bound> ends = new ArrayList<>();
    for (Expr value : values) {
      ends.addAll(List.of(Bound.closed(value), new Bound(value, true)));
    }
    return ends;
  }

  private boolean isBounded() {
    return domain.variables().stream().allMatch(v -> v.lower().isFinite() && v.upper().isFinite());
  }

  /** The simplest fraction that lies between two distances below x. */
  private static Bound below(double x, double least, double most) {
    Rational at = Rational.ofDouble(x);
    return Bound.closed(
        Expr.of(
            Rational.simplestBetween(
                at.subtract(Rational.ofDouble(most)), at.subtract(Rational.ofDouble(least)))));
  }

  private static Bound mirror(Bound bound) {
    return bound.isFinite() ? new Bound(bound.finiteValue().negate(), bound.open()) : bound;
  }

  private Variable range(Bound lower, Bound upper) {
    return new Variable(name, lower, upper, false);
  }

  /** The first proof that a rule made from the plain range, or else from the close one, gives. */
  public @Nullable Proof prove(Goal goal, Function<Variable, Rule> rule) {
    Optional<Variable> plain = plain();
    Proof proof = plain.isEmpty() ? null : session.apply(goal, rule.apply(plain.get()));
    Optional<Variable> close = proof == null ? close() : Optional.empty();
    return close.isEmpty() ? proof : session.apply(goal, rule.apply(close.get()));
  }
}
