package dev.boxproof.prove.search;

import dev.boxproof.enclose.Tape;
import dev.boxproof.interval.Round;
import dev.boxproof.proof.BoxRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Examines boxes of a convexity goal: the Hessian must be defined and semidefinite on each. */
final class ConvexExaminer implements Examiner {
  /** Easy goals end before so many boxes, and never pay for third derivatives. */
  private static final int YOUTH = 100;

  /** A scaled Hessian whose least eigenvalue is below this is taken for singular. */
  private static final double SINGULAR = 1e-11;

  private final Region region;
  private final ConvexMethod method;
  private final int size;
  private final BoxBatch overBoxes;
  private final BoxBatch atCentres;
  private final IntervalMatrix matrix;
  private final SymmetricMatrix estimate;
  private final double[] noShifts;
  private final Ranges offsets;
  private @Nullable BoxBatch thirds;

  ConvexExaminer(Region region, ConvexMethod method) {
    this.region = region;
    this.method = method;
    size = method.free.length;
    overBoxes = new BoxBatch(method.tape);
    atCentres = new BoxBatch(method.tape);
    matrix = new IntervalMatrix(size);
    matrix.size = size;
    estimate = new SymmetricMatrix(size);
    noShifts = new double[size];
    offsets = new Ranges(region.size);
  }

  @Override
  public void examine(Box[] boxes, int count, Task task) {
    for (int lane = 0; lane < count; lane++) {
      overBoxes.add(boxes[lane].lower, boxes[lane].upper);
    }
    overBoxes.evaluate();
    BoxBatch third = task.age >= YOUTH ? thirds() : null;
    List<Probe> left = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      Step step = close(lane);
      if (step != null) {
        task.close(boxes[lane], step);
        continue;
      }
      Probe probe = new Probe(region.size, 1);
      probe.start(boxes[lane], lane);
      probe.rank = atCentres.add(probe.centre, probe.centre);
      if (third != null) {
        third.add(probe.box.lower, probe.box.upper);
      }
      left.add(probe);
    }
    atCentres.evaluate();
    if (third != null) {
      third.evaluate();
    }
    for (Probe probe : left) {
      examineFurther(probe, third, task);
    }
  }

  private @Nullable BoxBatch thirds() {
    Tape tape = thirds == null ? method.thirdDerivatives() : null;
    if (tape != null) {
      thirds = new BoxBatch(tape);
    }
    return thirds;
  }

  private @Nullable Step close(int lane) {
    int failing = Screen.failing(region.goal, overBoxes, lane);
    if (failing > 0) {
      return new Step(BoxRule.EXCLUDE, failing);
    }
    if (!isSmooth(overBoxes, lane)) {
      return null;
    }
    load(overBoxes, lane);
    double[] scales = matrix.scalesThatSeemDefinite(estimate);
    return scales != null && matrix.isAbove(noShifts, scales)
        ? new Step(BoxRule.DEFINITE, spread(scales))
        : null;
  }

  private boolean isSmooth(BoxBatch batch, int lane) {
    int end = method.firstEntry + method.hessian.size();
    return batch.isDefined(0, lane) && batch.areDefined(region.goal.functions().size(), end, lane);
  }

  private void load(BoxBatch batch, int lane) {
    for (int i = 0, k = method.firstEntry; i < size; i++) {
      for (int j = 0; j <= i; j++, k++) {
        matrix.lower[i][j] = batch.lower(k, lane);
        matrix.upper[i][j] = batch.upper(k, lane);
      }
    }
  }

  /** The scales for all variables: 0 for one that is not in the Hessian. */
  private double[] spread(double[] scales) {
    double[] all = new double[region.size];
    for (int k = 0; k < size; k++) {
      all[method.free[k]] = scales[k];
    }
    return all;
  }

  private void examineFurther(Probe probe, @Nullable BoxBatch third, Task task) {
    Box box = probe.box;
    boolean smooth = isSmooth(overBoxes, probe.lane);
    boolean expands =
        third != null
            && smooth
            && box.isBounded()
            && third.areDefined(0, method.hessian.size() * region.size, probe.rank);
    double[] scales = null;
    if (isSmooth(atCentres, probe.rank)) {
      load(atCentres, probe.rank);
      scales = matrix.diagonalScales();
      matrix.estimateFloor(scales, estimate);
      estimate.fillEmptyRows();
      if (!estimate.factorAbove(SINGULAR)) {
        if (Screen.failing(region.goal, atCentres, probe.rank) == 0) {
          double least = estimate.belowLeastEigenvalue(45);
          task.observe(probe.centre, least < -SINGULAR ? least : 0);
        }
      } else if (third != null && expands && closesAtVertices(probe, third, task)) {
        return;
      }
    }
    int variable =
        third != null && expands && scales != null
            ? mostBlurring(probe, third, scales)
            : region.widest(box, method.matters);
    if (variable < 0 || region.relativeWidth(box, variable) < 0x1p-80) {
      task.giveUp(box);
    } else {
      task.bisect(box, variable);
    }
  }

  /** The Hessian's mean-value form is affine in the offsets, so its vertices decide. */
  private boolean closesAtVertices(Probe probe, BoxBatch third, Task task) {
    offsets.setOffsets(probe.box, probe.centre);
    loadVertex(probe, third, 0);
    double[] scales = matrix.scalesThatSeemDefinite(estimate);
    for (int vertex = 1; scales != null && vertex < 1 << region.size; vertex++) {
      loadVertex(probe, third, vertex);
      scales = matrix.seemsDefinite(scales, estimate) ? scales : null;
    }
    for (int vertex = 0; scales != null && vertex < 1 << region.size; vertex++) {
      loadVertex(probe, third, vertex);
      scales = matrix.isAbove(noShifts, scales) ? scales : null;
    }
    if (scales != null) {
      task.close(probe.box, Step.joining(BoxRule.DEFINITE, spread(scales), probe.centre));
    }
    return scales != null;
  }

  private void loadVertex(Probe probe, BoxBatch third, int vertex) {
    load(atCentres, probe.rank);
    for (int i = 0, k = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        for (int v = 0; v < region.size; v++, k++) {
          double d = (vertex >> v & 1) == 0 ? offsets.lower[v] : offsets.upper[v];
          double lo = third.lower(k, probe.rank);
          double hi = third.upper(k, probe.rank);
          matrix.lower[i][j] = Round.addDown(matrix.lower[i][j], Round.mulDown(d, d < 0 ? hi : lo));
          matrix.upper[i][j] = Round.addUp(matrix.upper[i][j], Round.mulUp(d, d < 0 ? lo : hi));
        }
      }
    }
  }

  private int mostBlurring(Probe probe, BoxBatch third, double[] scales) {
    int best = -1;
    double most = 0;
    for (int v = 0; v < region.size; v++) {
      double blur = 0;
      for (int i = 0, k = v; i < size; i++) {
        for (int j = 0; j <= i; j++, k += region.size) {
          blur += (third.upper(k, probe.rank) - third.lower(k, probe.rank)) * scales[i] * scales[j];
        }
      }
      if (blur * probe.box.width(v) > most && region.canSplit(probe.box, v)) {
        most = blur * probe.box.width(v);
        best = v;
      }
    }
    // Blur says nothing about the assumptions, or about how the Hessian truly varies.
    boolean trusted = best >= 0 && Double.isFinite(most) && probe.box.depth % 4 != 0;
    return trusted ? best : region.widest(probe.box, method.matters);
  }
}
