package dev.boxproof.model;

import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads AMPL's .nl format, in its text and binary forms. */
final class NlReader {
  private static final Set<String> ORDERED_SET_SUFFIXES = Set.of("sos", "sosno");
  private static final int REAL_SUFFIX = 4;
  private static final int MAX_HEADER_BYTES = 1 << 16;

  private final SourceFile file;
  private final NlHeader header;
  private final NlInput in;
  private final Names names;
  private final NlExpressions expressions;
  private final Map<Integer, List<Expr>> nonlinearRows = new HashMap<>();
  private final Map<Integer, List<Expr>> linearRows = new HashMap<>();
  private final Map<Integer, List<Expr>> nonlinearObjectives = new HashMap<>();
  private final Map<Integer, List<Expr>> linearObjectives = new HashMap<>();
  private final Map<Integer, Objective.Sense> senses = new HashMap<>();
  private final Map<Integer, Integer> complementedVariables = new HashMap<>();
  private final List<Range> rowRanges = new ArrayList<>();
  private final List<Range> variableRanges = new ArrayList<>();

  private NlReader(SourceFile file, NlHeader header, NlInput in) {
    this.file = file;
    this.header = header;
    this.in = in;
    List<String> labels = labels("col", header.variables(), header.variables(), "variables");
    this.names = labels.isEmpty() ? Names.numbered(header.variables()) : Names.of(labels);
    this.expressions = new NlExpressions(in, names.symbols(), header.definedVariables());
  }

  static Model readText(SourceFile file, String text) {
    Lines lines = new Lines(file, text);
    return new NlReader(file, NlHeader.read(lines, text.length()), new NlInput.Text(lines)).read();
  }

  static Model readBinary(SourceFile file) {
    byte[] bytes = file.bytes();
    int length = Math.min(bytes.length, MAX_HEADER_BYTES);
    Lines lines = new Lines(file, new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    NlHeader header = NlHeader.read(lines, bytes.length);
    ByteBuffer body = ByteBuffer.wrap(bytes).order(header.byteOrder()).position(lines.nextOffset());
    return new NlReader(file, header, new NlInput.Binary(file, body)).read();
  }

  private Model read() {
    while (in.nextSegment()) {
      readSegment(in.letter());
    }
    requireAll("constraint bodies (C)", nonlinearRows.size(), header.rows());
    requireAll("objectives (O)", senses.size(), header.objectives());
    requireAll("constraint ranges (r)", rowRanges.size(), header.rows());
    requireAll("variable bounds (b)", variableRanges.size(), header.variables());
    requireAll("constraint coefficients (J)", size(linearRows), header.rowNonzeros());
    requireAll("objective coefficients (G)", size(linearObjectives), header.objectiveNonzeros());
    return new Model(file.name(), names, variables(), rows(), objectives());
  }

  private void readSegment(char kind) {
    switch (kind) {
      case 'F' -> expressions.declareFunction();
      case 'S' -> skipSuffix();
      case 'V' -> expressions.defineVariable();
      case 'C' ->
          putOnce(nonlinearRows, in.index("constraint", header.rows()), expressions.terms());
      case 'O' -> {
        int index = in.index("objective", header.objectives());
        senses.put(index, in.integer() == 0 ? Objective.Sense.MINIMIZE : Objective.Sense.MAXIMIZE);
        putOnce(nonlinearObjectives, index, expressions.terms());
      }
      case 'J' -> readLinearPart(linearRows, in.index("constraint", header.rows()));
      case 'G' -> readLinearPart(linearObjectives, in.index("objective", header.objectives()));
      case 'r' -> readRanges(rowRanges, header.rows(), true);
      case 'b' -> readRanges(variableRanges, header.variables(), false);
      case 'd', 'x' -> skipStartingValues();
      case 'k' -> skipColumnCounts();
      case 'L' -> throw in.error("logical constraints are not supported");
      default -> throw in.error("expected a segment, found " + Cursor.quote("" + kind));
    }
  }

  private void readLinearPart(Map<Integer, List<Expr>> parts, int index) {
    putOnce(parts, index, expressions.linearTerms(in.count()));
  }

  private void putOnce(Map<Integer, List<Expr>> parts, int index, List<Expr> terms) {
    if (parts.put(index, terms) != null) {
      throw in.error("the segment that ends here repeats an earlier one");
    }
  }

  private void readRanges(List<Range> ranges, int count, boolean ofRows) {
    if (!ranges.isEmpty()) {
      throw in.error("this segment repeats an earlier one");
    }
    for (int i = 0; i < count; i++) {
      in.nextLine();
      char kind = in.letter();
      if (kind == '5' && ofRows) {
        in.integer(); // Which of the variable's bounds are finite.
        int variable = in.integer();
        if (variable < 1 || variable > header.variables()) {
          throw in.error("there is no variable " + variable + " to complement");
        }
        complementedVariables.put(i, variable - 1);
        ranges.add(Range.FREE);
      } else {
        ranges.add(readRange(kind));
      }
    }
  }

  private Range readRange(char kind) {
    return switch (kind) {
      case '0' -> Range.of(in.real(), in.real(), in);
      case '1' -> Range.of(Double.NEGATIVE_INFINITY, in.real(), in);
      case '2' -> Range.of(in.real(), Double.POSITIVE_INFINITY, in);
      case '3' -> Range.FREE;
      case '4' -> {
        double value = in.finite();
        yield new Range(value, value);
      }
      default -> throw in.error("expected a kind of bound, found " + Cursor.quote("" + kind));
    };
  }

  /** Suffixes are advice to the solver, but for those that declare special ordered sets. */
  private void skipSuffix() {
    boolean real = (in.integer() & REAL_SUFFIX) != 0;
    int count = in.count();
    String name = in.name();
    for (int i = 0; i < count; i++) {
      in.nextLine();
      in.integer();
      double value = real ? in.real() : in.integer();
      if (value != 0 && ORDERED_SET_SUFFIXES.contains(name)) {
        throw in.error("special ordered sets (the suffix " + name + ") are not supported");
      }
    }
  }

  private void skipStartingValues() {
    for (int left = in.count(); left > 0; left--) {
      in.nextLine();
      in.integer();
      in.real();
    }
  }

  private void skipColumnCounts() {
    for (int left = in.count(); left > 0; left--) {
      in.nextLine();
      in.integer();
    }
  }

  private void requireAll(String things, int found, int declared) {
    if (found < declared) {
      throw in.error(
          "the file is truncated: it has "
              + found
              + " of the "
              + declared
              + " "
              + things
              + " that its header declares");
    }
  }

  private static int size(Map<Integer, List<Expr>> parts) {
    int size = 0;
    for (List<Expr> terms : parts.values()) {
      size += terms.size();
    }
    return size;
  }

  private List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < header.variables(); i++) {
      variables.add(variableRanges.get(i).variable(names.get(i), header.integers().get(i)));
    }
    return variables;
  }

  private List<Row> rows() {
    int most = header.rows() + header.objectives();
    List<String> labels = labels("row", header.rows(), most, "constraints");
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < header.rows(); i++) {
      String name = labels.isEmpty() ? "c" + i : Cursor.printable(labels.get(i));
      List<Expr> terms = terms(nonlinearRows, linearRows, i);
      Integer variable = complementedVariables.get(i);
      rows.add(
          variable == null
              ? Row.of(name, terms, rowRanges.get(i))
              : Row.of(name, List.of(residual(Expr.sum(terms), variable)), new Range(0, 0)));
    }
    return rows;
  }

  /** The body complements x in [l, u] exactly when min(x - l, max(x - u, body)) is zero. */
  private Expr residual(Expr body, int variable) {
    Expr x = names.symbols().get(variable);
    Range range = variableRanges.get(variable);
    Expr inner = range.hasUpper() ? x.subtract(Doubles.exact(range.upper())).max(body) : body;
    return range.hasLower() ? x.subtract(Doubles.exact(range.lower())).min(inner) : inner;
  }

  private List<Objective> objectives() {
    List<Objective> objectives = new ArrayList<>();
    for (int i = 0; i < header.objectives(); i++) {
      Expr function = Expr.sum(terms(nonlinearObjectives, linearObjectives, i));
      objectives.add(new Objective(Objects.requireNonNull(senses.get(i)), function));
    }
    return objectives;
  }

  private static List<Expr> terms(
      Map<Integer, List<Expr>> nonlinear, Map<Integer, List<Expr>> linear, int index) {
    List<Expr> terms = new ArrayList<>(nonlinear.getOrDefault(index, List.of()));
    terms.addAll(linear.getOrDefault(index, List.of()));
    return terms;
  }

  /** The names in the file of this extension beside the model, or none if there is no such file. */
  private List<String> labels(String extension, int fewest, int most, String things) {
    String modelName = String.valueOf(file.path().getFileName());
    int dot = modelName.lastIndexOf('.');
    String stub = dot < 0 ? modelName : modelName.substring(0, dot);
    Path path = file.path().resolveSibling(stub + "." + extension);
    if (fewest == 0 || !Files.isRegularFile(path)) {
      return List.of();
    }
    SourceFile list = SourceFile.read(path);
    List<String> labels = list.text().lines().map(String::strip).filter(s -> !s.isEmpty()).toList();
    if (labels.size() < fewest || labels.size() > most) {
      throw list.error(
          "this file has "
              + labels.size()
              + " names, but "
              + modelName
              + " has "
              + fewest
              + " "
              + things);
    }
    return labels;
  }
}
