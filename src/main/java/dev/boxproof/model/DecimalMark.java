package dev.boxproof.model;

import java.util.List;
import java.util.regex.Pattern;

/** How a list writes its numbers. A list in which this is open to doubt is refused. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final char grouping;
  private final Pattern shape;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    String whole = "(\\d*|[1-9]\\d{0,2}([" + grouping + " '’]\\d{3}){1,9})";
    this.shape =
        Pattern.compile("[-+\u2212]?" + whole + "([" + mark + "]\\d*)?([eEdD][-+\u2212]?\\d+)?");
  }

  /** Whether a cell is a number in either style, or a word for one. */
  static boolean isNumber(String cell) {
    return POINT.fits(cell)
        || COMMA.fits(cell)
        || !Double.isNaN(Doubles.parseOrNaN(cell))
        || cell.equalsIgnoreCase("nan");
  }

  /**
   * The mark that the first telling cell shows. Failing that, a point is a decimal point, and a
   * comma is a decimal comma only between semicolons.
   */
  static DecimalMark of(List<String> cells, char delimiter, Cursor at) {
    for (String cell : cells) {
      if (POINT.fits(cell) != COMMA.fits(cell)) {
        return POINT.fits(cell) ? POINT : COMMA;
      }
    }
    for (String cell : cells) {
      if (cell.contains(",") && COMMA.fits(cell)) {
        if (delimiter == ';' && cells.stream().noneMatch(other -> other.contains("."))) {
          return COMMA;
        }
        throw at.error(
            "the comma in "
                + Cursor.quote(cell)
                + " may mark decimals or thousands; write decimal points and no thousands separators");
      }
    }
    return POINT;
  }

  private boolean fits(String cell) {
    return shape.matcher(cell).matches() && !Double.isNaN(Doubles.parseOrNaN(plain(cell)));
  }

  double parse(String cell, Cursor at) {
    if (!fits(cell) && (this == POINT ? COMMA : POINT).fits(cell)) {
      throw at.error(Cursor.quote(cell) + " has another decimal mark than the numbers before it");
    }
    return Doubles.parse(fits(cell) ? plain(cell) : cell, at);
  }

  private String plain(String cell) {
    return cell.replaceAll("[" + grouping + " '’]", "").replace(mark, '.').replace('\u2212', '-');
  }
}
