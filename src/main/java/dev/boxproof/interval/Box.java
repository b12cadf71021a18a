package dev.boxproof.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A nonempty range for each of some named variables. Points are arrays in the same order. */
public record Box(List<String> names, List<Interval> sides) {
  /** Throws {@link IllegalArgumentException} unless each name has one side, which is not empty. */
  public Box {
    names = List.copyOf(names);
    sides = List.copyOf(sides);
    if (names.size() != sides.size() || Set.copyOf(names).size() != names.size()) {
      throw new IllegalArgumentException("each of " + names + " needs exactly one side: " + sides);
    }
    if (sides.contains(Interval.EMPTY)) {
      throw new IllegalArgumentException(names.get(sides.indexOf(Interval.EMPTY)) + " is empty");
    }
  }

  /** The box of one variable; {@link #and} adds more. */
  public static Box of(String name, double lo, double hi) {
    return new Box(List.of(name), List.of(Interval.of(lo, hi)));
  }

  /** This box with one more variable. */
  public Box and(String name, double lo, double hi) {
    List<String> moreNames = new ArrayList<>(names);
    List<Interval> moreSides = new ArrayList<>(sides);
    moreNames.add(name);
    moreSides.add(Interval.of(lo, hi));
    return new Box(moreNames, moreSides);
  }

  public int dimension() {
    return sides.size();
  }

  public Interval side(int index) {
    return sides.get(index);
  }

  /** Throws {@link IllegalArgumentException} if no variable has this name. */
  public Interval side(String name) {
    if (!names.contains(name)) {
      throw new IllegalArgumentException(name + " is not among " + names);
    }
    return sides.get(names.indexOf(name));
  }

  public boolean contains(double[] point) {
    return point.length == dimension()
        && IntStream.range(0, point.length).allMatch(i -> side(i).contains(point[i]));
  }

  /** Text such as {@code x in [0, 1], y in [-2, 0.5]}, with the ends rounded outward. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < dimension(); i++) {
      text.add(names.get(i) + " in " + side(i));
    }
    return text.toString();
  }
}
