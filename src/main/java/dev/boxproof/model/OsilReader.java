package dev.boxproof.model;

import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads OSiL, after the schemas of COIN-OR's Optimization Services. */
final class OsilReader {
  /** With {@code mult}, a few bytes can stand for any number of entries. */
  private static final int MAX_DECLARATIONS = 1_000_000;

  private static final int MAX_COEFFICIENTS = 10_000_000;

  private record Column(String label, Range range, String type) {}

  private record RowHead(String label, Range range, double constant) {}

  private record ObjectiveHead(Objective.Sense sense, List<Expr> terms) {}

  private final Xml xml;
  private Names names = Names.numbered(0);
  private List<Column> columns = List.of();
  private List<RowHead> rowHeads = List.of();
  private final List<List<Expr>> rowTerms = new ArrayList<>();
  private final List<Objective.Sense> senses = new ArrayList<>();
  private final List<List<Expr>> objectiveTerms = new ArrayList<>();

  private OsilReader(Xml xml) {
    this.xml = xml;
  }

  static Model read(SourceFile file) {
    Xml xml = Xml.open(file, "osil", "an OSiL model");
    Model model = null;
    while (xml.nextChild()) {
      if (xml.name().equals("instanceHeader")) {
        xml.skip();
      } else if (xml.name().equals("instanceData") && model == null) {
        model = new OsilReader(xml).readInstance(file.name());
      } else {
        throw xml.unsupported();
      }
    }
    xml.leave();
    if (model == null) {
      throw file.error("the file has no <instanceData>");
    }
    return model;
  }

  private Model readInstance(String source) {
    Set<String> seen = new HashSet<>();
    while (xml.nextChild()) {
      if (!seen.add(xml.name())) {
        throw xml.error("<" + xml.name() + "> occurs twice");
      }
      switch (xml.name()) {
        case "variables" -> readVariables();
        case "objectives" -> readObjectives();
        case "constraints" -> readConstraints();
        case "linearConstraintCoefficients" -> readMatrix();
        case "quadraticCoefficients" -> readQuadraticTerms();
        case "nonlinearExpressions" -> readNonlinearTerms();
        default -> throw xml.unsupported();
      }
    }
    return assemble(source);
  }

  /** Reads the children of one name, each as often as its {@code mult} says. */
  private <T> List<T> readDeclarations(String child, String countAttribute, Supplier<T> reader) {
    String things = xml.name();
    int declared = xml.declared(countAttribute);
    List<List<T>> runs = new ArrayList<>();
    long count = 0;
    while (xml.nextChild(child)) {
      int times = xml.multiplicity();
      runs.add(Collections.nCopies(times, reader.get()));
      count += times;
    }
    xml.requireCount(things, declared, count);
    requireAtMost(MAX_DECLARATIONS, things, count);
    return runs.stream().flatMap(List::stream).toList();
  }

  private void requireAtMost(int limit, String things, long count) {
    if (count > limit) {
      throw xml.error(count + " " + things + " are past the limit of " + limit);
    }
  }

  private void readVariables() {
    columns = readDeclarations("var", "numberOfVariables", this::readColumn);
    names = Names.of(columns.stream().map(Column::label).toList());
  }

  private Column readColumn() {
    String type = xml.attribute("type", "C");
    if (!List.of("C", "B", "I", "D", "J").contains(type)) {
      throw xml.error("variables of type " + Cursor.quote(type) + " are not supported");
    }
    Range range = readRange(0);
    if (type.equals("B")) {
      range = new Range(Math.max(range.lower(), 0), Math.min(range.upper(), 1));
    }
    Column column = new Column(xml.attribute("name", ""), range, type);
    xml.leave();
    return column;
  }

  private Range readRange(double defaultLower) {
    return Range.of(
        xml.number("lb", defaultLower), xml.number("ub", Double.POSITIVE_INFINITY), xml);
  }

  private void readObjectives() {
    long coefficients = 0;
    for (ObjectiveHead head : readDeclarations("obj", "numberOfObjectives", this::readObjective)) {
      coefficients += head.terms().size();
      requireAtMost(MAX_COEFFICIENTS, "objective coefficients", coefficients);
      senses.add(head.sense());
      objectiveTerms.add(new ArrayList<>(head.terms()));
    }
  }

  private ObjectiveHead readObjective() {
    String direction = xml.attribute("maxOrMin", "min");
    Objective.Sense sense =
        switch (direction) {
          case "min" -> Objective.Sense.MINIMIZE;
          case "max" -> Objective.Sense.MAXIMIZE;
          default -> throw xml.error("maxOrMin is min or max, not " + Cursor.quote(direction));
        };
    Expr constant = Doubles.exact(xml.finite("constant", 0));
    int declared = xml.declared("numberOfObjCoef");
    List<Expr> terms = new ArrayList<>();
    while (xml.nextChild("coef")) {
      Expr variable = variable("idx");
      terms.add(Doubles.exact(Doubles.parseFinite(xml.text(), xml)).multiply(variable));
    }
    xml.requireCount("objective coefficients", declared, terms.size());
    terms.add(constant);
    return new ObjectiveHead(sense, terms);
  }

  private void readConstraints() {
    rowHeads = readDeclarations("con", "numberOfConstraints", this::readRowHead);
    for (RowHead head : rowHeads) {
      rowTerms.add(new ArrayList<>(List.of(Doubles.exact(head.constant()))));
    }
  }

  private RowHead readRowHead() {
    Range range = readRange(Double.NEGATIVE_INFINITY);
    RowHead head = new RowHead(xml.attribute("name", ""), range, xml.finite("constant", 0));
    xml.leave();
    return head;
  }

  private void readMatrix() {
    int declared = xml.declared("numberOfValues");
    if (!xml.nextChild("start")) {
      xml.requireCount("linear coefficients", declared, 0);
      return;
    }
    PackedArray starts = PackedArray.read(xml, true);
    if (!xml.nextChild() || !List.of("rowIdx", "colIdx").contains(xml.name())) {
      throw xml.error("expected <rowIdx> or <colIdx>");
    }
    boolean byRow = xml.name().equals("colIdx");
    PackedArray indices = PackedArray.read(xml, true);
    if (!xml.nextChild("value")) {
      throw xml.error("expected <value>");
    }
    PackedArray values = PackedArray.read(xml, false);
    xml.leave();
    xml.requireCount("linear coefficients", declared, values.length());
    requireAtMost(MAX_COEFFICIENTS, "linear coefficients", values.length());
    if (indices.length() != values.length()
        || values.length() > (long) rowHeads.size() * columns.size()
        || starts.length() != 1L + (byRow ? rowHeads.size() : columns.size())) {
      throw xml.error("the arrays of linear coefficients do not fit the size of the model");
    }
    addMatrix(byRow, starts.unpack(), indices.unpack(), values.unpack());
  }

  private void addMatrix(boolean byRow, double[] starts, double[] indices, double[] values) {
    int entry = 0;
    for (int major = 0; major < starts.length; major++) {
      double end = major + 1 < starts.length ? starts[major + 1] : starts[major];
      if (starts[major] != entry
          || end > values.length
          || starts[starts.length - 1] != values.length) {
        throw xml.error("<start> must rise from 0 to the number of values");
      }
      for (; entry < end; entry++) {
        long minor = (long) indices[entry];
        int row = byRow ? major : xml.requireIndex(minor, "constraint", rowHeads.size());
        int column = byRow ? xml.requireIndex(minor, "variable", columns.size()) : major;
        Expr coefficient = Doubles.exact(Doubles.finite(values[entry], xml));
        rowTerms.get(row).add(coefficient.multiply(names.symbols().get(column)));
      }
    }
  }

  private void readQuadraticTerms() {
    int declared = xml.declared("numberOfQuadraticTerms");
    int found = 0;
    for (; xml.nextChild("qTerm"); found++) {
      Expr product = variable("idxOne").multiply(variable("idxTwo"));
      addressedTerms().add(Doubles.exact(xml.finite("coef", 1)).multiply(product));
      xml.leave();
    }
    xml.requireCount("quadratic terms", declared, found);
  }

  private void readNonlinearTerms() {
    int declared = xml.declared("numberOfNonlinearExpressions");
    int found = 0;
    for (; xml.nextChild("nl"); found++) {
      List<Expr> terms = addressedTerms();
      Expr expr = OsnlExpressions.read(xml, names.symbols());
      terms.addAll(expr.op() == Op.SUM ? expr.args() : List.of(expr));
    }
    xml.requireCount("nonlinear expressions", declared, found);
  }

  private Expr variable(String attribute) {
    return names.symbols().get(xml.index(attribute, "variable", columns.size()));
  }

  /** Constraints count up from 0, and objectives down from -1. */
  private List<Expr> addressedTerms() {
    int index = xml.integer("idx");
    return index >= 0
        ? rowTerms.get(xml.requireIndex(index, "constraint", rowTerms.size()))
        : objectiveTerms.get(xml.requireIndex(-1L - index, "objective", senses.size()));
  }

  private Model assemble(String source) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < rowHeads.size(); i++) {
      RowHead head = rowHeads.get(i);
      String name = head.label().isEmpty() ? "c" + i : Cursor.printable(head.label());
      rows.add(Row.of(name, rowTerms.get(i), head.range()));
    }
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      boolean integer = "BIJ".contains(column.type());
      Variable variable = column.range().variable(names.get(i), integer);
      if ("DJ".contains(column.type())) {
        rows.add(zeroOrWithinBounds(variable));
        Range hull =
            new Range(Math.min(column.range().lower(), 0), Math.max(column.range().upper(), 0));
        variable = hull.variable(variable.name(), integer);
      }
      variables.add(variable);
    }
    List<Objective> objectives = new ArrayList<>();
    for (int i = 0; i < senses.size(); i++) {
      objectives.add(new Objective(senses.get(i), Expr.sum(objectiveTerms.get(i))));
    }
    return new Model(source, names, variables, rows, objectives);
  }

  /** The condition on a semicontinuous or semi-integer variable. */
  private static Row zeroOrWithinBounds(Variable variable) {
    Expr zeroOnly = variable.symbol().apply(Op.ABS).negate();
    List<Constraint> conditions = new ArrayList<>();
    for (Constraint bound : variable.boundsOn(variable.symbol())) {
      conditions.add(Constraint.sign(zeroOnly.max(bound.expr()), false));
    }
    return new Row(variable.name() + " is 0 or within its bounds", conditions);
  }
}
