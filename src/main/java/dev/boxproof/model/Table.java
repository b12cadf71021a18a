package dev.boxproof.model;

import java.util.ArrayList;
import java.util.List;

/** The cells of a list or a spreadsheet's export, without its blank rows and comments. */
record Table(char delimiter, List<Table.Entry> entries) {
  /** Stands for any run of blanks, equals signs and colons. */
  static final char BLANKS = ' ';

  /** A row, with its line in the file. */
  record Entry(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Splits the text at whichever delimiter makes the most cells name variables. */
  static Table read(SourceFile file, String text, Names names) {
    Table best = new Table(BLANKS, List.of());
    long mostNames = -1;
    for (char delimiter : new char[] {'\t', ';', ',', '|', BLANKS}) {
      Table table = split(new Lines(file, text), delimiter);
      long found = table.countNames(names);
      if (found > mostNames) {
        best = table;
        mostNames = found;
      }
    }
    return best;
  }

  private long countNames(Names names) {
    long found = 0;
    for (Entry entry : entries) {
      for (String cell : entry.cells()) {
        found += names.indexOf(cell) == Names.UNKNOWN ? 0 : 1;
      }
    }
    return found;
  }

  private static Table split(Lines lines, char delimiter) {
    List<Entry> entries = new ArrayList<>();
    while (lines.advance()) {
      List<String> cells = cells(lines.rest(), delimiter);
      if (lines.hasWord() && !cells.stream().allMatch(String::isEmpty)) {
        entries.add(new Entry(lines.number(), cells));
      }
    }
    return new Table(delimiter, entries);
  }

  /** Quotes work as in RFC 4180. A subscript such as {@code [1, 2]} is never split either. */
  private static List<String> cells(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int brackets = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        if (!quoted && i > 0 && line.charAt(i - 1) == '"') {
          cell.append(c);
        }
        quoted = !quoted;
      } else if (quoted || brackets > 0 || !separates(c, delimiter)) {
        brackets += quoted ? 0 : c == '[' ? 1 : c == ']' && brackets > 0 ? -1 : 0;
        cell.append(c);
      } else if (delimiter != BLANKS || !cell.isEmpty()) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }

  private static boolean separates(char c, char delimiter) {
    return delimiter == BLANKS ? c <= ' ' || c == '=' || c == ':' : c == delimiter;
  }
}
