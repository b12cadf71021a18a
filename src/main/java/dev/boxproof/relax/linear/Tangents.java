package dev.boxproof.relax.linear;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tangent planes of a function that is known to be convex or concave on a box. */
public final class Tangents {
  /** How far toward the middle of the box to move from a kink or an infinite slope. */
  private static final double[] NUDGES = {0, 0x1p-40, 0x1p-20, 0x1p-8};

  private static final double GOLDEN = 0.6180339887498949;

  private final Expr function;
  private final List<Expr> variables;
  private final int[] columns;
  private final List<Expr> gradient;

  /** The variables that the function uses are among those given, which are the first columns. */
  public Tangents(Expr function, List<Expr> allVariables) {
    this.function = function;
    this.variables = function.variables();
    this.columns = variables.stream().mapToInt(allVariables::indexOf).toArray();
    this.gradient = new Derivatives().gradient(function, variables);
  }

  /**
   * For a convex function f, a cut whose left side less its bound lies under f on the outer box.
   *
   * @param inner a box on which the point of contact may be chosen
   */
  public Optional<Cut> cut(double[] near, Interval[] inner, Interval[] outer) {
    double[] point = new double[columns.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = near[columns[i]];
    }
    return at(point, inner).flatMap(plane -> plane.nonpositive(outer));
  }

  int[] columns() {
    return columns;
  }

  /** The plane at or very near a point, which gives a value for each of {@link #columns}. */
  Optional<Form> at(double[] near, Interval[] ranges) {
    Optional<Form> blurred = Optional.empty();
    for (double nudge : NUDGES) {
      Map<Expr, Interval> point = new HashMap<>();
      double[] x = new double[columns.length];
      for (int i = 0; i < x.length; i++) {
        Interval range = ranges[columns[i]];
        // Each variable moves by its own share, so as to leave any diagonal.
        double share = nudge * (0.5 + ((i + 1) * GOLDEN) % 1);
        double reach = range.isBounded() ? range.width() : 1;
        double from = clamp(near[i], range);
        x[i] = clamp(from + share * (from < range.midpoint() ? reach : -reach), range);
        if (!Double.isFinite(x[i])) {
          return Optional.empty();
        }
        point.put(variables.get(i), Interval.point(x[i]));
      }
      Optional<Form> plane = plane(new Enclosures(point), x);
      if (plane.isPresent() && isSharp(plane.get())) {
        return plane;
      }
      blurred = blurred.isPresent() ? blurred : plane;
    }
    return blurred;
  }

  private Optional<Form> plane(Enclosures there, double[] x) {
    List<Form> parts = new ArrayList<>(List.of(Form.of(there.of(function))));
    boolean smooth = there.isDefined(function);
    for (int i = 0; i < x.length; i++) {
      smooth &= there.isDefined(gradient.get(i)) && there.of(gradient.get(i)).isBounded();
      parts.add(Form.column(columns[i]).plus(-x[i]).times(there.of(gradient.get(i))));
    }
    return smooth ? Optional.of(Form.sum(parts)) : Optional.empty();
  }

  private static boolean isSharp(Form plane) {
    double width = 0;
    double size = plane.constant().magnitude();
    for (Interval slope : plane.terms().values()) {
      width = Math.max(width, slope.width());
      size = Math.max(size, slope.magnitude());
    }
    return width <= 1e-9 * size;
  }

  private static double clamp(double x, Interval range) {
    return Math.max(range.lo(), Math.min(range.hi(), x));
  }
}
