package dev.boxproof.prove.search;

import dev.boxproof.interval.Round;
import dev.boxproof.proof.BoxRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds a Lagrangian by a tangent paraboloid. If its Hessian lies above a diagonal matrix on the
 * box, it lies above the separable quadratic that touches it at any point, and the best such point
 * is where it is least. On a convex box this gives the minimum itself, which ends the cluster of
 * small boxes that other forms leave around it.
 */
final class Tangents {
  /** Dense factorisations are too slow in more variables. */
  static final int MOST_VARIABLES = 40;

  private static final int SWEEPS = 8;

  private final Region region;
  private final Lagrangian lagrangian;
  private final SecondOrder second;
  private final SeparableBound bound;
  private final BoxBatch points;
  private final IntervalMatrix hessian;
  private final SymmetricMatrix model;
  private final List<Plan> plans = new ArrayList<>();

  /** The variables in which the box is not flat, and the place among them of each variable. */
  private final int[] free;

  private final int[] place;

  /** By free variable: the scale, and in its units the step from the centre and the slope there. */
  private final double[] scales;

  private final double[] step;
  private final double[] slopes;

  /** A bound that is expected to close a box, once the Lagrangian is evaluated at the point. */
  private static final class Plan {
    final Probe probe;
    final double[] point;

    /** The scales, 0 for the flat variables, and then the curvatures. */
    final double[] hints;

    Plan(Probe probe, double[] point, double[] hints) {
      this.probe = probe;
      this.point = point;
      this.hints = hints;
    }
  }

  Tangents(Region region, Gradients gradients, Lagrangian lagrangian, SecondOrder second) {
    this.region = region;
    this.lagrangian = lagrangian;
    this.second = second;
    int n = region.size;
    bound = new SeparableBound(n);
    points = new BoxBatch(gradients.tape);
    hessian = new IntervalMatrix(n);
    model = new SymmetricMatrix(n);
    free = new int[n];
    place = new int[n];
    scales = new double[n];
    step = new double[n];
    slopes = new double[n];
  }

  /** With the probe's Lagrangian loaded: takes the probe on if a tangent is likely to close it. */
  boolean accepts(Probe probe) {
    gather(probe.box);
    hessian.estimateFloor(scales, model);
    double curvature = model.belowLeastEigenvalue(6);
    if (hessian.size < 2 || !Double.isFinite(curvature) || !(predict(probe, curvature) > 0)) {
      return false;
    }
    int n = region.size;
    double[] point = probe.centre.clone();
    double[] hints = new double[2 * n];
    for (int k = 0; k < hessian.size; k++) {
      int i = free[k];
      double moved = Cuts.nearest(point[i] + step[k] * scales[k], scales[k] * 0x1p-16);
      point[i] = Math.min(Math.max(moved, probe.box.lower[i]), probe.box.upper[i]);
      hints[i] = scales[k];
      double unscaled = curvature / scales[k] / scales[k];
      double slack = Math.abs(unscaled) / 256;
      hints[n + i] = Cuts.nearest(unscaled - slack, slack);
      if (!Double.isFinite(point[i]) || !Double.isFinite(hints[n + i])) {
        return false;
      }
    }
    points.add(point, point);
    plans.add(new Plan(probe, point, hints));
    return true;
  }

  /** Copies the Hessian of the free variables, and scales them by the box's radii. */
  private void gather(Box box) {
    int count = 0;
    for (int i = 0; i < region.size; i++) {
      double radius = box.width(i) / 2;
      place[i] = region.isFlat(box, i) || radius < 0x1p-500 ? -1 : count;
      if (place[i] >= 0) {
        scales[count] = radius < 0x1p500 ? Cuts.nearest(radius, radius / 8) : 1;
        Arrays.fill(hessian.lower[count], 0);
        Arrays.fill(hessian.upper[count], 0);
        free[count++] = i;
      }
    }
    hessian.size = count;
    for (int cell = 0; cell < second.cells.lower.length; cell++) {
      int i = place[second.hessians.row[cell]];
      int j = place[second.hessians.column[cell]];
      if (i >= 0 && j >= 0) {
        hessian.lower[i][j] = second.cells.lower[cell];
        hessian.upper[i][j] = second.cells.upper[cell];
      }
    }
  }

  /** Finds the best tangent point of the quadratic model, and estimates the bound there. */
  private double predict(Probe probe, double curvature) {
    int count = hessian.size;
    double shift = Math.min(curvature, 0);
    for (int k = 0; k < count; k++) {
      model.entries[k][k] = hessian.middle(k, k) * scales[k] * scales[k];
      slopes[k] = lagrangian.gradient.middle(free[k]) * scales[k];
      step[k] = -slopes[k];
    }
    if (model.factorAbove(shift)) {
      model.solve(step);
    }
    for (int k = 0; k < count; k++) {
      step[k] = clamp(probe, k, step[k]);
    }
    double value = lagrangian.value.lower[0];
    for (int k = 0; k < count; k++) {
      double initial = slopes[k];
      for (int j = 0; j < count; j++) {
        slopes[k] += model.entry(k, j) * step[j];
      }
      value += (initial + slopes[k]) / 2 * step[k];
    }
    for (int sweep = 0; sweep < SWEEPS && value > 0; sweep++) {
      value += sweep(probe, shift);
    }
    for (int k = 0; k < count; k++) {
      double below = clamp(probe, k, Double.NEGATIVE_INFINITY) - step[k];
      double above = clamp(probe, k, Double.POSITIVE_INFINITY) - step[k];
      if (curvature > 0) {
        below = Math.min(Math.max(-slopes[k] / curvature, below), above);
        above = below;
      }
      value +=
          Math.min(
              below * (slopes[k] + curvature / 2 * below),
              above * (slopes[k] + curvature / 2 * above));
    }
    return value;
  }

  /** One pass of coordinate descent on the convexified model; returns the change in the model. */
  private double sweep(Probe probe, double shift) {
    double change = 0;
    for (int k = 0; k < hessian.size; k++) {
      double diagonal = model.entries[k][k];
      double newton = (slopes[k] - shift * step[k]) / Math.max(diagonal - shift, 1e-300);
      double move = clamp(probe, k, step[k] - newton) - step[k];
      if (move != 0) {
        change += move * (slopes[k] + diagonal / 2 * move);
        step[k] += move;
        for (int j = 0; j < hessian.size; j++) {
          slopes[j] += model.entry(k, j) * move;
        }
      }
    }
    return change;
  }

  private double clamp(Probe probe, int k, double scaledStep) {
    int i = free[k];
    double least = (probe.box.lower[i] - probe.centre[i]) / scales[k];
    double most = (probe.box.upper[i] - probe.centre[i]) / scales[k];
    return Math.min(Math.max(scaledStep, least), most);
  }

  /** Closes the boxes taken on, and returns the probes of those for which that failed. */
  List<Probe> settle(Task task) {
    points.evaluate();
    List<Probe> failed = new ArrayList<>();
    for (int lane = 0; lane < plans.size(); lane++) {
      Plan plan = plans.get(lane);
      if (closes(plan, lane)) {
        task.close(
            plan.probe.box, Lagrangian.step(BoxRule.QUADRATIC, plan.probe, plan.point, plan.hints));
      } else {
        failed.add(plan.probe);
      }
    }
    plans.clear();
    return failed;
  }

  private boolean closes(Plan plan, int lane) {
    Probe probe = plan.probe;
    lagrangian.loadCentre(probe, points, lane);
    second.load(probe);
    gather(probe.box);
    double[] shifts = new double[hessian.size];
    for (int i = 0; i < region.size; i++) {
      bound.curvatures[i] = place[i] < 0 ? second.cells.lower[i] : plan.hints[region.size + i];
      if (place[i] >= 0) {
        shifts[place[i]] = bound.curvatures[i];
      }
    }
    double mixed = second.leastMixedTerms(probe.box, plan.point, plan.hints);
    double constant = Round.addDown(lagrangian.value.lower[0], mixed);
    double least = bound.minimise(constant, lagrangian.gradient, plan.point, probe.box);
    return lagrangian.closes(probe, least) && hessian.isAbove(shifts, scales);
  }
}
