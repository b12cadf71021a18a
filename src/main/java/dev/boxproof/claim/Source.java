package dev.boxproof.claim;

/** A named text with one kind of line end, which can point at any place in itself. */
final class Source {
  /** How many characters of a long line are shown on each side of the caret. */
  private static final int CONTEXT = 60;

  private final String name;
  private final String text;

  Source(String name, String text) {
    this.name = name;
    // Whatever an editor shows as a line end is one, so a comment cannot hide a statement.
    this.text =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u0085', '\n')
            .replace('\u2028', '\n')
            .replace('\u2029', '\n');
  }

  String name() {
    return name;
  }

  String text() {
    return text;
  }

  int lineAt(int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return line;
  }

  InputException error(int offset, String reason) {
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    int newline = text.indexOf('\n', offset);
    int lineEnd = newline < 0 ? text.length() : newline;
    int from = Math.max(lineStart, offset - CONTEXT);
    int to = Math.min(lineEnd, offset + CONTEXT);
    String before = (from > lineStart ? "  ..." : "  ") + printable(from, offset);
    String after = printable(offset, to) + (to < lineEnd ? "..." : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    int column = text.codePointCount(lineStart, offset) + 1;
    return new InputException(name, lineAt(offset), column, reason, before + after + "\n" + caret);
  }

  /** Tabs and control characters become spaces, which keeps the caret in its place. */
  private String printable(int from, int to) {
    StringBuilder shown = new StringBuilder();
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? ' ' : c);
    }
    return shown.toString();
  }
}
