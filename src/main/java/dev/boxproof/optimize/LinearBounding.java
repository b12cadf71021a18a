package dev.boxproof.optimize;

import dev.boxproof.enclose.Estimator;
import dev.boxproof.interval.Interval;
import dev.boxproof.optimize.LinearProgram.Guess;
import dev.boxproof.prove.Budget;
import dev.boxproof.relax.linear.Cut;
import dev.boxproof.relax.linear.Lifting;
import dev.boxproof.relax.linear.OuterApproximation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Bounds nodes by linear outer approximations, refined by rounds of cuts. Threads may share it. */
final class LinearBounding {
  private static final int MAX_ROUNDS = 30;

  /** Another round follows one that closes this share of what is left to the target. */
  private static final double WORTHWHILE = 0.05;

  /** The most variables for which two programmes each are affordable. */
  private static final int MAX_PROBED = 40;

  /** The share of the time that proving transformations may take. */
  private static final double SETUP_SHARE = 0.2;

  private final Formulation problem;
  private final BooleanSupplier stop;
  private final Lifting lifting;
  private final Estimator functions;

  LinearBounding(Formulation problem, Interval[] root, boolean transforms, Budget budget) {
    this.problem = problem;
    stop = budget::isSpent;
    lifting =
        Lifting.of(
            problem.variables,
            lower(root),
            upper(root),
            problem.functions,
            transforms,
            budget.part(SETUP_SHARE));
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
   * @param thorough whether to add more cuts, and then to minimise and maximise each variable
   */
  void bound(Node node, double cutoff, double target, boolean thorough) {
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
    lifting.meanings().forEach((column, part) -> node.known.restrict(part, ranges[column]));
    LinearProgram program = new LinearProgram(ranges);
    List<Cut> cuts = new ArrayList<>(outer.cuts());
    double last = Double.NEGATIVE_INFINITY;
    for (int round = 0;
        round < MAX_ROUNDS && node.bound < target && !stop.getAsBoolean();
        round++) {
      Optional<Guess> guess = program.minimize(cuts, cost, 1);
      node.programs++;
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
      boolean stalled = !(safe.value() - last > (thorough ? WORTHWHILE / 10 : WORTHWHILE) * left);
      last = safe.value();
      if ((round > 0 && stalled) || !cuts.addAll(outer.separate(guess.get().point()))) {
        break;
      }
    }
    if (thorough && node.box.length <= MAX_PROBED) {
      for (int i = 0; i < node.box.length && node.bound < target && !stop.getAsBoolean(); i++) {
        probe(node, i, program, ranges, cuts, outer);
      }
    }
  }

  /** Narrows a variable to its range in the relaxation, in which the cost is within the cutoff. */
  private void probe(
      Node node,
      int variable,
      LinearProgram program,
      Interval[] ranges,
      List<Cut> cuts,
      OuterApproximation outer) {
    for (int sign = -1; sign <= 1 && node.box[variable].width() > 0; sign += 2) {
      Optional<Guess> guess = program.minimize(cuts, variable, sign);
      node.programs++;
      if (guess.isPresent()) {
        double least =
            new SafeBound(ranges, cuts, guess.get().multipliers(), variable, sign).value();
        Interval beyond = Interval.of(least, Double.POSITIVE_INFINITY);
        node.restrict(variable, sign > 0 ? beyond : beyond.negate());
        cuts.addAll(outer.separate(guess.get().point()));
      }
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
      node.restrict(i, safe.narrow(i, cutoff));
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
