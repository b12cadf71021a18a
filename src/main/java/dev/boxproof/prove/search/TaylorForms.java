package dev.boxproof.prove.search;

import dev.boxproof.interval.Round;
import dev.boxproof.proof.BoxRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Closes or trims boxes by the first- and second-order expansions of a Lagrangian. */
final class TaylorForms {
  private final Region region;
  private final Gradients gradients;
  private final Screen screen;
  private final BoxBatch centres;
  private final Lagrangian lagrangian;
  private final SeparableBound bound;
  private final @Nullable LinearRelaxation relaxation;
  private final double[] noScales;
  private @Nullable SecondOrder secondOrder;
  private @Nullable Tangents tangents;

  TaylorForms(Region region, Gradients gradients, Screen screen, BoxBatch centres) {
    this.region = region;
    this.gradients = gradients;
    this.screen = screen;
    this.centres = centres;
    int n = region.size;
    lagrangian = new Lagrangian(n, gradients, screen);
    bound = new SeparableBound(n);
    noScales = new double[n];
    boolean small = (long) n * gradients.functions <= LinearRelaxation.MOST_ENTRIES;
    relaxation =
        gradients.functions > 1 && small
            ? new LinearRelaxation(n, gradients, screen, centres)
            : null;
  }

  /** Returns the probes whose boxes are still open, and still the task's to divide. */
  List<Probe> apply(List<Probe> probes, boolean withHessians, Task task) {
    SecondOrder second = withHessians ? encloseHessians(probes) : null;
    List<Probe> open = new ArrayList<>();
    for (Probe probe : probes) {
      if (!settles(probe, second, task)) {
        open.add(probe);
      }
    }
    if (tangents != null) {
      open.addAll(tangents.settle(task));
    }
    return open;
  }

  private @Nullable SecondOrder encloseHessians(List<Probe> probes) {
    if (secondOrder == null) {
      Hessians hessians = gradients.hessians();
      if (hessians == null) {
        return null;
      }
      secondOrder = new SecondOrder(region.size, hessians);
      if (region.size <= Tangents.MOST_VARIABLES) {
        tangents = new Tangents(region, gradients, lagrangian, secondOrder);
      }
    }
    for (Probe probe : probes) {
      secondOrder.lanes.addFrom(screen.lanes, probe.lane);
    }
    secondOrder.lanes.evaluate();
    return secondOrder;
  }

  /** Returns whether the box was closed or handed on. */
  private boolean settles(Probe probe, @Nullable SecondOrder second, Task task) {
    if (relaxation != null) {
      relaxation.weigh(probe, second);
    }
    if (!load(probe)) {
      return false;
    }
    if (closesBy(BoxRule.SLOPE, probe, slopeBound(probe), task)) {
      return true;
    }
    if (second != null && second.load(probe)) {
      if (closesBy(BoxRule.QUADRATIC, probe, quadraticBound(probe, second), task)
          || (isObjectiveAlone(probe) && settlesByMonotonicity(probe, second, task))
          || (tangents != null && tangents.accepts(probe))) {
        return true;
      }
    }
    return relaxation != null && closesBySlabs(probe, relaxation, second, task);
  }

  private boolean load(Probe probe) {
    lagrangian.loadCentre(probe, centres, probe.rank);
    return lagrangian.loadSlope(probe);
  }

  private double slopeBound(Probe probe) {
    bound.clearCurvatures();
    return bound.minimise(lagrangian.value.lower[0], lagrangian.slope, probe.centre, probe.box);
  }

  private double quadraticBound(Probe probe, SecondOrder second) {
    System.arraycopy(second.cells.lower, 0, bound.curvatures, 0, region.size);
    double mixed = second.leastMixedTerms(probe.box, probe.centre, noScales);
    double constant = Round.addDown(lagrangian.value.lower[0], mixed);
    return bound.minimise(constant, lagrangian.gradient, probe.centre, probe.box);
  }

  /** Closes the box by the bound just found, or else removes the slabs that it closes. */
  private boolean closesBy(BoxRule rule, Probe probe, double least, Task task) {
    Lagrangian.record(probe, least);
    if (lagrangian.closes(probe, least)) {
      task.close(probe.box, Lagrangian.step(rule, probe, probe.centre));
      return true;
    }
    for (int i = 0; i < region.size; i++) {
      for (int side = -1; side <= 1 && region.canSplit(probe.box, i); side += 2) {
        double at = bound.reach(probe.box, i, side);
        if (!Double.isNaN(at)) {
          task.trim(probe.box, i, side, at, Lagrangian.step(rule, probe, probe.centre));
        }
      }
    }
    return false;
  }

  /** Asks the linear program for the weights that best trim each side of the box. */
  private boolean closesBySlabs(
      Probe probe, LinearRelaxation linear, @Nullable SecondOrder second, Task task) {
    for (int i = 0; i < region.size && (i % 16 < 15 || !task.mustStop()); i++) {
      for (int side = -1; side <= 1 && region.canSplit(probe.box, i); side += 2) {
        if (linear.weighSlab(probe, i, side) && load(probe)) {
          boolean closed =
              (second != null && second.load(probe))
                  ? closesBy(BoxRule.QUADRATIC, probe, quadraticBound(probe, second), task)
                  : closesBy(BoxRule.SLOPE, probe, slopeBound(probe), task);
          if (closed) {
            return true;
          }
        }
      }
    }
    linear.weighAhead(probe);
    return false;
  }

  private static boolean isObjectiveAlone(Probe probe) {
    for (int j = 1; j < probe.weights.length; j++) {
      if (probe.weights[j] != 0) {
        return false;
      }
    }
    return probe.weights[0] == 1;
  }

  /** Newton's test: the mean-value form of each partial may show its sign on the box or a slab. */
  private boolean settlesByMonotonicity(Probe probe, SecondOrder second, Task task) {
    Box box = probe.box;
    second.couple(box, probe.centre, lagrangian.gradient);
    boolean flattened = false;
    for (int i = 0; i < region.size; i++) {
      for (int side = -1; side <= 1; side += 2) {
        Descent descent = new Descent(probe, second, side);
        double fall = second.leastFall(i, side, probe.centre[i], box.lower[i], box.upper[i]);
        if (fall > 0 && descent.closes(i, box.lower[i], box.upper[i])) {
          task.close(box, descent.step(BoxRule.DESCEND, i));
          return true;
        }
        if (fall >= 0 && screen.allowsFace(box, probe.lane, i, side)) {
          task.flatten(box, i, side, descent.step(BoxRule.FACE, i));
          flattened = true;
        } else if (region.canSplit(box, i)) {
          // Where the function is convex, it falls away from the opposite side.
          double at = descent.reach(box, i, -side);
          if (!Double.isNaN(at)) {
            task.trim(box, i, -side, at, descent.step(BoxRule.DESCEND, i));
          }
        }
      }
    }
    if (flattened) {
      task.open.add(box);
    }
    return flattened;
  }

  /** The test that the goal's expression falls towards one side, and that points may follow. */
  private final class Descent implements SlabTest {
    private final Probe probe;
    private final SecondOrder second;
    private final int side;

    Descent(Probe probe, SecondOrder second, int side) {
      this.probe = probe;
      this.second = second;
      this.side = side;
    }

    @Override
    public boolean closes(int variable, double lower, double upper) {
      return second.leastFall(variable, side, probe.centre[variable], lower, upper) > 0
          && region.extendsBeyond(variable, side, lower, upper)
          && screen.allowsDescent(probe.box, probe.lane, variable, side);
    }

    Step step(BoxRule rule, int variable) {
      return Step.joining(rule, new double[] {variable, side}, probe.centre);
    }
  }
}
