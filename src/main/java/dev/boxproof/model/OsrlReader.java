package dev.boxproof.model;

/** Reads the first solution of an OSrL file, with the bounds that SHOT adds to it. */
final class OsrlReader {
  private final Xml xml;
  private final SolutionBuilder solution;
  private String solver = "";
  private double primalBound = Double.NaN;

  private OsrlReader(Xml xml, SolutionBuilder solution) {
    this.xml = xml;
    this.solution = solution;
  }

  static void read(SourceFile file, SolutionBuilder solution) {
    new OsrlReader(Xml.open(file, "osrl", "an OSrL result"), solution).read();
  }

  private void read() {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "general" -> readGeneral();
        case "optimization" -> readOptimization();
        case "resultData" -> readChildren("optimization", this::readOptimization);
        default -> xml.skip();
      }
    }
    xml.leave();
    // SHOT gives this with all its digits, and the same value in <obj> with six decimals.
    if (!Double.isNaN(primalBound)) {
      solution.objective(primalBound);
    }
  }

  /** Has the children of one name read, and skips the others. */
  private void readChildren(String name, Runnable reader) {
    while (xml.nextChild()) {
      if (xml.name().equals(name)) {
        reader.run();
      } else {
        xml.skip();
      }
    }
  }

  private void readGeneral() {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "solverInvoked" -> solver = xml.text() + ": ";
        case "otherResults" -> readChildren("other", this::readOther);
        default -> xml.skip();
      }
    }
  }

  private void readOther() {
    String name = xml.attribute("name", "");
    if (name.equals("DualObjectiveBound")) {
      solution.bound(Doubles.parse(xml.attribute("value"), xml));
    } else if (name.equals("PrimalObjectiveBound")) {
      primalBound = Doubles.parse(xml.attribute("value"), xml);
    }
    xml.skip();
  }

  private void readOptimization() {
    if (xml.has("numberOfVariables")) {
      int expected = solution.model().variables().size();
      solution.requireSize("variables", xml.integer("numberOfVariables"), expected, xml);
    }
    int solutions = 0;
    while (xml.nextChild()) {
      if (xml.name().equals("solution") && solutions++ == 0) {
        readSolution();
      } else {
        xml.skip();
      }
    }
    if (solutions > 1) {
      solution.note("The file holds " + solutions + " solutions; only the first is audited.");
    }
  }

  private void readSolution() {
    if (xml.has("targetObjectiveIdx")) {
      solution.objectiveIndex(-1 - xml.integer("targetObjectiveIdx"), xml);
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "status" -> readStatus();
        case "variables" -> readChildren("values", this::readValues);
        case "objectives" -> readChildren("values", this::readObjectiveValue);
        default -> xml.skip();
      }
    }
  }

  private void readStatus() {
    String type = xml.attribute("type");
    solution.message(solver + type);
    solution.status(
        switch (type) {
          case "globallyOptimal", "locallyOptimal", "optimal" -> Solution.Status.OPTIMAL;
          case "infeasible" -> Solution.Status.INFEASIBLE;
          case "unbounded" -> Solution.Status.UNBOUNDED;
          default -> Solution.Status.STOPPED;
        });
    xml.skip();
  }

  /** Values are matched by name where both files have names, since solvers reorder variables. */
  private void readValues() {
    Model model = solution.model();
    int declared = xml.declared("numberOfVar");
    int found = 0;
    boolean sixDecimals = true;
    for (; xml.nextChild("var"); found++) {
      String label = xml.attribute("name", "");
      int index =
          model.names().isLabelled() && !label.isEmpty()
              ? solution.indexOf(label, xml)
              : xml.index("idx", "variable", model.variables().size());
      String text = xml.text();
      sixDecimals &= text.matches("-?\\d+\\.\\d{6}");
      solution.value(index, Doubles.parse(text, xml), xml);
    }
    xml.requireCount("values", declared, found);
    if (found > 0 || declared == 0) {
      solution.omittedAreZero();
    }
    if (found > 0 && sixDecimals) {
      solution.note(
          "The file rounds every value to six decimals, so the solver's own point may be better"
              + " than the one audited.");
    }
  }

  /** Only the value of the objective that was optimised is a statement to audit. */
  private void readObjectiveValue() {
    while (xml.nextChild("obj")) {
      boolean optimised = !xml.has("idx") || -1 - xml.integer("idx") == solution.objectiveIndex();
      double value = Doubles.parse(xml.text(), xml);
      if (optimised) {
        solution.objective(value);
      }
    }
  }
}
