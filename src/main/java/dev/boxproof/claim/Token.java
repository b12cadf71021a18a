package dev.boxproof.claim;

/**
 * A word or symbol, and the offsets at which it starts and ends in its source.
 *
 * @param text a name without its quotes, a superscript in ordinary digits, and otherwise as written
 */
record Token(Kind kind, String text, int start, int end) {
  enum Kind {
    NUMBER,
    NAME,
    QUOTED_NAME,
    SUPERSCRIPT,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    ROOT,
    BAR,
    OPEN_PARENTHESIS,
    CLOSE_PARENTHESIS,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    COMMA,
    COLON,
    ARROW,
    AT_MOST,
    LESS,
    AT_LEAST,
    GREATER,
    EQUALS,
    ELEMENT_OF,
    /** A symbol that the language does not have. */
    OTHER,
    /** The end of a statement. */
    END
  }

  /** Whether this is the given keyword, in any case. */
  boolean is(String keyword) {
    return kind == Kind.NAME && text.equalsIgnoreCase(keyword);
  }

  boolean isName() {
    return kind == Kind.NAME || kind == Kind.QUOTED_NAME;
  }

  /** The token as a message names it. */
  String describe() {
    if (kind == Kind.END) {
      return "the end of the statement";
    }
    if ((kind == Kind.OTHER && text.charAt(0) > '~') || Character.isISOControl(text.charAt(0))) {
      String code = String.format("U+%04X", text.codePointAt(0));
      return Character.isISOControl(text.charAt(0)) ? code : "'" + text + "' (" + code + ")";
    }
    return kind == Kind.SUPERSCRIPT ? "a superscript" : "'" + Advice.shorten(text) + "'";
  }
}
