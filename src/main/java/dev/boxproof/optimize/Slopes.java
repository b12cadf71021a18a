package dev.boxproof.optimize;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The partial derivatives of a formulation's functions, and the bound that they give. */
final class Slopes {
  /** The derivative by the variable of the given index. */
  record Slope(int variable, Expr expr) {}

  private final Formulation problem;
  private final List<List<Slope>> gradients = new ArrayList<>();

  Slopes(Formulation problem) {
    this.problem = problem;
    Map<Expr, Integer> indices = new HashMap<>();
    problem.variables.forEach(variable -> indices.put(variable, indices.size()));
    Derivatives calculus = new Derivatives();
    for (Expr function : problem.functions) {
      List<Slope> gradient = new ArrayList<>();
      calculus
          .sparseGradient(function)
          .forEach((by, e) -> gradient.add(new Slope(Objects.requireNonNull(indices.get(by)), e)));
      gradients.add(gradient);
    }
  }

  List<Slope> of(int function) {
    return gradients.get(function);
  }

  /** A lower bound of the cost on a box by the mean value theorem, or -infinity. */
  double meanValueBound(Interval[] box, Enclosures onBox) {
    Interval[] centre = new Interval[box.length];
    Arrays.setAll(centre, i -> Interval.point(box[i].midpoint()));
    Interval change = Interval.ZERO;
    boolean smooth = onBox.isDefined(problem.cost);
    for (Slope slope : of(problem.costIndex())) {
      int i = slope.variable();
      smooth &= onBox.isDefined(slope.expr());
      change = change.add(onBox.of(slope.expr()).multiply(box[i].subtract(centre[i])));
    }
    return smooth
        ? problem.enclosures(centre).of(problem.cost).add(change).lo()
        : Double.NEGATIVE_INFINITY;
  }
}
