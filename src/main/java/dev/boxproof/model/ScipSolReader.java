package dev.boxproof.model;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads SCIP's solution files: a status, the objective value, and the nonzero variables. */
final class ScipSolReader {
  private static final String STATUS = "solution status:";
  private static final String OBJECTIVE = "objective value:";
  private static final String NO_SOLUTION = "no solution available";
  private static final String COEFFICIENT = "(obj:";

  /** What SCIP adds to a model to make its objective linear. */
  private static final Set<String> OWN_VARIABLES =
      Set.of("nlobjvar", "objconstvar", "objconstant", "quadobjvar");

  /** For want of names, SCIP numbers variables from 0 after a letter for their type. */
  private static final Pattern NUMBERED = Pattern.compile("([xbi])(\\d{1,9})");

  private ScipSolReader() {}

  static boolean recognises(String text) {
    String start = text.stripLeading();
    return start.startsWith(STATUS)
        || start.startsWith(OBJECTIVE)
        || start.startsWith(NO_SOLUTION)
        || text.contains(COEFFICIENT);
  }

  static void read(Lines lines, SolutionBuilder solution) {
    boolean hasPoint = false;
    boolean deniesPoint = false;
    while (lines.advanceToWord()) {
      String line = lines.rest().strip();
      if (line.startsWith(STATUS)) {
        solution.message(line.substring(STATUS.length()));
      } else if (line.startsWith(NO_SOLUTION)) {
        deniesPoint = true;
      } else {
        if (!line.endsWith(")")) {
          lines.requireLineEnd();
        }
        if (line.startsWith(OBJECTIVE)) {
          solution.objective(Doubles.parse(line.substring(OBJECTIVE.length()).strip(), lines));
        } else {
          readValue(line, lines, solution);
        }
        hasPoint = true;
      }
    }
    if (hasPoint == deniesPoint) {
      throw lines.error(
          "expected either a point or '" + NO_SOLUTION + "': the file is truncated or damaged");
    }
    if (hasPoint) {
      solution.omittedAreZero();
    }
  }

  private static void readValue(String line, Cursor at, SolutionBuilder solution) {
    int coefficient = line.lastIndexOf(COEFFICIENT);
    String pair = coefficient < 0 ? line : line.substring(0, coefficient).strip();
    int gap = Math.max(pair.lastIndexOf(' '), pair.lastIndexOf('\t'));
    if (gap < 0) {
      throw at.error("expected a name and a value, found " + Cursor.quote(line));
    }
    String label = pair.substring(0, gap).strip();
    if (!OWN_VARIABLES.contains(label)
        || solution.model().names().indexOf(label) != Names.UNKNOWN) {
      solution.value(indexOf(label, at, solution), Doubles.parse(pair.substring(gap + 1), at), at);
    }
  }

  private static int indexOf(String label, Cursor at, SolutionBuilder solution) {
    Model model = solution.model();
    Matcher numbered = NUMBERED.matcher(label);
    if (model.names().isLabelled() || !numbered.matches()) {
      return solution.indexOf(label, at);
    }
    int index = Integer.parseInt(numbered.group(2));
    boolean integer = !numbered.group(1).equals("x");
    if (index >= model.variables().size() || model.variables().get(index).integer() != integer) {
      throw at.error(
          solution.misfit(
              "its variable "
                  + index
                  + " is missing or is not of the type of "
                  + label
                  + "; if SCIP had a .col file, put it beside the model"));
    }
    return index;
  }
}
