package dev.boxproof.relax.factor;

import dev.boxproof.claim.Curvature;
import dev.boxproof.interval.Interval;
import java.util.Optional;

/** The convex envelope of a curve over a bounded range, as the lines that support it. */
public final class Envelope {
  private static final int GRID = 128;

  /** The line {@code slope*t + intercept}. */
  public record Line(double slope, double intercept) {
    public double at(double t) {
      return slope * t + intercept;
    }
  }

  private final Curve curve;
  private final Interval range;
  private final boolean convex;
  private final double[] corners;
  private final double[] heights;
  private int count;

  public Envelope(Curve curve, Interval range) {
    this.curve = curve;
    this.range = range;
    this.convex = curve.has(Curvature.CONVEX, range);
    int steps = convex || curve.has(Curvature.CONCAVE, range) ? 1 : GRID;
    corners = new double[steps + 1];
    heights = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      addCorner(i == steps ? range.hi() : range.lo() + (range.hi() - range.lo()) / steps * i);
    }
  }

  /** Extends the lower hull of the sampled points, which only suggests slopes. */
  private void addCorner(double t) {
    double height = curve.estimate(t);
    if (!Double.isFinite(height) || (count > 0 && t <= corners[count - 1])) {
      return;
    }
    while (count >= 2
        && edge(count - 2) >= (height - heights[count - 1]) / (t - corners[count - 1])) {
      count--;
    }
    corners[count] = t;
    heights[count++] = height;
  }

  private double edge(int from) {
    return (heights[from + 1] - heights[from]) / (corners[from + 1] - corners[from]);
  }

  /** Whether one line is the whole envelope. */
  public boolean isSecant() {
    return !convex && count <= 2;
  }

  /** About the slope of the envelope at a point of the range, or NaN if that is not known. */
  public double estimateSlope(double t) {
    if (convex) {
      // An infinite slope at an end, as of a root at 0, gives way to one just inside.
      double slope = curve.estimateSlope(t);
      double middle = range.lo() / 2 + range.hi() / 2;
      return Double.isFinite(slope) ? slope : curve.estimateSlope(t + (middle - t) / 512);
    }
    int from = 0;
    while (from + 2 < count && corners[from + 1] < t) {
      from++;
    }
    return count < 2 ? Double.NaN : edge(from);
  }

  /** About where the envelope's line from one end of the range next touches the curve. */
  public double touchFrom(double end) {
    if (count < 3) {
      return end;
    }
    double corner = end == range.lo() ? corners[1] : corners[count - 2];
    double step = Math.copySign(range.width() / GRID, corner - end);
    double near = corner - step;
    double far = corner + step;
    if (Math.abs(corner - end) < 1.5 * Math.abs(step)) {
      return end;
    }
    // Before the contact the tangent passes above the end, and after it below.
    for (int i = 0; i < 40; i++) {
      double t = near / 2 + far / 2;
      if (curve.estimate(t) + curve.estimateSlope(t) * (end - t) > curve.estimate(end)) {
        near = t;
      } else {
        far = t;
      }
    }
    return near;
  }

  /** A line proved to lie under the curve, which about supports the envelope at the given point. */
  public Optional<Line> support(double near) {
    double t = Math.max(range.lo(), Math.min(range.hi(), near));
    double slope = estimateSlope(t);
    double intercept = Double.isFinite(slope) ? curve.intercept(slope, range, t) : Double.NaN;
    return Double.isFinite(intercept) ? Optional.of(new Line(slope, intercept)) : Optional.empty();
  }
}
