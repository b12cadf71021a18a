package dev.boxproof.model;

import dev.boxproof.claim.Point;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers what a solution file says, and refuses what does not fit the model. */
final class SolutionBuilder {
  /** Solvers write their infinity as a number of at least this size. */
  private static final double SOLVERS_INFINITY = 1e20;

  private static final int LONGEST_MESSAGE = 300;

  private static final Pattern STATED_OBJECTIVE =
      Pattern.compile(
          "(?i)(?<!dual |relaxed |relaxation )\\bobjective(?: value)? ?[=:]? ?"
              + "((?>[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?))(?![\\w:]|,\\d)");

  private final SourceFile file;
  private final Model model;
  private final @Nullable Rational[] values;
  private final List<String> notes = new ArrayList<>();
  private boolean hasPoint;
  private Solution.Status status = Solution.Status.UNSTATED;
  private String message = "";
  private Optional<Rational> objective = Optional.empty();
  private Optional<Rational> bound = Optional.empty();
  private int objectiveIndex;

  SolutionBuilder(SourceFile file, Model model) {
    this.file = file;
    this.model = model;
    this.values = new Rational[model.variables().size()];
  }

  Model model() {
    return model;
  }

  /** Takes the solver's words, and the status that they suggest. */
  void message(String words) {
    String line = Cursor.printable(words).strip().replaceAll(" +", " ");
    message = line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    String lower = message.toLowerCase(Locale.ROOT);
    if (lower.contains("infeasible") != lower.contains("unbounded")) {
      status = lower.contains("unbounded") ? Solution.Status.UNBOUNDED : Solution.Status.INFEASIBLE;
    } else if (lower.contains("limit") || lower.contains("interrupt")) {
      status = Solution.Status.STOPPED;
    } else if (lower.contains("optimal")) {
      status = Solution.Status.OPTIMAL;
    }
  }

  void status(Solution.Status stated) {
    status = stated;
  }

  void objective(double value) {
    objective = unlessInfinite(value);
  }

  /** Takes the value from words such as "objective 17.01" or "Objective value = 17.01". */
  void objectiveFrom(String words) {
    Matcher stated = STATED_OBJECTIVE.matcher(words);
    if (stated.find()) {
      objective(Doubles.parseOrNaN(stated.group(1)));
    }
  }

  void bound(double value) {
    bound = unlessInfinite(value);
  }

  private static Optional<Rational> unlessInfinite(double value) {
    return Math.abs(value) < SOLVERS_INFINITY
        ? Optional.of(Rational.ofDouble(value))
        : Optional.empty();
  }

  void objectiveIndex(int index, Cursor at) {
    if (index < -1 || index >= Math.max(1, model.objectives().size())) {
      throw at.error(
          misfit("it is for objective " + index + ", counted from 0, which the model lacks"));
    }
    objectiveIndex = index;
  }

  int objectiveIndex() {
    return objectiveIndex;
  }

  void note(String note) {
    notes.add(note);
  }

  /** The index of the variable that a file names. */
  int indexOf(String label, Cursor at) {
    int index = model.names().indexOf(label);
    if (index == Names.AMBIGUOUS) {
      throw at.error("several variables of the model are called " + Cursor.quote(label));
    }
    if (index == Names.UNKNOWN) {
      throw at.error(misnamed("the model has no variable " + Cursor.quote(label)));
    }
    return index;
  }

  String misnamed(String how) {
    return model.names().isLabelled()
        ? misfit(how)
        : misfit(how) + " (without a .col file beside it, the model's names are x0, x1 and so on)";
  }

  void requireSize(String things, int found, int expected, Cursor at) {
    if (found != expected) {
      throw at.error(misfit("it has " + found + " " + things + ", but the model has " + expected));
    }
  }

  String misfit(String how) {
    return "this solution does not fit " + model.source() + ": " + how;
  }

  void value(int index, double value, Cursor at) {
    if (!Double.isFinite(value)) {
      throw at.error(
          "the value of " + model.names().get(index) + " is " + value + ", not a real number");
    }
    if (values[index] != null) {
      throw at.error(model.names().get(index) + " is given twice");
    }
    values[index] = Rational.ofDouble(value);
    hasPoint = true;
  }

  /** Completes the point, for a format that leaves out zeros. */
  void omittedAreZero() {
    hasPoint = true;
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null) {
        values[i] = Rational.ZERO;
      }
    }
  }

  Solution build() {
    Optional<Point> point = hasPoint ? Optional.of(point()) : Optional.empty();
    return new Solution(
        file.name(), status, message, point, objective, bound, objectiveIndex, notes);
  }

  private Point point() {
    Map<String, Rational> coordinates = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Rational value = values[i];
      String name = model.names().get(i);
      if (value == null) {
        throw file.error(
            misnamed("it gives no value for " + name + "; list every variable, zeros too"));
      }
      coordinates.put(name, value);
    }
    return new Point(coordinates);
  }
}
