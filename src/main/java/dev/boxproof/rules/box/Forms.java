package dev.boxproof.rules.box;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxGoal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Taylor forms on one box, for one step. Derivatives are enclosed on the hull of the box and the
 * centre, and one that is not certainly defined there voids the whole form.
 */
final class Forms {
  private static final int HIGHEST_ORDER = 20;
  private static final int MOST_VERTEX_VARIABLES = 8;

  private final BoxGoal goal;
  private final Calculus calculus;
  private final List<PreciseInterval> box;
  private final int bits;
  private final PreciseInterval zero;
  private PreciseEvaluator natural;
  private PreciseEvaluator onHull;
  private PreciseEvaluator atCentre;
  private boolean smooth = true;

  /** The box on which the cores were sharpened; empty if they were not. */
  private List<PreciseInterval> sharpened = List.of();

  private List<PreciseInterval> sharpenedAbout = List.of();

  /** The box less the centre. */
  private final List<PreciseInterval> offsets = new ArrayList<>();

  /** The Lagrangian's nonzero coefficients, by the number of the function. */
  private final Map<Integer, PreciseInterval> coefficients = new TreeMap<>();

  Forms(BoxGoal goal, Calculus calculus, List<PreciseInterval> box, int bits) {
    this.goal = goal;
    this.calculus = calculus;
    this.box = box;
    this.bits = bits;
    zero = number(Rational.ZERO);
    natural = calculus.over(box, bits);
    onHull = natural;
    atCentre = natural;
    coefficients.put(0, number(Rational.ONE));
  }

  void sharpen(Hints hints) {
    sharpenedAbout = hints.numbers(box.size(), bits);
    hints.end();
    sharpened = hull(box, sharpenedAbout);
    natural = calculus.sharpenedOver(sharpened, sharpenedAbout, bits);
    onHull = natural;
    atCentre = natural;
  }

  PreciseEvaluator natural() {
    return natural;
  }

  /** The expression has a value on the domain, so where it has none there is nothing to show. */
  boolean naturalHasSign() {
    PreciseInterval range = natural.enclose(goal.functions().get(0));
    return range.isEmpty() || hasSign(range);
  }

  /** A function's partial by one of its variables; the whole line if either may be undefined. */
  PreciseInterval partial(int function, int variable) {
    Expr f = goal.functions().get(function);
    Expr partial = calculus.gradient(f).get(variable);
    if (partial == null) {
      return zero;
    }
    boolean defined = natural.isDefined(f) && natural.isDefined(partial);
    return defined ? natural.enclose(partial) : PreciseInterval.entire(bits);
  }

  /** The mean-value form of a partial derivative of the goal's expression. */
  PreciseInterval centredPartial(int variable, Hints hints) {
    readCentre(hints);
    PreciseInterval sum = gradient(atCentre).get(variable);
    for (Map.Entry<Cell, PreciseInterval> entry : hessian().entrySet()) {
      Cell cell = entry.getKey();
      if (cell.row() == variable || cell.column() == variable) {
        int other = cell.row() + cell.column() - variable;
        sum = sum.add(entry.getValue().multiply(offsets.get(other)));
      }
    }
    return smooth ? sum : PreciseInterval.entire(bits);
  }

  boolean slopeHasSign(Hints hints) {
    readCentre(hints);
    readWeights(hints);
    PreciseInterval sum = value();
    List<PreciseInterval> slopes = gradient(onHull);
    for (int i = 0; i < box.size(); i++) {
      sum = sum.add(slopes.get(i).multiply(offsets.get(i)));
    }
    return hasSign(sum);
  }

  /** The variables with positive scales have their block of the Hessian replaced by a diagonal. */
  boolean quadraticHasSign(Hints hints) {
    readCentre(hints);
    readWeights(hints);
    int n = box.size();
    boolean shifted = hints.hasMore();
    List<PreciseInterval> scales = shifted ? hints.numbers(n, bits) : Collections.nCopies(n, zero);
    List<PreciseInterval> shifts = shifted ? hints.numbers(n, bits) : scales;
    PreciseInterval sum = value();
    List<PreciseInterval> slopes = gradient(atCentre);
    Map<Cell, PreciseInterval> hessian = hessian();
    for (int i = 0; i < n; i++) {
      PreciseInterval diagonal = hessian.getOrDefault(new Cell(i, i), zero);
      PreciseInterval curvature = scales.get(i).isPositive() ? shifts.get(i) : diagonal;
      sum = sum.add(Parabola.least(slopes.get(i), curvature, offsets.get(i)));
      hessian.put(new Cell(i, i), diagonal.subtract(shifts.get(i)));
    }
    for (Map.Entry<Cell, PreciseInterval> entry : hessian.entrySet()) {
      int i = entry.getKey().row();
      int j = entry.getKey().column();
      if (i != j && !(scales.get(i).isPositive() && scales.get(j).isPositive())) {
        sum = sum.add(entry.getValue().multiply(offsets.get(i).multiply(offsets.get(j))));
      }
    }
    return hasSign(sum) && Semidefinite.holds(hessian, scales);
  }

  /** Taylor's formula with Lagrange's remainder, by Horner's rule on each side of the centre. */
  boolean seriesHasSign(Hints hints) {
    require(box.size() == 1, "a series needs a goal in one variable");
    int order = hints.integer(1, HIGHEST_ORDER);
    readCentre(hints);
    List<PreciseInterval> terms = new ArrayList<>();
    Expr derivative = goal.functions().get(0);
    for (int k = 0; k < order; k++) {
      terms.add(defined(derivative, atCentre));
      derivative = calculus.partial(derivative, 0);
    }
    PreciseInterval remainder = defined(derivative, onHull);
    for (PreciseInterval side : List.of(offsets.get(0).min(zero), offsets.get(0).max(zero))) {
      PreciseInterval sum = remainder;
      for (int k = order; k > 0; k--) {
        sum = sum.multiply(side).divide(number(Rational.of(k))).add(terms.get(k - 1));
      }
      if (!hasSign(sum)) {
        return false;
      }
    }
    return true;
  }

  /** The Hessian on the box or, given a centre, its mean-value form at each vertex. */
  boolean isSemidefinite(Hints hints) {
    List<PreciseInterval> scales = hints.numbers(box.size(), bits);
    Expr f = goal.functions().get(0);
    boolean centred = hints.hasMore();
    if (centred) {
      require(box.size() <= MOST_VERTEX_VARIABLES, "the box has too many vertices");
      readCentre(hints);
    }
    defined(f, onHull);
    Map<Cell, Expr> entries = new HashMap<>();
    for (int i : calculus.gradient(f).keySet()) {
      if (!goal.isPinned(i)) {
        require(scales.get(i).isPositive(), "a scale is not positive");
        defined(calculus.partial(f, i), onHull);
        for (int j = 0; j <= i; j++) {
          if (!goal.isPinned(j)) {
            entries.put(new Cell(i, j), calculus.partial(calculus.partial(f, i), j));
          }
        }
      }
    }
    for (int vertex = 0; vertex < (centred ? 1 << box.size() : 1); vertex++) {
      Map<Cell, PreciseInterval> matrix = new HashMap<>();
      for (Map.Entry<Cell, Expr> entry : entries.entrySet()) {
        PreciseInterval sum = defined(entry.getValue(), atCentre);
        for (int k = 0; k < offsets.size(); k++) {
          PreciseInterval d = offsets.get(k);
          PreciseInterval end = (vertex >> k & 1) == 0 ? d.lowerEnd() : d.upperEnd();
          sum = sum.add(defined(calculus.partial(entry.getValue(), k), onHull).multiply(end));
        }
        matrix.put(entry.getKey(), sum);
      }
      if (!smooth || !Semidefinite.holds(matrix, scales)) {
        return false;
      }
    }
    return true;
  }

  private void readCentre(Hints hints) {
    List<PreciseInterval> centre = hints.numbers(box.size(), bits);
    for (int i = 0; i < box.size(); i++) {
      offsets.add(box.get(i).subtract(centre.get(i)));
    }
    if (sharpened.isEmpty()) {
      onHull = calculus.over(hull(box, centre), bits);
    } else if (!hull(sharpened, centre).equals(sharpened)) {
      onHull = calculus.sharpenedOver(hull(sharpened, centre), sharpenedAbout, bits);
    }
    atCentre = calculus.over(centre, bits);
  }

  private static List<PreciseInterval> hull(List<PreciseInterval> a, List<PreciseInterval> b) {
    List<PreciseInterval> hull = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      hull.add(a.get(i).hull(b.get(i)));
    }
    return hull;
  }

  private void readWeights(Hints hints) {
    int functions = goal.functions().size();
    if (functions > 1) {
      coefficients.clear();
      for (int j = 0; j < functions; j++) {
        Rational weight = hints.number();
        require(
            weight.signum() >= 0 || (j > 0 && goal.assumption(j).isEquation()),
            "only an equation may have a negative weight");
        if (!weight.isZero()) {
          coefficients.put(j, number(j == 0 ? weight : weight.negate()));
        }
      }
    }
  }

  /** Whether a lower bound of the Lagrangian, as this range's lower end, rules out any failure. */
  private boolean hasSign(PreciseInterval range) {
    return smooth && BoxRules.exceedsZero(range, goal.isStrict() || !coefficients.containsKey(0));
  }

  private PreciseInterval value() {
    PreciseInterval sum = zero;
    for (Map.Entry<Integer, PreciseInterval> term : coefficients.entrySet()) {
      sum = sum.add(term.getValue().multiply(defined(function(term), atCentre)));
    }
    return sum;
  }

  private List<PreciseInterval> gradient(PreciseEvaluator where) {
    List<PreciseInterval> sums = new ArrayList<>(Collections.nCopies(box.size(), zero));
    for (Map.Entry<Integer, PreciseInterval> term : coefficients.entrySet()) {
      defined(function(term), onHull);
      calculus
          .gradient(function(term))
          .forEach(
              (i, partial) ->
                  sums.set(i, sums.get(i).add(term.getValue().multiply(defined(partial, where)))));
    }
    return sums;
  }

  private Map<Cell, PreciseInterval> hessian() {
    Map<Cell, PreciseInterval> sums = new HashMap<>();
    for (Map.Entry<Integer, PreciseInterval> term : coefficients.entrySet()) {
      for (Map.Entry<Integer, Expr> first : calculus.gradient(function(term)).entrySet()) {
        for (Map.Entry<Integer, Expr> second : calculus.gradient(first.getValue()).entrySet()) {
          if (second.getKey() <= first.getKey()) {
            PreciseInterval entry = term.getValue().multiply(defined(second.getValue(), onHull));
            sums.merge(new Cell(first.getKey(), second.getKey()), entry, PreciseInterval::add);
          }
        }
      }
    }
    return sums;
  }

  private Expr function(Map.Entry<Integer, PreciseInterval> term) {
    return goal.functions().get(term.getKey());
  }

  /** Encloses an expression, and notes if it may lack a value somewhere on the hull. */
  private PreciseInterval defined(Expr e, PreciseEvaluator where) {
    smooth &= e.isTotal() || onHull.isDefined(e);
    return where.enclose(e);
  }

  private PreciseInterval number(Rational value) {
    return PreciseInterval.of(value, bits);
  }
}
