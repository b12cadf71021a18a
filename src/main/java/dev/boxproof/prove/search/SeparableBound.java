package dev.boxproof.prove.search;

import dev.boxproof.interval.Round;
import java.util.Arrays;

/**
 * A function known to lie above c + sum (si di + ai di^2 / 2) on a box, where d is the offset from
 * a centre and each slope si is somewhere in an interval. Such a sum is minimised term by term.
 */
final class SeparableBound implements SlabTest {
  /** The ai. */
  final double[] curvatures;

  private final double[] terms;
  private Ranges slopes;
  private double[] centre;

  /** The sum of the constant and the finite terms, and how many terms are not finite. */
  private double finite;

  private int unbounded;

  SeparableBound(int variables) {
    curvatures = new double[variables];
    terms = new double[variables];
    slopes = new Ranges(variables);
    centre = new double[variables];
  }

  void clearCurvatures() {
    Arrays.fill(curvatures, 0);
  }

  /** A lower bound over the box, with the curvatures as they have been set. */
  double minimise(double constant, Ranges newSlopes, double[] newCentre, Box box) {
    slopes = newSlopes;
    centre = newCentre;
    finite = constant;
    unbounded = 0;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = leastTerm(i, box.lower[i], box.upper[i]);
      if (terms[i] == Double.NEGATIVE_INFINITY) {
        unbounded++;
      } else {
        finite = Round.addDown(finite, terms[i]);
      }
    }
    return unbounded > 0 ? Double.NEGATIVE_INFINITY : finite;
  }

  /** Whether the bound is positive on a slab of the box last minimised over. */
  @Override
  public boolean closes(int variable, double lower, double upper) {
    boolean endless = terms[variable] == Double.NEGATIVE_INFINITY;
    double others = endless ? finite : Round.subDown(finite, terms[variable]);
    return unbounded == (endless ? 1 : 0)
        && Round.addDown(others, leastTerm(variable, lower, upper)) > 0;
  }

  private double leastTerm(int i, double lower, double upper) {
    double from = Round.subDown(lower, centre[i]);
    double to = Round.subUp(upper, centre[i]);
    double half = Round.mulDown(curvatures[i], 0.5);
    double least = Double.POSITIVE_INFINITY;
    if (to >= 0) {
      least = leastOnRay(slopes.lower[i], half, Math.max(from, 0), to);
    }
    if (from < 0) {
      least = Math.min(least, leastOnRay(-slopes.upper[i], half, Math.max(-to, 0), -from));
    }
    return least;
  }

  /** A lower bound of s e + h e^2 for e between two nonnegative numbers. */
  private static double leastOnRay(double s, double h, double from, double to) {
    if (h <= 0) {
      return Math.min(valueAt(s, h, from), valueAt(s, h, to));
    }
    if (Round.addDown(s, Round.mulDown(2, Round.mulDown(h, from))) >= 0) {
      return valueAt(s, h, from);
    }
    if (Round.addUp(s, Round.mulUp(2, Round.mulUp(h, to))) <= 0) {
      return valueAt(s, h, to);
    }
    return -Round.divUp(Round.mulUp(s, s), Round.mulDown(4, h));
  }

  private static double valueAt(double s, double h, double e) {
    return Round.mulDown(e, h == 0 ? s : Round.addDown(s, Round.mulDown(h, e)));
  }
}
