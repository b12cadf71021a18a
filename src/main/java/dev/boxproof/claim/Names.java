package dev.boxproof.claim;

/** Which names can be written bare, and how to write the others. */
final class Names {
  private Names() {}

  static boolean canStart(int codePoint) {
    return Character.isLetter(codePoint) || codePoint == '_';
  }

  private static boolean canContinue(int codePoint) {
    return Character.isLetterOrDigit(codePoint)
        || codePoint == '_'
        || (codePoint >= '₀' && codePoint <= '₉')
        || Character.getType(codePoint) == Character.NON_SPACING_MARK;
  }

  static boolean canBeQuoted(char c) {
    return c == '\t' || !(Character.isISOControl(c) || c == '\u2028' || c == '\u2029');
  }

  /**
   * The end of the name that starts here. It takes in the subscripts and dotted parts of modelling
   * languages, as in {@code flow[1,'a'].up}.
   */
  static int endOfName(String text, int start) {
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean dotted = c == '.' && end + 1 < text.length() && canStart(text.codePointAt(end + 1));
      boolean afterIn = end == start + 2 && text.regionMatches(true, start, "in", 0, 2);
      int subscriptEnd = c == '[' && !afterIn ? endOfSubscript(text, end) : -1;
      if (subscriptEnd >= 0) {
        end = subscriptEnd;
      } else if (dotted || canContinue(c)) {
        end += Character.charCount(c);
      } else {
        break;
      }
    }
    return end;
  }

  private static int endOfSubscript(String text, int open) {
    for (int i = open + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("[]#;\"".indexOf(c) >= 0 || !canBeQuoted(c)) {
        return c == ']' ? i + 1 : -1;
      }
    }
    return -1;
  }

  /** {@code x[1, 2]} is {@code x[1,2]}, but the space in {@code x['New York']} stays. */
  static String withoutSpaces(String name) {
    if (name.indexOf(' ') < 0) {
      return name;
    }
    StringBuilder kept = new StringBuilder();
    boolean inString = false;
    for (int i = 0; i < name.length(); i++) {
      inString ^= name.charAt(i) == '\'';
      if (inString || name.charAt(i) != ' ') {
        kept.append(name.charAt(i));
      }
    }
    return kept.toString();
  }

  static boolean isPi(String word) {
    return word.equalsIgnoreCase("pi") || word.equals("π");
  }

  static boolean isInfinity(String word) {
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity") || word.equals("∞");
  }

  /**
   * The text that reads back as this name: itself if it can stand bare, and otherwise in quotes.
   *
   * @throws IllegalArgumentException if it is empty or holds a control character
   */
  static String write(String name) {
    boolean writable = !name.isEmpty();
    for (int i = 0; i < name.length(); i++) {
      writable &= canBeQuoted(name.charAt(i));
    }
    if (!writable) {
      throw new IllegalArgumentException("a name is not empty and has no control characters");
    }
    boolean plain = canStart(name.codePointAt(0)) && endOfName(name, 0) == name.length();
    return plain && name.equals(withoutSpaces(name)) && !isPi(name) && !isInfinity(name)
        ? name
        : '"' + name.replace("\"", "\"\"") + '"';
  }
}
