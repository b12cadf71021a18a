package dev.boxproof.paper;

import dev.boxproof.prove.Options;
import java.util.List;
import java.util.Locale;

/** A table or an example of the paper. */
public enum Part {
  TABLE1("Table 1: reductions of the maximum and the total gap by B = min(S, G), %"),
  TABLE2("Table 2: reductions of the maximum and the total gap by RT, and of the total by B, %"),
  TABLE3("Table 3: branch and bound on Example 8 (the printed figures are BARON's)"),
  EXAMPLE1("Example 1"),
  EXAMPLE2("Example 2"),
  EXAMPLE3("Example 3"),
  EXAMPLE4("Example 4"),
  EXAMPLE5("Example 5"),
  EXAMPLE6("Example 6"),
  EXAMPLE7("Example 7"),
  EXAMPLE8("Example 8");

  private final String title;

  Part(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Computes our figures afresh. */
  public List<Row> rows(Options options) {
    return switch (this) {
      case TABLE1 -> table(1, options);
      case TABLE2 -> table(2, options);
      case TABLE3 -> new LargerExamples(options).table3();
      case EXAMPLE1, EXAMPLE2, EXAMPLE3, EXAMPLE4, EXAMPLE5, EXAMPLE6 ->
          Example.ALL.get(Integer.parseInt(name().substring("EXAMPLE".length())) - 1).rows(options);
      case EXAMPLE7 -> new LargerExamples(options).example7();
      case EXAMPLE8 -> new LargerExamples(options).example8();
    };
  }

  private static List<Row> table(int number, Options options) {
    return Signomial.ofTable(number).stream().map(entry -> entry.row(options)).toList();
  }
}
