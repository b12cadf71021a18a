package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import java.util.List;

/** A cursor over the tokens of one statement, the last of which is its end. */
final class Tokens {
  private final Source source;
  private final List<Token> tokens;
  private int index;

  Tokens(Source source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  /** The token so many places ahead, or behind if negative; it stops at either end. */
  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  /** Whether a token of this kind is still to come. */
  boolean contains(Kind kind) {
    for (int i = index; i < tokens.size(); i++) {
      if (tokens.get(i).kind() == kind) {
        return true;
      }
    }
    return false;
  }

  Token next() {
    Token token = peek();
    index = Math.min(index + 1, tokens.size() - 1);
    return token;
  }

  boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      next();
    }
    return found;
  }

  boolean accept(String keyword) {
    return peek().is(keyword) && accept(Kind.NAME);
  }

  void expect(Kind kind, String wanted) {
    if (!accept(kind)) {
      throw unexpected(wanted);
    }
  }

  void expectEnd() {
    expect(Kind.END, "the end of the statement");
  }

  Token expectName(String wanted) {
    if (!peek().isName()) {
      throw unexpected(wanted);
    }
    return next();
  }

  /** The source text from the start of one token to the end of another. */
  String text(Token first, Token last) {
    return source.text().substring(first.start(), last.end());
  }

  int lineOf(Token token) {
    return source.lineAt(token.start());
  }

  InputException error(Token blamed, String reason) {
    return source.error(blamed.start(), reason);
  }

  /** The error of finding the current token where something else was wanted. */
  InputException unexpected(String wanted) {
    String found = "expected " + wanted + ", but found " + peek().describe();
    return error(peek(), found + Advice.onUnexpected(peek(-1), peek(), peek(1)));
  }
}
