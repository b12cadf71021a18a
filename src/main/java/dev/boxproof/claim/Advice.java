package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import java.util.Collection;
import java.util.Locale;

/**
 * Guesses at what a user meant. Each hint is empty, or starts with a semicolon to end a message.
 */
final class Advice {
  static final String TOO_DEEP =
      "the expression is nested more than " + ClaimParser.MAX_DEPTH + " deep, which is the limit";

  static final String DECIMAL_POINT = "; decimals take a point and no separators, as in 1250.5";

  private static final String NEXT_LINE =
      "; a statement goes on to the next line only inside parentheses";

  private static final int LONGEST_QUOTATION = 40;

  private Advice() {}

  static String shorten(String text) {
    return text.length() <= LONGEST_QUOTATION ? text : text.substring(0, LONGEST_QUOTATION) + "...";
  }

  static String onUnexpected(Token before, Token found, Token after) {
    if (found.kind() == Kind.COMMA && isTight(before, found, after)) {
      return DECIMAL_POINT;
    }
    if (found.kind() == Kind.OPEN_BRACKET) {
      return "; group with parentheses, not brackets";
    }
    if (found.kind() == Kind.END && isOperator(before)) {
      return NEXT_LINE;
    }
    if (found.kind() == Kind.EQUALS
        && (before.kind() == Kind.LESS || before.kind() == Kind.GREATER)) {
      return "; write " + before.text() + "= without a space";
    }
    if (found.kind() == Kind.NAME && startsStatement(found)) {
      return "; start each statement on a new line, or after a ;";
    }
    return found.kind() != Kind.OTHER
        ? ""
        : switch (found.text()) {
          case "=<" -> "; write <=";
          case "=>" -> "; write >= to compare, or -> in a transformation";
          case "!=", "<>", "≠" -> "; for a != b write abs(a - b) > 0";
          case "//", "/*" -> "; comments start with #";
          case "%" -> "; for 5% write 0.05, and start comments with #";
          case "{", "}" -> "; group with parentheses";
          case "\\" -> "; a statement goes on to the next line inside parentheses";
          case "\uFFFD" -> "; the text was not decoded as it was encoded, so use UTF-8";
          case "\0" -> "; this does not look like a text file";
          default -> "";
        };
  }

  /** Whether a comma stands between two numbers with no space, as in {@code 0,5}. */
  static boolean isTight(Token before, Token comma, Token after) {
    return before.kind() == Kind.NUMBER
        && after.kind() == Kind.NUMBER
        && before.end() == comma.start()
        && comma.end() == after.start();
  }

  static boolean startsStatement(Token word) {
    return word.is("var") || word.is("let") || word.is("assume") || word.is("claim");
  }

  private static boolean isOperator(Token token) {
    Kind kind = token.kind();
    return (kind.compareTo(Kind.PLUS) >= 0 && kind.compareTo(Kind.POWER) <= 0)
        || (kind.compareTo(Kind.AT_MOST) >= 0 && kind.compareTo(Kind.EQUALS) <= 0);
  }

  /** For a statement that starts with the given token, and goes on with the rest. */
  static String onUnknownStatement(Token first, Tokens rest, Collection<String> keywords) {
    if (isOperator(first) || first.is("within")) {
      return NEXT_LINE;
    }
    String hint =
        onMisspelling(first.text().toLowerCase(Locale.ROOT), keywords)
            + onUnexpected(first, first, first);
    if (!hint.isEmpty() || first.kind() == Kind.OTHER) {
      return hint;
    }
    if (rest.peek().is("in") || rest.at(Kind.ELEMENT_OF)) {
      return "; put var before it";
    }
    return rest.at(Kind.EQUALS) ? "; put let before it" : "; to make a claim, put claim before it";
  }

  static String onUnknownName(String name, Collection<String> declared) {
    for (String known : declared) {
      if (known.equalsIgnoreCase(name)) {
        return "; names are case-sensitive: did you mean " + Names.write(known) + "?";
      }
    }
    if (name.equalsIgnoreCase("e")) {
      return "; for Euler's number write exp(1), and exp(x) for e^x";
    }
    for (int cut = 1; cut < Math.min(name.length(), LONGEST_QUOTATION); cut++) {
      if (declared.contains(name.substring(0, cut)) && declared.contains(name.substring(cut))) {
        return "; did you mean " + name.substring(0, cut) + "*" + name.substring(cut) + "?";
      }
    }
    String near = name.length() > 2 ? onMisspelling(name, declared) : "";
    return near.isEmpty() ? "; declare it with var or let before this line" : near;
  }

  static String onUnknownFunction(String name, Collection<String> functions) {
    String word = name.toLowerCase(Locale.ROOT);
    if (AssertionParser.SHAPES.contains(word)) {
      return "; " + word + "(...) is a whole claim, not a part of one";
    }
    return switch (word) {
      case "sqr", "sq", "square" -> "; write sqrt(x) for the root, or x^2 for the square";
      case "pow", "power" -> "; write x^y";
      case "cbrt" -> "; write x^(1/3)";
      case "arcsin", "arccos", "arctan" -> "; write a" + word.substring(3);
      case "cot" -> "; write cos(x)/sin(x)";
      case "sec" -> "; write 1/cos(x)";
      case "csc" -> "; write 1/sin(x)";
      case "expm1" -> "; write exp(x) - 1, which loses nothing here";
      case "log1p" -> "; write log(1 + x), which loses nothing here";
      case "asinh", "acosh", "atanh" -> "; write it with log and sqrt";
      default -> {
        String near = onMisspelling(word, functions) + onMisspelling(word, AssertionParser.SHAPES);
        yield near.isEmpty() ? "; the functions are " + String.join(" ", functions) : near;
      }
    };
  }

  private static String onMisspelling(String word, Collection<String> candidates) {
    for (String candidate : candidates) {
      if (differByOneSlip(word, candidate)) {
        return "; did you mean " + candidate + "?";
      }
    }
    return "";
  }

  /** One character added, dropped or changed, or two neighbours swapped. */
  private static boolean differByOneSlip(String a, String b) {
    int i = 0;
    while (i < Math.min(a.length(), b.length()) && a.charAt(i) == b.charAt(i)) {
      i++;
    }
    if (a.length() != b.length()) {
      return a.length() > b.length()
          ? a.substring(i + 1).equals(b.substring(i))
          : b.substring(i + 1).equals(a.substring(i));
    }
    return i + 1 >= a.length()
        || a.substring(i + 1).equals(b.substring(i + 1))
        || (a.charAt(i) == b.charAt(i + 1)
            && a.charAt(i + 1) == b.charAt(i)
            && a.substring(i + 2).equals(b.substring(i + 2)));
  }
}
