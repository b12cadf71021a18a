package dev.boxproof.prove.search;

import dev.boxproof.enclose.Tape;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.interval.Round;
import dev.boxproof.proof.BoxRule;
import java.util.ArrayList;
import java.util.List;

/**
 * Taylor forms of high order in one variable. They see the cancellation between a function and its
 * approximation on boxes thousands of times wider than second-order forms need.
 */
final class Series {
  /** A derivative larger than this is not differentiated again. */
  private static final int MOST_NODES = 500;

  private final Screen screen;
  private final int highestOrder;
  private final BoxBatch overBoxes;
  private final BoxBatch atCentres;

  /** The tape's outputs are the goal's expression and its successive derivatives. */
  Series(Screen screen, Tape tape) {
    this.screen = screen;
    highestOrder = tape.outputs().size() - 1;
    overBoxes = new BoxBatch(tape);
    atCentres = new BoxBatch(tape);
  }

  /** An expression and its derivatives up to an order, or until they grow too large. */
  static List<Expr> derivatives(Expr f, Expr variable, int order) {
    Derivatives calculus = new Derivatives();
    List<Expr> derivatives = new ArrayList<>(List.of(f));
    for (Expr last = f; derivatives.size() <= order && Graph.size(last) < MOST_NODES; ) {
      last = calculus.partial(last, variable);
      derivatives.add(last);
    }
    return derivatives;
  }

  /** Closes what it can, and returns the other probes. */
  List<Probe> apply(List<Probe> probes, Task task) {
    for (Probe probe : probes) {
      overBoxes.add(probe.box.lower, probe.box.upper);
      atCentres.add(centre(probe), centre(probe));
    }
    overBoxes.evaluate();
    atCentres.evaluate();
    List<Probe> open = new ArrayList<>();
    for (int lane = 0; lane < probes.size(); lane++) {
      Probe probe = probes.get(lane);
      int order = closingOrder(probe, lane);
      if (order > 0) {
        probe.box.sharpenedAbout = null;
        task.close(probe.box, new Step(BoxRule.SERIES, order, centre(probe)[0]));
      } else {
        open.add(probe);
      }
    }
    return open;
  }

  /** The box may have been trimmed since the probe's own centre was chosen. */
  private static double[] centre(Probe probe) {
    return new double[] {Cuts.centre(probe.box.lower[0], probe.box.upper[0])};
  }

  private int closingOrder(Probe probe, int lane) {
    double centre = centre(probe)[0];
    double below = Round.subDown(probe.box.lower[0], centre);
    double above = Round.subUp(probe.box.upper[0], centre);
    for (int order = 0; order <= highestOrder && overBoxes.isDefined(order, lane); order++) {
      if (order > 2) {
        double bound = Math.min(least(order, lane, below, 0), least(order, lane, 0, above));
        probe.box.raiseBound(bound);
        if (screen.suffices(bound)) {
          return order;
        }
      }
    }
    return 0;
  }

  /** Horner's rule for offsets in a range, with Lagrange's remainder as the last coefficient. */
  private double least(int order, int lane, double from, double to) {
    double lower = overBoxes.lower(order, lane);
    double upper = overBoxes.upper(order, lane);
    for (int k = order; k > 0; k--) {
      double least = Round.divDown(Ranges.leastProduct(lower, upper, from, to), k);
      double most = Round.divUp(Ranges.greatestProduct(lower, upper, from, to), k);
      lower = Round.addDown(least, atCentres.lower(k - 1, lane));
      upper = Round.addUp(most, atCentres.upper(k - 1, lane));
    }
    return lower;
  }
}
