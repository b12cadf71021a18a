package dev.boxproof.rules.box;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The box rules for one goal. A box has a range for each variable of the {@link BoxGoal}. Malformed
 * steps throw {@link dev.boxproof.proof.InvalidStepException}. Threads may share one instance.
 */
public final class BoxRules {
  private final BoxGoal goal;
  private final int bits;
  private final boolean aboutSign;
  private final Calculus calculus;
  private final List<PreciseInterval> whole = new ArrayList<>();
  private final List<Expr> closedGuards;

  public BoxRules(Goal goal, int bits) {
    aboutSign = goal.statement() instanceof Statement.Sign;
    require(
        aboutSign || goal.statement() instanceof Statement.Convex,
        "a subdivision shows only a sign or convexity");
    require(
        bits >= PreciseInterval.MIN_BITS && bits <= PreciseInterval.MAX_BITS,
        "the precision is out of range");
    this.goal = BoxGoal.of(goal);
    this.bits = bits;
    calculus = new Calculus(this.goal);
    closedGuards = this.goal.closedGuards();
    for (Variable variable : this.goal.variables()) {
      whole.add(range(variable));
    }
  }

  /** The goal's box, rounded outward, with open ends closed. */
  public List<PreciseInterval> whole() {
    return List.copyOf(whole);
  }

  private PreciseInterval range(Variable variable) {
    Rational lower = end(variable.lower()).lowerRational().orElse(null);
    Rational upper = end(variable.upper()).upperRational().orElse(null);
    if (variable.integer()) {
      lower = lower == null ? null : Rational.of(lower.ceiling());
      upper = upper == null ? null : Rational.of(upper.floor());
    }
    return between(lower, null).intersect(between(null, upper));
  }

  private PreciseInterval end(Bound bound) {
    return bound.isFinite()
        ? new PreciseEvaluator(Map.of(), bits).enclose(bound.finiteValue())
        : PreciseInterval.entire(bits);
  }

  private PreciseInterval between(@Nullable Rational lower, @Nullable Rational upper) {
    return PreciseInterval.of(lower, upper, bits);
  }

  /** The boxes that replace a box, provided that the step {@link #holds}. */
  public List<List<PreciseInterval>> parts(List<PreciseInterval> box, BoxStep step) {
    if (step.rule().parts() == 0) {
      return List.of();
    }
    if (step.rule() == BoxRule.SHARPEN) {
      return List.of(box);
    }
    Hints hints = new Hints(step.hints());
    int i = hints.integer(0, box.size() - 1);
    PreciseInterval range = box.get(i);
    if (step.rule() == BoxRule.FACE) {
      PreciseInterval face = hints.side() < 0 ? range.lowerEnd() : range.upperEnd();
      return List.of(with(box, i, face));
    }
    Rational at = hints.number();
    hints.end();
    boolean integer = goal.variables().get(i).integer();
    Rational below = integer ? Rational.of(at.floor()) : at;
    Rational above = integer ? below.add(Rational.ONE) : at;
    return List.of(
        with(box, i, range.intersect(between(null, below))),
        with(box, i, range.intersect(between(above, null))));
  }

  private static List<PreciseInterval> with(List<PreciseInterval> box, int i, PreciseInterval x) {
    List<PreciseInterval> changed = new ArrayList<>(box);
    changed.set(i, x);
    return changed;
  }

  /**
   * Whether a step's condition is seen to hold on a box. All do on an empty one.
   *
   * @param centre the hints of a {@link BoxRule#SHARPEN} just before the step, or none
   */
  public boolean holds(List<PreciseInterval> box, List<Rational> centre, BoxStep step) {
    return box.stream().anyMatch(PreciseInterval::isEmpty) || holds(box, centre, step, bits);
  }

  /** A second opinion at four times the precision, which also sees if the whole domain is empty. */
  public boolean holdsFinely(List<PreciseInterval> box, List<Rational> centre, BoxStep step) {
    return goal.goal().domain().variables().stream().anyMatch(v -> range(v).isEmpty())
        || holds(box, centre, step, Math.min(4 * bits, PreciseInterval.MAX_BITS));
  }

  private boolean holds(
      List<PreciseInterval> box, List<Rational> centre, BoxStep step, int precision) {
    Hints hints = new Hints(step.hints());
    Forms forms = new Forms(goal, calculus, box, precision);
    if (!centre.isEmpty()) {
      forms.sharpen(new Hints(centre));
    }
    boolean holds =
        switch (step.rule()) {
          case SPLIT, SHARPEN -> true;
          case EXCLUDE -> excludes(forms, hints.integer(1, goal.functions().size() - 1));
          case ENCLOSE -> aboutSign && forms.naturalHasSign();
          case FACE -> aboutSign && falls(box, forms, hints, false);
          case DESCEND -> aboutSign && falls(box, forms, hints, true);
          case SLOPE -> aboutSign && forms.slopeHasSign(hints);
          case QUADRATIC -> aboutSign && forms.quadraticHasSign(hints);
          case SERIES -> aboutSign && forms.seriesHasSign(hints);
          case DEFINITE -> !aboutSign && forms.isSemidefinite(hints);
        };
    if (holds) {
      hints.end();
    }
    return holds;
  }

  private boolean excludes(Forms forms, int function) {
    Constraint assumption = goal.assumption(function);
    PreciseInterval range = forms.natural().enclose(assumption.expr());
    return range.isEmpty()
        || (assumption.isStrict() ? range.isNonpositive() : range.isNegative())
        || (assumption.isEquation() && range.isPositive());
  }

  /**
   * Whether the expression falls towards one side of a variable, while every assumption on that
   * variable stays true. To go beyond the box, all of this must be so strictly.
   */
  private boolean falls(List<PreciseInterval> box, Forms forms, Hints hints, boolean beyond) {
    int i = hints.integer(0, box.size() - 1);
    int side = hints.side();
    PreciseEvaluator natural = forms.natural();
    PreciseInterval slope = hints.hasMore() ? forms.centredPartial(i, hints) : forms.partial(0, i);
    if (!exceedsZero(side < 0 ? slope : slope.negate(), beyond)) {
      return false;
    }
    for (int j = 1; j < goal.functions().size(); j++) {
      Constraint assumption = goal.assumption(j);
      Expr g = assumption.expr();
      if (calculus.gradient(g).containsKey(i)) {
        boolean holds =
            natural.isDefined(g)
                && exceedsZero(natural.enclose(g), beyond || assumption.isStrict());
        PreciseInterval gain = side < 0 ? forms.partial(j, i).negate() : forms.partial(j, i);
        if (assumption.isEquation() || !(holds || exceedsZero(gain, beyond))) {
          return false;
        }
      }
    }
    return !beyond || hasRoom(box, natural, i, side);
  }

  /** Whether the box is bounded, and the whole box and the functions go on past one side of it. */
  private boolean hasRoom(List<PreciseInterval> box, PreciseEvaluator natural, int i, int side) {
    PreciseInterval edge = side < 0 ? whole.get(i).lowerEnd() : whole.get(i).upperEnd();
    return (!edge.isBounded() || edge.intersect(box.get(i)).isEmpty())
        && !goal.variables().get(i).integer()
        && box.stream().allMatch(PreciseInterval::isBounded)
        && closedGuards.stream().allMatch(guard -> natural.enclose(guard).isPositive());
  }

  static boolean exceedsZero(PreciseInterval range, boolean strictly) {
    return strictly ? range.isPositive() : range.isNonnegative();
  }
}
