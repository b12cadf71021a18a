package dev.boxproof.optimize;

import dev.boxproof.enclose.Estimator;
import dev.boxproof.interval.Interval;
import dev.boxproof.optimize.LinearProgram.Guess;
import dev.boxproof.prove.Options;
import dev.boxproof.relax.linear.Cut;
import dev.boxproof.relax.linear.Lifting;
import dev.boxproof.relax.linear.OuterApproximation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Bounds nodes by linear outer approximations, refined by rounds of cuts. Threads may share it. */
final class LinearBounding {
  private static final int MAX_ROUNDS = 12;

  /** Another round follows one that closes this share of what is left to the target. */
  private static final double WORTHWHILE = 0.05;

  private final Formulation problem;
  private final Lifting lifting;
  private final Estimator functions;

  LinearBounding(Formulation problem, Interval[] root, boolean transforms, Options options) {
    this.problem = problem;
    lifting =
        Lifting.of(
            problem.variables, lower(root), upper(root), problem.functions, transforms, options);
    functions = Estimator.compile(problem.variables, problem.functions);
  }

  /** The boxes that the proofs behind the transformation cuts cost. */
  long setupBoxes() {
    return lifting.boxes();
  }

  /**
   * Raises a node's bound, shrinks its box by the reduced costs, and sets its focus and blame.
   *
   * @param target a bound that is high enough
   */
  void bound(Node node, double cutoff, double target) {
    OuterApproximation outer = lifting.on(lower(node.box), upper(node.box), node.known::of);
    node.boxes += outer.boxes();
    Optional<Interval[]> feasible = columnRanges(outer, node);
    if (feasible.isEmpty()) {
      node.discard();
      return;
    }
    Interval[] ranges = feasible.get();
    int cost = lifting.column(problem.costIndex());
    node.raise(ranges[cost].lo());
    LinearProgram program = new LinearProgram(ranges);
    List<Cut> cuts = outer.cuts();
    double last = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS && node.bound < target; round++) {
      Optional<Guess> guess = program.minimize(cuts, cost, 1);
      if (guess.isEmpty()) {
        return;
      }
      double[] multipliers = guess.get().multipliers();
      SafeBound safe = new SafeBound(ranges, cuts, multipliers, cost, 1);
      node.raise(safe.value());
      if (new SafeBound(ranges, cuts, multipliers, cost, 0).value() > 0) {
        node.discard();
        return;
      }
      learn(node, safe, guess.get().point(), cutoff);
      double left = Double.isFinite(target) ? target - safe.value() : Math.abs(safe.value());
      if (round > 0 && !(safe.value() - last > WORTHWHILE * left)) {
        return;
      }
      last = safe.value();
      List<Cut> violated = outer.separate(guess.get().point());
      if (violated.isEmpty()) {
        return;
      }
      cuts = new ArrayList<>(cuts);
      cuts.addAll(violated);
    }
  }

  private Optional<Interval[]> columnRanges(OuterApproximation outer, Node node) {
    if (outer.isEmpty()) {
      return Optional.empty();
    }
    Interval[] ranges = new Interval[lifting.columns()];
    Arrays.setAll(ranges, j -> Interval.of(outer.lower(j), outer.upper(j)));
    for (int k = 0; k < problem.functions.size(); k++) {
      int column = lifting.column(k);
      ranges[column] = ranges[column].intersect(node.known.of(problem.functions.get(k)));
      if (ranges[column].isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(ranges);
  }

  private void learn(Node node, SafeBound safe, double[] z, double cutoff) {
    for (int i = 0; i < node.box.length; i++) {
      Interval narrowed = node.box[i].intersect(safe.narrow(i, cutoff));
      if (narrowed.isEmpty()) {
        node.discard();
        return;
      }
      node.box[i] = narrowed;
      node.focus[i] = z[i];
    }
    // A function is blamed by its price times the error that the relaxation makes in it.
    double[] values = new double[node.blame.length];
    functions.copy().evaluate(node.focus, values);
    for (int k = 0; k < values.length; k++) {
      int column = lifting.column(k);
      double price = k == problem.costIndex() ? 1 : safe.estimatePrice(column);
      node.blame[k] = price * Math.abs(values[k] - z[column]);
    }
  }

  private static double[] lower(Interval[] box) {
    return Arrays.stream(box).mapToDouble(Interval::lo).toArray();
  }

  private static double[] upper(Interval[] box) {
    return Arrays.stream(box).mapToDouble(Interval::hi).toArray();
  }
}
