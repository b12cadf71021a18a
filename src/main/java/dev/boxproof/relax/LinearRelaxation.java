package dev.boxproof.relax;

import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Support;
import dev.boxproof.relax.linear.Lifting;
import dev.boxproof.relax.linear.OuterApproximation;
import java.util.List;
import java.util.Optional;

/**
 * A relaxation for a solver: built once, and re-bounded for each box without the prover. Its ranges
 * and planes hold at every point of the box where the function has a value. Threads may share it.
 */
public final class LinearRelaxation {
  private final Lifting lifting;
  private final int size;

  private LinearRelaxation(Lifting lifting, int size) {
    this.lifting = lifting;
    this.size = size;
  }

  /** Decomposes f over the domain's box, and has the transformations of its parts proved there. */
  public static LinearRelaxation of(Expr f, Domain root, Options options) {
    List<Interval> sides = root.variables().stream().map(Support::range).toList();
    double[] lower = sides.stream().mapToDouble(Interval::lo).toArray();
    double[] upper = sides.stream().mapToDouble(Interval::hi).toArray();
    Relaxation.requireBox(f, root);
    return new LinearRelaxation(
        Lifting.of(root.symbols(), lower, upper, List.of(f), true, options), sides.size());
  }

  /**
   * The relaxation on a part of the root box, given by its bounds in the order of the variables.
   *
   * @throws IllegalArgumentException if the part is empty or reaches outside the root box
   */
  public Node on(double[] lower, double[] upper) {
    requireSize(lower);
    requireSize(upper);
    return new Node(lifting.on(lower, upper));
  }

  private void requireSize(double[] values) {
    if (values.length != size) {
      throw new IllegalArgumentException(size + " values are needed, not " + values.length);
    }
  }

  /** The relaxation on one box. */
  public final class Node {
    private final OuterApproximation approximation;

    private Node(OuterApproximation approximation) {
      this.approximation = approximation;
    }

    /** Encloses the function's values. */
    public Interval range() {
      int column = lifting.column(0);
      return approximation.isEmpty()
          ? Interval.EMPTY
          : Interval.of(approximation.lower(column), approximation.upper(column));
    }

    /** A plane under the function, as high at the point as the relaxation allows, if any is. */
    public Optional<Plane> under(double... point) {
      return plane(Curvature.CONVEX, point);
    }

    /** A plane over the function, as low at the point as the relaxation allows, if any is. */
    public Optional<Plane> over(double... point) {
      return plane(Curvature.CONCAVE, point);
    }

    private Optional<Plane> plane(Curvature side, double[] point) {
      requireSize(point);
      return approximation
          .project(lifting.column(0), side, point)
          .map(cut -> Plane.of(cut, size, side));
    }
  }
}
