package dev.boxproof.model;

import dev.boxproof.claim.InputException;

/** A place in a file that is being read. */
interface Cursor {
  /** The refusal that blames this place. */
  InputException error(String cause);

  /** A piece of the user's text, cut short and cleaned to fit in a message. */
  static String quote(String text) {
    String brief = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return "'" + printable(brief) + "'";
  }

  /** The text with spaces in place of its control characters and line separators. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
