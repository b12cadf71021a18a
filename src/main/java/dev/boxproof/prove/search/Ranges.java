package dev.boxproof.prove.search;

import dev.boxproof.interval.Round;
import java.util.Arrays;

/** A vector of intervals as two arrays, for scratch work that allocates nothing. */
final class Ranges {
  final double[] lower;
  final double[] upper;

  Ranges(int size) {
    lower = new double[size];
    upper = new double[size];
  }

  void clear() {
    Arrays.fill(lower, 0);
    Arrays.fill(upper, 0);
  }

  /** Adds a multiple of a lane's output to one entry. */
  void add(int index, double weight, BoxBatch lanes, int output, int lane) {
    double lo = lanes.lower(output, lane);
    double hi = lanes.upper(output, lane);
    if (weight != 1) {
      double least = Round.mulDown(weight, weight > 0 ? lo : hi);
      hi = Round.mulUp(weight, weight > 0 ? hi : lo);
      lo = least;
    }
    lower[index] = lower[index] == 0 ? lo : Round.addDown(lower[index], lo);
    upper[index] = upper[index] == 0 ? hi : Round.addUp(upper[index], hi);
  }

  /** Sets these to the box's offsets from a point. */
  void setOffsets(Box box, double[] from) {
    for (int i = 0; i < lower.length; i++) {
      lower[i] = Round.subDown(box.lower[i], from[i]);
      upper[i] = Round.subUp(box.upper[i], from[i]);
    }
  }

  double middle(int index) {
    return lower[index] / 2 + upper[index] / 2;
  }

  double width(int index) {
    return upper[index] - lower[index];
  }

  double magnitude(int index) {
    return Math.max(-lower[index], upper[index]);
  }

  /** A lower bound of the products of [a, b] and [c, d]. */
  static double leastProduct(double a, double b, double c, double d) {
    if (c >= 0) {
      return Round.mulDown(a, a >= 0 ? c : d);
    }
    if (d <= 0) {
      return Round.mulDown(b, b >= 0 ? c : d);
    }
    return Math.min(Round.mulDown(a, d), Round.mulDown(b, c));
  }

  /** An upper bound of the products of [a, b] and [c, d]. */
  static double greatestProduct(double a, double b, double c, double d) {
    return -leastProduct(-b, -a, c, d);
  }
}
