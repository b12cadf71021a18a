package dev.boxproof.model;

import dev.boxproof.claim.InputException;
import dev.boxproof.model.Table.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads lists of names and values: MINLPLib's points, Gurobi's solutions, and spreadsheets. */
final class ListReader {
  private static final Set<String> OBJECTIVE_LABELS =
      Set.of("objvar", "obj", "objective", "objective value");
  private static final List<String> VALUE_HEADINGS =
      List.of("value", "values", "val", "level", "primal", "solution", "activity");

  private record Pair(String label, String value, int line) {}

  private final SourceFile file;
  private final SolutionBuilder solution;
  private final Names names;
  private final Table table;

  private ListReader(SourceFile file, String text, SolutionBuilder solution) {
    this.file = file;
    this.solution = solution;
    this.names = solution.model().names();
    this.table = Table.read(file, text, names);
  }

  static void read(SourceFile file, String text, SolutionBuilder solution) {
    text.lines().filter(line -> line.startsWith("#")).forEach(solution::objectiveFrom);
    new ListReader(file, text, solution).read();
  }

  private void read() {
    List<Pair> pairs = pairs();
    DecimalMark mark =
        DecimalMark.of(pairs.stream().map(Pair::value).toList(), table.delimiter(), file);
    for (Pair pair : pairs) {
      Cursor at = file.line(pair.line());
      if (isObjective(pair.label()) && !isName(pair.label())) {
        solution.objective(mark.parse(pair.value(), at));
      } else {
        solution.value(solution.indexOf(pair.label(), at), mark.parse(pair.value(), at), at);
      }
    }
    // MINLPLib's x1 is not a nameless model's x1: they count from different numbers.
    if (names.isLabelled() && table.delimiter() == Table.BLANKS && isMinlplibPoint(pairs)) {
      solution.omittedAreZero();
    }
  }

  /** MINLPLib lists {@code objvar} unless that is zero, and writes fifteen decimals. */
  private static boolean isMinlplibPoint(List<Pair> pairs) {
    return pairs.stream().anyMatch(pair -> pair.label().equals("objvar"))
        || pairs.stream().allMatch(pair -> pair.value().matches("-?\\d+\\.\\d{15}"));
  }

  /** The first row that names a variable beside or above a number shows the table's layout. */
  private List<Pair> pairs() {
    List<Entry> entries = table.entries();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      List<Integer> named = columns(entry, this::isName);
      if (!named.isEmpty() && hasNumber(entry)) {
        return pairsInColumns(i, named.get(0));
      }
      if (!named.isEmpty()
          && i + 1 < entries.size()
          && hasNumber(entries.get(i + 1))
          && columns(entries.get(i + 1), this::isName).isEmpty()) {
        return pairsInRows(i);
      }
    }
    throw file.error(
        solution.misnamed("no line gives a value to one of its variables" + examples())
            + ". The formats read are AMPL .sol, SCIP, OSrL, and lists of names and values");
  }

  private String examples() {
    return names.symbols().isEmpty() ? "" : ", such as " + names.get(0);
  }

  private List<Pair> pairsInColumns(int first, int nameColumn) {
    List<Entry> entries = table.entries();
    int valueColumn = valueColumn(first, nameColumn);
    Set<String> labelsBelow =
        entries.stream()
            .skip(first)
            .map(entry -> entry.cell(nameColumn))
            .collect(Collectors.toSet());
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Pair pair = new Pair(entry.cell(nameColumn), entry.cell(valueColumn), entry.line());
      if (i >= first || !isHeading(pair, labelsBelow)) {
        requireNoSplitNumber(entry, entries.get(Math.max(first - 1, 0)), valueColumn);
        pairs.add(pair);
      }
    }
    return pairs;
  }

  /** Above the first good row stand titles and headings, but perhaps also rows to refuse. */
  private boolean isHeading(Pair pair, Set<String> labelsBelow) {
    return isName(pair.label())
        ? labelsBelow.contains(pair.label())
        : !DecimalMark.isNumber(pair.value()) || DecimalMark.isNumber(pair.label());
  }

  private int valueColumn(int first, int nameColumn) {
    Entry entry = table.entries().get(first);
    Entry headings = table.entries().get(Math.max(first - 1, 0));
    for (String heading : VALUE_HEADINGS) {
      List<Integer> headed = columns(headings, heading::equalsIgnoreCase);
      if (headed.size() == 1 && DecimalMark.isNumber(entry.cell(headed.get(0)))) {
        return headed.get(0);
      }
    }
    List<Integer> numeric = columns(entry, DecimalMark::isNumber);
    List<Integer> after = numeric.stream().filter(column -> column > nameColumn).toList();
    List<Integer> candidates = after.isEmpty() ? numeric : after;
    if (candidates.size() > 1) {
      throw severalNumbers(entry);
    }
    return candidates.get(0);
  }

  /** An unquoted decimal comma between commas would otherwise lose its fraction unnoticed. */
  private void requireNoSplitNumber(Entry entry, Entry headings, int valueColumn) {
    if (DecimalMark.isNumber(entry.cell(valueColumn + 1))
        && (headings.cell(valueColumn + 1).isEmpty() || hasNumber(headings))) {
      throw severalNumbers(entry);
    }
  }

  private InputException severalNumbers(Entry entry) {
    return file.error(
        entry.line(),
        "this line has several numbers; head the values' column 'value', and quote decimal commas");
  }

  private List<Pair> pairsInRows(int first) {
    List<Entry> entries = table.entries();
    if (entries.size() > first + 2) {
      throw file.error(entries.get(first + 2).line(), "expected one row of values under the names");
    }
    Entry labels = entries.get(first);
    Entry values = entries.get(first + 1);
    List<Pair> pairs = new ArrayList<>();
    for (int column = 0;
        column < Math.max(labels.cells().size(), values.cells().size());
        column++) {
      // A first column without a heading holds the row's own label.
      if (!labels.cell(column).isEmpty() || (column > 0 && !values.cell(column).isEmpty())) {
        pairs.add(new Pair(labels.cell(column), values.cell(column), values.line()));
      }
    }
    return pairs;
  }

  private static List<Integer> columns(Entry entry, Predicate<String> test) {
    return IntStream.range(0, entry.cells().size())
        .filter(i -> test.test(entry.cell(i)))
        .boxed()
        .toList();
  }

  private static boolean hasNumber(Entry entry) {
    return entry.cells().stream().anyMatch(DecimalMark::isNumber);
  }

  private boolean isName(String cell) {
    return names.indexOf(cell) != Names.UNKNOWN;
  }

  private static boolean isObjective(String label) {
    return OBJECTIVE_LABELS.contains(label.toLowerCase(Locale.ROOT));
  }
}
