package dev.boxproof.report;

import dev.boxproof.paper.Part;
import dev.boxproof.paper.Row;
import java.util.List;

/** The paper's printed figures beside ours. */
public final class PaperReport {
  /** A wider printed value goes on a line of its own. */
  private static final int WIDEST_COLUMN = 36;

  private PaperReport() {}

  public static String text(Part part, List<Row> rows) {
    int first = rows.stream().mapToInt(row -> row.quantity().length()).max().orElse(0);
    int second =
        rows.stream()
            .mapToInt(row -> row.printed().length())
            .filter(width -> width <= WIDEST_COLUMN)
            .reduce("printed".length(), Math::max);
    boolean stacked = rows.stream().anyMatch(row -> row.printed().length() > WIDEST_COLUMN);
    StringBuilder text = new StringBuilder(part.title()).append('\n');
    if (!stacked) {
      text.append(padded("", first)).append(padded("printed", second)).append("  ours\n");
    }
    for (Row row : rows) {
      text.append(padded(row.quantity(), first));
      if (stacked) {
        text.append("  printed  ").append(row.printed()).append('\n');
        text.append(padded("", first)).append("  ours     ");
      } else {
        text.append(padded(row.printed(), second)).append("  ");
      }
      text.append(row.ours()).append(row.established() ? "\n" : " (not proved in time)\n");
    }
    return text.toString();
  }

  private static String padded(String cell, int width) {
    return "  " + cell + " ".repeat(width - cell.length());
  }

  /** Writes one part as the next element of an array. */
  public static void write(JsonOutput json, Part part, List<Row> rows) {
    json.startObject().field("part", part.label()).field("title", part.title()).startArray("rows");
    for (Row row : rows) {
      json.startObject()
          .field("quantity", row.quantity())
          .field("printed", row.printed())
          .field("ours", row.ours())
          .field("proved", row.established())
          .endObject();
    }
    json.endArray().endObject();
  }
}
