package dev.boxproof.relax.linear;

import dev.boxproof.interval.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An affine function of the columns. What is said of it holds, at each point, for some coefficients
 * within its intervals.
 */
record Form(SortedMap<Integer, Interval> terms, Interval constant) {
  static Form of(Interval constant) {
    return new Form(new TreeMap<>(), constant);
  }

  static Form column(int index) {
    return new Form(new TreeMap<>(Map.of(index, Interval.ONE)), Interval.ZERO);
  }

  static Form sum(List<Form> forms) {
    SortedMap<Integer, Interval> terms = new TreeMap<>();
    Interval constant = Interval.ZERO;
    for (Form form : forms) {
      constant = constant.add(form.constant);
      for (Map.Entry<Integer, Interval> term : form.terms.entrySet()) {
        terms.merge(term.getKey(), term.getValue(), Interval::add);
      }
    }
    return new Form(terms, constant);
  }

  Form plus(Form other) {
    return sum(List.of(this, other));
  }

  Form minus(Form other) {
    return plus(other.times(-1));
  }

  Form plus(double shift) {
    return new Form(terms, constant.add(Interval.point(shift)));
  }

  Form times(double factor) {
    return times(Interval.point(factor));
  }

  Form times(Interval factor) {
    SortedMap<Integer, Interval> scaled = new TreeMap<>(terms);
    scaled.replaceAll((column, coefficient) -> coefficient.multiply(factor));
    return new Form(scaled, constant.multiply(factor));
  }

  Interval range(Interval[] columns) {
    Interval range = constant;
    for (Map.Entry<Integer, Interval> term : terms.entrySet()) {
      range = range.add(term.getValue().multiply(columns[term.getKey()]));
    }
    return range;
  }

  double estimate(double[] z) {
    double value = constant.midpoint();
    for (Map.Entry<Integer, Interval> term : terms.entrySet()) {
      value += term.getValue().midpoint() * z[term.getKey()];
    }
    return value;
  }

  /**
   * A cut whose left side less its bound is at most this form, so that it holds wherever the form
   * is at most 0. Rounding errors move into the bound.
   */
  Optional<Cut> nonpositive(Interval[] ranges) {
    int[] columns = new int[terms.size()];
    double[] coefficients = new double[terms.size()];
    Interval bound = constant.negate();
    int count = 0;
    for (Map.Entry<Integer, Interval> term : terms.entrySet()) {
      Interval range = ranges[term.getKey()];
      Interval exact = term.getValue();
      if (exact.isEmpty() || !exact.isBounded()) {
        return Optional.empty();
      }
      // On a half-line, only one end of the coefficient has a bounded error.
      double chosen =
          range.isBounded()
              ? exact.midpoint()
              : range.hi() == Double.POSITIVE_INFINITY ? exact.lo() : exact.hi();
      bound = bound.add(Interval.point(chosen).subtract(exact).multiply(range));
      if (chosen != 0) {
        columns[count] = term.getKey();
        coefficients[count++] = chosen;
      }
    }
    return Double.isFinite(bound.hi())
        ? Optional.of(
            new Cut(Arrays.copyOf(columns, count), Arrays.copyOf(coefficients, count), bound.hi()))
        : Optional.empty();
  }
}
