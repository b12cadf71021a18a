package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Cuts a source into statements, and those into tokens. */
final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String SUPERSCRIPT_VALUES = "0123456789+-";

  private final Source source;
  private final String text;
  private int position;

  Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  /** Moves to the start of the next statement, and says whether there is one. */
  boolean hasStatement() {
    skipBlanks();
    while (at(position) == '\n' || at(position) == ';') {
      position++;
      skipBlanks();
    }
    return position < text.length();
  }

  /** Reads up to a {@code ;}, or to a line end outside parentheses and brackets. */
  Tokens statement() {
    List<Token> tokens = new ArrayList<>();
    Deque<Token> unclosed = new ArrayDeque<>();
    int end = position;
    for (skipBlanks(); position < text.length(); skipBlanks()) {
      char c = at(position);
      if (c == ';' || (c == '\n' && unclosed.isEmpty())) {
        break;
      }
      if (c == '\n') {
        position++;
        continue;
      }
      Token token = token();
      tokens.add(token);
      end = token.end();
      trackNesting(token, unclosed);
    }
    if (!unclosed.isEmpty()) {
      throw neverClosed(unclosed.element());
    }
    tokens.add(new Token(Kind.END, "", end, end));
    return new Tokens(source, tokens);
  }

  private void trackNesting(Token token, Deque<Token> unclosed) {
    if (token.kind() == Kind.OPEN_PARENTHESIS || token.kind() == Kind.OPEN_BRACKET) {
      unclosed.push(token);
      if (unclosed.size() > ClaimParser.MAX_DEPTH) {
        throw source.error(token.start(), Advice.TOO_DEEP);
      }
    } else if (token.kind() == Kind.CLOSE_PARENTHESIS || token.kind() == Kind.CLOSE_BRACKET) {
      if (unclosed.poll() == null) {
        throw source.error(token.start(), "this " + token.describe() + " closes nothing");
      }
    }
  }

  private InputException neverClosed(Token opener) {
    String what = opener.kind() == Kind.OPEN_BRACKET ? "bracket" : "parenthesis";
    String hint = at(position) == ';' ? " (a ; ends the statement; separate values with ,)" : "";
    return source.error(opener.start(), "this " + what + " is never closed" + hint);
  }

  private void skipBlanks() {
    while (isBlank(at(position))) {
      position++;
    }
    if (at(position) == '#') {
      int newline = text.indexOf('\n', position);
      position = newline < 0 ? text.length() : newline;
    }
  }

  /** Spaces of any width, stray byte-order marks, and the end-of-file mark of DOS. */
  private static boolean isBlank(char c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == '\f' || c == 0x1A;
    }
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private Token token() {
    char c = at(position);
    if (isDigit(c) || (c == '.' && isDigit(at(position + 1)))) {
      return number();
    }
    if (Names.canStart(text.codePointAt(position))) {
      return name();
    }
    if (c == '"') {
      return quotedName();
    }
    return SUPERSCRIPTS.indexOf(c) >= 0 ? superscript() : symbol();
  }

  private Token take(Kind kind, int end) {
    return take(kind, text.substring(position, end), end);
  }

  private Token take(Kind kind, String value, int end) {
    Token token = new Token(kind, value, position, end);
    position = end;
    return token;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private int afterDigits(int start) {
    int end = start;
    while (isDigit(at(end))) {
      end++;
    }
    return end;
  }

  private Token number() {
    int end = afterDigits(position);
    if (at(end) == '.') {
      end = afterDigits(end + 1);
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = "+-−–".indexOf(at(end + 1)) >= 0 ? end + 2 : end + 1;
      end = isDigit(at(digits)) ? afterDigits(digits) : end;
    }
    return take(
        Kind.NUMBER, text.substring(position, end).replace('−', '-').replace('–', '-'), end);
  }

  private Token name() {
    int end = Names.endOfName(text, position);
    return take(Kind.NAME, Names.withoutSpaces(text.substring(position, end)), end);
  }

  private Token quotedName() {
    StringBuilder name = new StringBuilder();
    int end = position + 1;
    while (at(end) != '"' || at(end + 1) == '"') {
      if (!Names.canBeQuoted(at(end))) {
        throw source.error(position, "this quotation mark is never closed");
      }
      name.append(at(end));
      end += at(end) == '"' ? 2 : 1;
    }
    if (name.isEmpty()) {
      throw source.error(position, "a name cannot be empty");
    }
    return take(Kind.QUOTED_NAME, name.toString(), end + 1);
  }

  private Token superscript() {
    StringBuilder digits = new StringBuilder();
    int end = position;
    for (; SUPERSCRIPTS.indexOf(at(end)) >= 0; end++) {
      digits.append(SUPERSCRIPT_VALUES.charAt(SUPERSCRIPTS.indexOf(at(end))));
    }
    return take(Kind.SUPERSCRIPT, digits.toString(), end);
  }

  private Token symbol() {
    Kind pair =
        switch (text.substring(position, Math.min(position + 2, text.length()))) {
          case "**" -> Kind.POWER;
          case "->", "−>", "–>" -> Kind.ARROW;
          case "<=" -> Kind.AT_MOST;
          case ">=" -> Kind.AT_LEAST;
          case "==", ":=" -> Kind.EQUALS;
          case "!=", "<>", "=<", "=>", "//", "/*" -> Kind.OTHER;
          default -> null;
        };
    if (pair != null) {
      return take(pair, position + 2);
    }
    return take(kindOf(at(position)), text.offsetByCodePoints(position, 1));
  }

  private static Kind kindOf(char symbol) {
    return switch (symbol) {
      case '+' -> Kind.PLUS;
      case '-', '−', '–', '‐', '‑' -> Kind.MINUS;
      case '*', '×', '·', '⋅', '∗', '∙' -> Kind.TIMES;
      case '/', '÷', '∕', '⁄' -> Kind.DIVIDE;
      case '^' -> Kind.POWER;
      case '√' -> Kind.ROOT;
      case '|' -> Kind.BAR;
      case '(' -> Kind.OPEN_PARENTHESIS;
      case ')' -> Kind.CLOSE_PARENTHESIS;
      case '[' -> Kind.OPEN_BRACKET;
      case ']' -> Kind.CLOSE_BRACKET;
      case ',' -> Kind.COMMA;
      case ':' -> Kind.COLON;
      case '→', '↦', '⟶', '⟼' -> Kind.ARROW;
      case '≤', '⩽', '≦' -> Kind.AT_MOST;
      case '<' -> Kind.LESS;
      case '≥', '⩾', '≧' -> Kind.AT_LEAST;
      case '>' -> Kind.GREATER;
      case '=' -> Kind.EQUALS;
      case '∈', '∊' -> Kind.ELEMENT_OF;
      case '∞' -> Kind.NAME;
      default -> Kind.OTHER;
    };
  }
}
