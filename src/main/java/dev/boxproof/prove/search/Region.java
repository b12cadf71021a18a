package dev.boxproof.prove.search;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxGoal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A goal's box, widened to doubles.
 *
 * <p>Each true bound lies between an outer and an inner double. A face of the region keeps that
 * whole sliver, so that it holds the true face whatever the precision at which it is replayed.
 */
final class Region {
  final BoxGoal goal;
  final int size;
  final List<Expr> symbols;
  private final Box outer;
  private final double[] innerLower;
  private final double[] innerUpper;
  private final boolean[] integer;

  Region(BoxGoal goal) {
    this.goal = goal;
    size = goal.variables().size();
    symbols = goal.symbols();
    outer = new Box(new double[size], new double[size]);
    innerLower = new double[size];
    innerUpper = new double[size];
    integer = new boolean[size];
    for (int i = 0; i < size; i++) {
      Variable variable = goal.variables().get(i);
      integer[i] = variable.integer();
      outer.lower[i] = lowerEnd(variable, false);
      outer.upper[i] = upperEnd(variable, true);
      innerLower[i] = lowerEnd(variable, true);
      innerUpper[i] = upperEnd(variable, false);
    }
  }

  private static double lowerEnd(Variable variable, boolean up) {
    double end =
        variable.lower().isFinite() ? round(variable.lower(), up) : Double.NEGATIVE_INFINITY;
    return variable.integer() ? Math.ceil(end) + 0.0 : end;
  }

  private static double upperEnd(Variable variable, boolean up) {
    double end =
        variable.upper().isFinite() ? round(variable.upper(), up) : Double.POSITIVE_INFINITY;
    return variable.integer() ? Math.floor(end) : end;
  }

  private static double round(Bound bound, boolean up) {
    Expr value = bound.finiteValue();
    if (value.isNumber()) {
      return up ? value.value().doubleUp() : value.value().doubleDown();
    }
    Interval enclosure = new Enclosures(Map.of()).of(value);
    Interval known = enclosure.isEmpty() ? Interval.ENTIRE : enclosure;
    return up ? known.hi() : known.lo();
  }

  /** Whether one of the variables certainly has no value. */
  static boolean isEmpty(List<Variable> variables) {
    for (Variable variable : variables) {
      if (lowerEnd(variable, false) > upperEnd(variable, true)) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    for (int i = 0; i < size; i++) {
      if (outer.lower[i] > outer.upper[i]) {
        return true;
      }
    }
    return false;
  }

  Box whole() {
    return outer.copy();
  }

  boolean isInteger(int variable) {
    return integer[variable];
  }

  boolean isIntegral(double[] point) {
    for (int i = 0; i < size; i++) {
      if (integer[i] && point[i] != Math.rint(point[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the box is a point in this variable, or only the sliver around a bound. */
  boolean isFlat(Box box, int variable) {
    return box.upper[variable] <= Math.max(box.lower[variable], innerLower[variable])
        || box.lower[variable] >= innerUpper[variable];
  }

  /** Whether the box is wide enough in this variable that cutting it can sharpen an enclosure. */
  boolean canSplit(Box box, int variable) {
    double lower = box.lower[variable];
    double upper = box.upper[variable];
    double least = Math.max(0x1p-48 * Math.max(lower, -upper), 0x1p-999);
    return !isFlat(box, variable) && upper - lower > least && lower < 1e300 && upper > -1e300;
  }

  /** Whether the region certainly goes on beyond one side (-1 or 1) of the range. */
  boolean extendsBeyond(int variable, int side, double lower, double upper) {
    return side < 0 ? lower > innerLower[variable] : upper < innerUpper[variable];
  }

  void flatten(Box box, int variable, int side) {
    double lower = box.lower[variable];
    double upper = box.upper[variable];
    if (side < 0) {
      box.upper[variable] = Math.min(upper, Math.max(lower, innerLower[variable]));
    } else {
      box.lower[variable] = Math.max(lower, Math.min(upper, innerUpper[variable]));
    }
  }

  /** The box's width as a part of the region's, or of its own magnitude if that is unbounded. */
  double relativeWidth(Box box, int variable) {
    double width = box.width(variable);
    double least = Math.max(0, Math.max(box.lower[variable], -box.upper[variable]));
    if (width == Double.POSITIVE_INFINITY) {
      return 1 / Math.log(Math.E + least);
    }
    double whole = outer.width(variable);
    return width / (whole < Double.POSITIVE_INFINITY ? whole : 1 + least + width);
  }

  /** The relatively widest of the eligible variables that can be split, or -1. */
  int widest(Box box, boolean[] eligible) {
    int widest = -1;
    double most = -1;
    for (int i = 0; i < size; i++) {
      double width = relativeWidth(box, i);
      if (eligible[i] && width > most && canSplit(box, i)) {
        widest = i;
        most = width;
      }
    }
    return widest;
  }

  double[] centre(Box box) {
    double[] centre = new double[size];
    for (int i = 0; i < size; i++) {
      centre[i] = Cuts.centre(box.lower[i], box.upper[i]);
    }
    return centre;
  }

  Enclosures enclosures(double[] lower, double[] upper) {
    Map<Expr, Interval> inputs = new HashMap<>();
    for (int i = 0; i < size; i++) {
      inputs.put(symbols.get(i), Interval.of(lower[i], upper[i]));
    }
    return new Enclosures(inputs);
  }

  /** The coordinates of a point for all of the domain's variables; those not in use are 0. */
  double[] inDomainOrder(double[] point) {
    List<Variable> all = goal.goal().domain().variables();
    double[] coordinates = new double[all.size()];
    for (int k = 0, i = 0; i < size; k++) {
      if (all.get(k).equals(goal.variables().get(i))) {
        coordinates[k] = point[i++];
      }
    }
    return coordinates;
  }

  /** The part of the goal's domain in a box, with the true bounds where it reaches them. */
  Domain describe(Box box) {
    Domain domain = goal.goal().domain();
    List<Variable> variables = new ArrayList<>();
    int i = 0;
    for (Variable variable : domain.variables()) {
      if (i < size && variable.equals(goal.variables().get(i))) {
        variables.add(
            variable.withBounds(exactEnd(i, box.lower[i], -1), exactEnd(i, box.upper[i], 1)));
        i++;
      } else {
        variables.add(variable);
      }
    }
    return new Domain(variables, domain.assumptions());
  }

  private Bound exactEnd(int i, double end, int side) {
    Variable variable = goal.variables().get(i);
    boolean atLower = end <= innerLower[i];
    boolean atUpper = end >= innerUpper[i];
    if (side < 0 ? atLower : atUpper) {
      return side < 0 ? variable.lower() : variable.upper();
    }
    if ((atLower || atUpper) && !integer[i]) {
      return Bound.closed((atLower ? variable.lower() : variable.upper()).finiteValue());
    }
    return Bound.closed(Expr.of(Rational.ofDouble(end)));
  }
}
