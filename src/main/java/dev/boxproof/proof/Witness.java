package dev.boxproof.proof;

import dev.boxproof.claim.Point;
import java.util.List;

/** A counterexample in exact numbers. Each point gives every declared variable. */
public record Witness(Kind kind, List<Point> points) {
  public Witness {
    points = List.copyOf(points);
    if (points.size() != kind.pointCount) {
      throw new IllegalArgumentException(
          "a " + kind.label + " witness has " + kind.pointCount + " points, not " + points.size());
    }
  }

  public static Witness of(Kind kind, Point... points) {
    return new Witness(kind, List.of(points));
  }

  /** How the points contradict the claim. */
  public enum Kind {
    /** One point that breaks the inequality. */
    VIOLATION("violation", 1),
    /** One point where an expression has no value. */
    UNDEFINED("undefined", 1),
    /**
     * Two points whose midpoint breaks the chord inequality; with no G given, whose midpoint is
     * worse than both ends.
     */
    CHORD("chord", 2),
    /** Two points whose values of f are in one order and of G(f) are not. */
    NOT_INCREASING("not-increasing", 2),
    /** Two points between which a denominator, or a tangent's cosine, changes sign. */
    POLE("pole", 2),
    /**
     * The lower and upper corners of a box that holds a point of the domain, and throughout which
     * the inequality is broken.
     */
    FEASIBLE_BOX("feasible-box", 2);

    private final String label;
    private final int pointCount;

    Kind(String label, int pointCount) {
      this.label = label;
      this.pointCount = pointCount;
    }

    /** The name in JSON and in certificates. */
    public String label() {
      return label;
    }

    int pointCount() {
      return pointCount;
    }
  }
}
