package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * factor  = {"+" | "-"} primary [superscript | "^" factor]
 * primary = number | name | function "(" sum {"," sum} ")" | "(" sum ")" | "|" sum "|" | "√" primary
 * </pre>
 */
final class ExpressionParser {
  /** A chain of more factors than this is regrouped, so that it is not a deep expression. */
  private static final int LONGEST_PLAIN_CHAIN = 32;

  private static final String PAST_LIMIT =
      "this number is past the limit: an exponent from -10000 to 10000, and 100000 characters";

  private final Tokens tokens;
  private final Scope scope;
  private @Nullable String parameter;
  private int nesting;

  ExpressionParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  /** Reads {@code t -> G}. The parameter hides any other name that is spelled like it. */
  Transform transform() {
    if (!tokens.peek().isName() || tokens.peek(1).kind() != Kind.ARROW) {
      throw tokens.unexpected("a transformation such as t -> log(t)");
    }
    Token name = tokens.next();
    Scope.requireUnreserved(tokens, name);
    tokens.next();
    parameter = name.text();
    Expr body = sum();
    parameter = null;
    return new Transform(Expr.variable(name.text()), body);
  }

  Expr sum() {
    Token first = tokens.peek();
    List<Expr> terms = new ArrayList<>();
    terms.add(product());
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      terms.add(tokens.next().kind() == Kind.MINUS ? product().negate() : product());
    }
    Expr sum = terms.size() == 1 ? terms.get(0) : Expr.sum(terms);
    if (sum.depth() > ClaimParser.MAX_DEPTH) {
      throw tokens.error(first, Advice.TOO_DEEP);
    }
    return sum;
  }

  private Expr product() {
    Expr product = factor();
    for (int length = 1; tokens.at(Kind.TIMES) || tokens.at(Kind.DIVIDE); length++) {
      if (length == LONGEST_PLAIN_CHAIN) {
        product = longProduct(product);
      } else if (tokens.next().kind() == Kind.TIMES) {
        product = product.multiply(factor());
      } else {
        product = product.divide(factor());
      }
    }
    refuseJuxtaposition();
    return product;
  }

  /** A product of divisors is zero just where one of them is, so the domain stays as written. */
  private Expr longProduct(Expr start) {
    List<Expr> factors = new ArrayList<>(List.of(start));
    List<Expr> divisors = new ArrayList<>();
    while (tokens.at(Kind.TIMES) || tokens.at(Kind.DIVIDE)) {
      (tokens.next().kind() == Kind.TIMES ? factors : divisors).add(factor());
    }
    return Expr.product(factors).divide(Expr.product(divisors));
  }

  private void refuseJuxtaposition() {
    Token next = tokens.peek();
    Kind kind = next.kind();
    boolean keyword = next.is("within") || next.is("and") || Advice.startsStatement(next);
    if ((next.isName() && !keyword) || kind == Kind.OPEN_PARENTHESIS || kind == Kind.ROOT) {
      throw tokens.error(next, "a * is missing before " + next.describe());
    }
    if (kind == Kind.NUMBER) {
      String hint = tokens.peek(-1).kind() == Kind.NUMBER ? Advice.DECIMAL_POINT : "";
      throw tokens.error(next, "a * or other operator is missing before " + next.describe() + hint);
    }
  }

  private Expr factor() {
    boolean negated = false;
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      negated ^= tokens.next().kind() == Kind.MINUS;
    }
    Token first = tokens.peek();
    descend();
    Expr value = primary();
    if (tokens.at(Kind.SUPERSCRIPT)) {
      value = power(first, value, number(tokens.next()));
    } else if (tokens.accept(Kind.POWER)) {
      value = power(first, value, factor());
    }
    nesting--;
    return negated ? value.negate() : value;
  }

  private void descend() {
    if (++nesting > ClaimParser.MAX_DEPTH) {
      throw tokens.error(tokens.peek(), Advice.TOO_DEEP);
    }
  }

  private Expr power(Token first, Expr base, Expr exponent) {
    if (first.kind() == Kind.ROOT) {
      throw tokens.error(first, "a power after √ is ambiguous; write sqrt(x)^2 or sqrt(x^2)");
    }
    new ConstantCheck(tokens, first).requireClearExponent(base, exponent);
    return moderate(first, base.pow(exponent));
  }

  private Expr moderate(Token first, Expr value) {
    if (value.isConstant()) {
      new ConstantCheck(tokens, first).requireModerateGrowth(value);
    }
    return value;
  }

  private Expr primary() {
    Token token = tokens.peek();
    if (tokens.accept(Kind.NUMBER)) {
      return number(token);
    }
    if (tokens.accept(Kind.NAME) || tokens.accept(Kind.QUOTED_NAME)) {
      return tokens.at(Kind.OPEN_PARENTHESIS) && isCall(token) ? call(token) : named(token);
    }
    if (tokens.accept(Kind.OPEN_PARENTHESIS)) {
      Expr inner = sum();
      tokens.expect(Kind.CLOSE_PARENTHESIS, "')'");
      return inner;
    }
    if (tokens.accept(Kind.BAR)) {
      Expr inner = sum();
      tokens.expect(Kind.BAR, "a closing '|'");
      return inner.apply(Op.ABS);
    }
    if (tokens.accept(Kind.ROOT)) {
      descend();
      Expr radicand = primary();
      nesting--;
      return radicand.apply(Op.SQRT);
    }
    throw tokens.unexpected("a number, a name or '('");
  }

  private Expr number(Token token) {
    // In max(x, 1,000) the comma is surely not meant to separate arguments.
    boolean padded = token.text().length() > 1 && token.text().charAt(0) == '0';
    if (padded
        && Character.isDigit(token.text().charAt(1))
        && tokens.peek(-2).kind() == Kind.COMMA
        && Advice.isTight(tokens.peek(-3), tokens.peek(-2), token)) {
      throw tokens.error(tokens.peek(-2), "a comma inside a number" + Advice.DECIMAL_POINT);
    }
    try {
      return Expr.of(Rational.parse(token.text()));
    } catch (NumberFormatException | ArithmeticException e) {
      boolean malformed = token.kind() == Kind.SUPERSCRIPT;
      throw tokens.error(
          token, malformed ? "a superscript is an integer; write ^(...)" : PAST_LIMIT);
    }
  }

  /** A value followed by a parenthesis lacks a {@code *}; any other name is meant as a function. */
  private boolean isCall(Token name) {
    String word = name.text();
    if (name.kind() == Kind.QUOTED_NAME || Names.isPi(word)) {
      return false;
    }
    return Functions.NAMES.contains(word.toLowerCase(Locale.ROOT))
        || !(scope.names().contains(word) || word.equals(parameter));
  }

  private Expr call(Token name) {
    String function = name.text().toLowerCase(Locale.ROOT);
    if (!Functions.NAMES.contains(function)) {
      String hint = Advice.onUnknownFunction(function, Functions.NAMES);
      throw tokens.error(name, "there is no function " + Advice.shorten(name.text()) + hint);
    }
    List<Expr> arguments = new ArrayList<>();
    do {
      tokens.next();
      arguments.add(sum());
    } while (tokens.at(Kind.COMMA) && Functions.takesManyArguments(function));
    if (tokens.at(Kind.COMMA)) {
      boolean decimal = Advice.isTight(tokens.peek(-1), tokens.peek(), tokens.peek(1));
      String base = function.equals("log") ? "; for base b write log(x)/log(b)" : "";
      String hint = decimal ? Advice.DECIMAL_POINT : base;
      throw tokens.error(tokens.peek(), function + " takes one argument" + hint);
    }
    tokens.expect(Kind.CLOSE_PARENTHESIS, "')'");
    return moderate(name, Functions.apply(function, arguments));
  }

  private Expr named(Token name) {
    String word = name.text();
    if (name.kind() == Kind.NAME && Names.isPi(word)) {
      return Expr.PI;
    }
    if (name.kind() == Kind.NAME && Names.isInfinity(word)) {
      throw tokens.error(name, word + " is not a number; it can only be a variable's bound");
    }
    if (word.equals(parameter)) {
      return Expr.variable(word);
    }
    Expr value = scope.use(word);
    if (value == null) {
      throw tokens.error(name, undeclared(word));
    }
    if (parameter != null && !value.isConstant()) {
      throw tokens.error(
          name, "a transformation may depend on " + parameter + " alone, not on " + word);
    }
    return value;
  }

  private String undeclared(String word) {
    String function = word.toLowerCase(Locale.ROOT).split("\\[", -1)[0];
    if (Functions.NAMES.contains(function)) {
      return function + " needs its argument in parentheses, as in " + function + "(x)";
    }
    return Advice.shorten(word) + " is not declared" + Advice.onUnknownName(word, scope.names());
  }
}
