package dev.boxproof.prove.search;

import dev.boxproof.claim.Point;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxGoal;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.prove.local.NearbyPoints;
import dev.boxproof.rules.box.BoxRules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Subdivides one box of a sign goal in the precise tier, where doubles overflow or cannot separate
 * the two sides. It tries the checker's own rules in turn, a box at a time.
 */
final class PreciseSubdivision {
  private static final int LEAST_BITS = 192;
  private static final int MOST_BITS = 8192;

  /** How far the precision is raised to tell a tiny value from zero. */
  private static final int MOST_RAISE = 8;

  private static final int SERIES_ORDER = 14;

  /** Beyond this the proof would take too much memory. */
  private static final int MOST_STEPS = 200_000;

  private final Box box;
  final int bits;
  final List<BoxStep> steps = new ArrayList<>();
  long leaves;

  private final Region region;
  private final BoxGoal goal;
  private final BoxRules rules;
  private final Deque<List<PreciseInterval>> open = new ArrayDeque<>();
  private int seriesOrder = -1;
  private @Nullable List<Rational> doubtfulPoint;
  private boolean failed;

  PreciseSubdivision(Region region, Box box, int bits) {
    this.region = region;
    this.box = box;
    goal = region.goal;
    rules = new BoxRules(goal.goal(), bits);
    this.bits = bits;
    List<PreciseInterval> ranges = new ArrayList<>(rules.whole());
    for (int i = 0; i < ranges.size(); i++) {
      ranges.set(i, ranges.get(i).intersect(PreciseInterval.of(box.lower[i], box.upper[i], bits)));
    }
    open.push(ranges);
  }

  /** A subdivision at a precision that, within limits, shows the sign at a point of the box. */
  static PreciseSubdivision fineEnough(Region region, Box box) {
    int base = baseBits(region.goal);
    PreciseSubdivision attempt = new PreciseSubdivision(region, box, base);
    while (attempt.bits < Math.min(MOST_RAISE * base, MOST_BITS) && attempt.hidesSign()) {
      attempt = new PreciseSubdivision(region, box, 2 * attempt.bits);
    }
    return attempt;
  }

  /** A margin is seldom much finer than the numbers in which it is written. */
  private static int baseBits(BoxGoal goal) {
    List<Expr> roots = new ArrayList<>(goal.functions());
    for (int i = 0; i < goal.variables().size(); i++) {
      goal.variables().get(i).boundsOn(Expr.ZERO).forEach(bound -> roots.add(bound.expr()));
    }
    int longest = 0;
    for (Expr node : Graph.nodes(roots)) {
      longest = Math.max(longest, node.isNumber() ? node.value().bitLength() : 0);
    }
    return Math.min(Math.max(LEAST_BITS, (longest / 64 + 2) * 64), MOST_BITS);
  }

  private boolean hidesSign() {
    List<PreciseInterval> ranges = open.element();
    if (ranges.stream().anyMatch(range -> !range.isBounded())) {
      return false;
    }
    PreciseInterval value = at(simplest(ranges, false)).enclose(goal.goal().expr());
    return value.containsZero() && !value.isZero();
  }

  boolean isClosed() {
    return open.isEmpty() && !failed;
  }

  boolean hasFailed() {
    return failed;
  }

  /** After a failure, the point at which the goal seemed not to hold, if there was one. */
  List<List<Point>> candidates() {
    List<Point> near =
        NearbyPoints.of(goal.goal().domain(), region.inDomainOrder(region.centre(box)));
    if (doubtfulPoint == null || near.isEmpty()) {
      return List.of();
    }
    Map<String, Rational> coordinates = new LinkedHashMap<>(near.get(0).coordinates());
    for (int i = 0; i < region.size; i++) {
      coordinates.put(region.symbols.get(i).name(), doubtfulPoint.get(i));
    }
    return List.of(List.of(new Point(coordinates)));
  }

  /** Closes, shrinks or splits the next box. */
  void advance() {
    List<PreciseInterval> ranges = open.pop();
    BoxStep step = firstThatHolds(ranges);
    step = step == null ? split(ranges) : step;
    failed = step == null || steps.size() >= MOST_STEPS;
    if (step != null) {
      steps.add(step);
      List<List<PreciseInterval>> parts = new ArrayList<>(rules.parts(ranges, step));
      Collections.reverse(parts);
      parts.forEach(open::push);
      leaves += parts.isEmpty() ? 1 : 0;
    }
  }

  private @Nullable BoxStep firstThatHolds(List<PreciseInterval> ranges) {
    List<BoxStep> trials = new ArrayList<>(List.of(step(BoxRule.ENCLOSE)));
    for (int j = 1; j < goal.functions().size(); j++) {
      trials.add(step(BoxRule.EXCLUDE, j));
    }
    if (ranges.stream().allMatch(PreciseInterval::isBounded)) {
      addForms(ranges, trials);
      for (int i = 0; i < ranges.size(); i++) {
        if (!width(ranges.get(i)).isZero()) {
          trials.addAll(List.of(step(BoxRule.DESCEND, i, -1), step(BoxRule.DESCEND, i, 1)));
          trials.addAll(List.of(step(BoxRule.FACE, i, -1), step(BoxRule.FACE, i, 1)));
        }
      }
    }
    for (BoxStep trial : trials) {
      if (rules.holds(ranges, List.of(), trial)) {
        return trial;
      }
    }
    return null;
  }

  private void addForms(List<PreciseInterval> ranges, List<BoxStep> trials) {
    List<Rational> hints = new ArrayList<>();
    for (PreciseInterval range : ranges) {
      hints.add(middle(range));
    }
    if (goal.functions().size() > 1) {
      hints.add(Rational.ONE);
      hints.addAll(Collections.nCopies(goal.functions().size() - 1, Rational.ZERO));
    }
    trials.add(new BoxStep(BoxRule.SLOPE, hints));
    trials.add(new BoxStep(BoxRule.QUADRATIC, hints));
    if (ranges.size() == 1 && seriesOrder < 0) {
      Expr f = goal.goal().expr();
      seriesOrder = Series.derivatives(f, region.symbols.get(0), SERIES_ORDER).size() - 1;
    }
    if (seriesOrder > 2) {
      trials.add(new BoxStep(BoxRule.SERIES, List.of(Rational.of(seriesOrder), hints.get(0))));
    }
  }

  /** Halves the widest range, unless a simple point shows that no subdivision can end. */
  private @Nullable BoxStep split(List<PreciseInterval> ranges) {
    if (ranges.stream().anyMatch(range -> !range.isBounded())) {
      return null;
    }
    for (List<Rational> point : List.of(simplest(ranges, false), simplest(ranges, true))) {
      if (mayFailAt(point)) {
        doubtfulPoint = point;
        return null;
      }
    }
    int widest = -1;
    double most = 0;
    for (int i = 0; i < ranges.size(); i++) {
      double share = width(ranges.get(i)).estimate() / box.width(i);
      if (share > most) {
        most = share;
        widest = i;
      }
    }
    return most > Math.scalb(1.0, -Math.min(bits / 2, 1000))
        ? new BoxStep(BoxRule.SPLIT, List.of(Rational.of(widest), middle(ranges.get(widest))))
        : null;
  }

  private boolean mayFailAt(List<Rational> point) {
    PreciseEvaluator evaluator = at(point);
    for (int j = 1; j < goal.functions().size(); j++) {
      PreciseInterval value = evaluator.enclose(goal.functions().get(j));
      if (!value.containsZero() && (goal.assumption(j).isEquation() || !value.isPositive())) {
        return false;
      }
    }
    return !evaluator.enclose(goal.goal().expr()).isPositive();
  }

  /** The simplest point of a box, or of its middle half, which is clear of the rounded bounds. */
  private List<Rational> simplest(List<PreciseInterval> ranges, boolean inside) {
    List<Rational> point = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      PreciseInterval range = ranges.get(i);
      boolean shrink = inside && !region.isInteger(i);
      Rational inset = shrink ? width(range).divide(Rational.of(4)) : Rational.ZERO;
      Rational lower = range.lowerRational().orElseThrow().add(inset);
      point.add(
          Rational.simplestBetween(lower, range.upperRational().orElseThrow().subtract(inset)));
    }
    return point;
  }

  private PreciseEvaluator at(List<Rational> point) {
    Map<Expr, PreciseInterval> inputs = new HashMap<>();
    for (int i = 0; i < point.size(); i++) {
      inputs.put(region.symbols.get(i), PreciseInterval.of(point.get(i), bits));
    }
    return new PreciseEvaluator(inputs, bits);
  }

  private static Rational width(PreciseInterval range) {
    return range.upperRational().orElseThrow().subtract(range.lowerRational().orElseThrow());
  }

  private static Rational middle(PreciseInterval range) {
    return range.lowerRational().orElseThrow().add(width(range).multiply(Rational.HALF));
  }

  private static BoxStep step(BoxRule rule, int... hints) {
    List<Rational> numbers = new ArrayList<>();
    for (int hint : hints) {
      numbers.add(Rational.of(hint));
    }
    return new BoxStep(rule, numbers);
  }
}
