package dev.boxproof.report;

import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Says briefly where a feasible point lies, whether it is known exactly or by a tiny box. */
final class LocationText {
  private static final int SHOWN_COORDINATES = 12;
  private static final int LONGEST_EXACT = 10;
  private static final int DIGITS = 8;

  private LocationText() {}

  /** Such as {@code x = 1/3, y = 1.4142135...}. */
  static String of(Witness witness) {
    List<Point> corners = witness.points();
    Point lower = corners.get(0);
    Point upper = corners.get(corners.size() - 1);
    StringJoiner text = new StringJoiner(", ");
    lower.coordinates().keySet().stream()
        .limit(SHOWN_COORDINATES)
        .forEach(name -> text.add(name + coordinate(lower.get(name), upper.get(name))));
    int hidden = lower.coordinates().size() - SHOWN_COORDINATES;
    return text + (hidden > 0 ? " (--json gives " + hidden + " more coordinates)" : "");
  }

  private static String coordinate(Rational lower, Rational upper) {
    String exact = lower.toString();
    String text =
        lower.equals(upper) && exact.length() <= LONGEST_EXACT
            ? exact
            : new Enclosure(lower, upper).toValueString(DIGITS);
    return (text.startsWith("[") ? " in " : " = ") + text;
  }

  /** The largest difference in a coordinate between a point and any corner of a witness. */
  static Rational distance(Witness witness, Point point) {
    Rational distance = Rational.ZERO;
    for (Point corner : witness.points()) {
      for (Map.Entry<String, Rational> x : corner.coordinates().entrySet()) {
        distance = distance.max(x.getValue().subtract(point.get(x.getKey())).abs());
      }
    }
    return distance;
  }
}
