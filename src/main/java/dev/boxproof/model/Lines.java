package dev.boxproof.model;

import dev.boxproof.claim.InputException;

/** Steps through the lines of a text, and through the words of the current line. */
final class Lines implements Cursor {
  private final SourceFile file;
  private final String text;
  private int number;
  private int position;
  private int lineEnd;
  private int nextLine;

  Lines(SourceFile file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Moves to the next line, if there is one. */
  boolean advance() {
    if (nextLine >= text.length()) {
      return false;
    }
    number++;
    position = nextLine;
    lineEnd = position;
    while (lineEnd < text.length()
        && text.charAt(lineEnd) != '\n'
        && text.charAt(lineEnd) != '\r') {
      lineEnd++;
    }
    nextLine = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
    return true;
  }

  /** Makes the next move arrive at what is left of this line. */
  void repeat() {
    nextLine = position;
    number--;
  }

  /** Moves to the next line that has a word, if there is one. */
  boolean advanceToWord() {
    while (advance()) {
      if (hasWord()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that has a word, which must be there in full. */
  void requireLine() {
    if (!advanceToWord()) {
      throw error("the file ends too early: it is truncated");
    }
    requireLineEnd();
  }

  /** Without its line end, a line's last number may have lost digits. */
  void requireLineEnd() {
    if (!hasLineEnd()) {
      throw error(
          "the file looks truncated, as its last line has no line end; if it is whole, add one");
    }
  }

  boolean hasLineEnd() {
    return lineEnd < text.length();
  }

  /** Whether the line has more before its end or a {@code #} comment. */
  boolean hasWord() {
    while (position < lineEnd && text.charAt(position) <= ' ') {
      position++;
    }
    return position < lineEnd && text.charAt(position) != '#';
  }

  /** The next character of a line that has a word. */
  char letter() {
    return text.charAt(position++);
  }

  String word() {
    if (!hasWord()) {
      throw error("the line ends too early");
    }
    int start = position;
    while (position < lineEnd && text.charAt(position) > ' ' && text.charAt(position) != '#') {
      position++;
    }
    return text.substring(start, position);
  }

  int integer() {
    return Doubles.parseInteger(word(), this);
  }

  /** What is left of the line, without moving on. */
  String rest() {
    return text.substring(position, lineEnd);
  }

  int number() {
    return number;
  }

  /** The offset in the text at which the next line starts. */
  int nextOffset() {
    return Math.min(nextLine, text.length());
  }

  @Override
  public InputException error(String cause) {
    return file.error(number, cause);
  }
}
