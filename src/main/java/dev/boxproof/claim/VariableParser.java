package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Printer;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code x, y in [0, 1] integer}, and declares the names. */
final class VariableParser {
  private final Tokens tokens;
  private final Scope scope;

  VariableParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  /** The variables. An end that a parenthesis leaves out becomes a strict assumption. */
  Domain declaration() {
    List<Token> names = new ArrayList<>();
    do {
      names.add(tokens.expectName("a variable's name"));
    } while (tokens.accept(Kind.COMMA));
    if (!tokens.accept("in") && !tokens.accept(Kind.ELEMENT_OF)) {
      throw tokens.unexpected("a range such as 'in [0, 1]' or 'in [-inf, inf]'");
    }
    Token opener = tokens.peek();
    if (!tokens.accept(Kind.OPEN_PARENTHESIS)) {
      tokens.expect(Kind.OPEN_BRACKET, "bounds such as [0, 1] or [-inf, inf]");
    }
    requireTwoBounds(opener);
    Bound lower = bound(true);
    tokens.expect(Kind.COMMA, "',' between the lower and the upper bound");
    Bound upper = bound(false);
    boolean openAbove = tokens.accept(Kind.CLOSE_PARENTHESIS);
    if (!openAbove) {
      tokens.expect(Kind.CLOSE_BRACKET, "']'");
    }
    requireOrder(opener, lower, upper);
    boolean integer = tokens.accept("integer");
    if (!tokens.at(Kind.END)) {
      throw tokens.unexpected(integer ? "a new line" : "'integer' or a new line");
    }
    List<Variable> variables = new ArrayList<>();
    List<Constraint> openEnds = new ArrayList<>();
    for (Token name : names) {
      Expr symbol = Expr.variable(name.text());
      scope.declare(tokens, name, symbol, null);
      variables.add(new Variable(name.text(), lower, upper, integer));
      if (opener.kind() == Kind.OPEN_PARENTHESIS && lower.isFinite()) {
        openEnds.add(Constraint.sign(symbol.subtract(lower.finiteValue()), true));
      }
      if (openAbove && upper.isFinite()) {
        openEnds.add(Constraint.sign(upper.finiteValue().subtract(symbol), true));
      }
    }
    return new Domain(variables, openEnds);
  }

  private void requireTwoBounds(Token opener) {
    int bounds = 1;
    for (int i = 0, depth = 0; depth >= 0 && tokens.peek(i).kind() != Kind.END; i++) {
      Kind kind = tokens.peek(i).kind();
      depth += kind == Kind.OPEN_PARENTHESIS || kind == Kind.OPEN_BRACKET ? 1 : 0;
      depth -= kind == Kind.CLOSE_PARENTHESIS || kind == Kind.CLOSE_BRACKET ? 1 : 0;
      bounds += kind == Kind.COMMA && depth == 0 ? 1 : 0;
    }
    if (bounds == 1) {
      throw tokens.error(opener, "a range has two bounds with a comma between them, as in [0, 1]");
    }
    if (bounds > 2) {
      String count = bounds == 3 ? "three" : bounds == 4 ? "four" : Integer.toString(bounds);
      throw tokens.error(
          opener,
          "a range has two bounds, not " + count + "; write decimal points, as in [0.5, 1.5]");
    }
  }

  private Bound bound(boolean lower) {
    Token first = tokens.peek();
    boolean signed = tokens.at(Kind.MINUS) || tokens.at(Kind.PLUS);
    Token word = tokens.peek(signed ? 1 : 0);
    if (word.kind() == Kind.NAME && Names.isInfinity(word.text())) {
      if ((first.kind() == Kind.MINUS) != lower) {
        throw tokens.error(
            first, lower ? "a lower bound cannot be inf" : "an upper bound cannot be -inf");
      }
      tokens.next();
      if (signed) {
        tokens.next();
      }
      return Bound.INFINITE;
    }
    Expr value = new ExpressionParser(tokens, scope).sum();
    if (!value.isConstant()) {
      throw tokens.error(
          first,
          "bounds must be constant, but this one depends on "
              + value.variables().get(0)
              + "; give a constant bound and add a line such as 'assume y <= x'");
    }
    new ConstantCheck(tokens, first).requireValue(value, "the bound");
    return Bound.closed(value);
  }

  private void requireOrder(Token opener, Bound lower, Bound upper) {
    if (lower.isFinite()
        && upper.isFinite()
        && ConstantCheck.certainlyExceeds(lower.finiteValue(), upper.finiteValue())) {
      throw tokens.error(
          opener,
          "the lower bound "
              + Printer.brief(lower.finiteValue())
              + " exceeds the upper bound "
              + Printer.brief(upper.finiteValue()));
    }
  }
}
