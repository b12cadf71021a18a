package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.LargeStack;
import dev.boxproof.precise.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the claim language. Every method throws {@link InputException} on bad input. */
public final class ClaimParser {
  /** How deeply an expression may be nested, with its lets written out. */
  public static final int MAX_DEPTH = 1000;

  /** The size of the largest claim file. */
  public static final int MAX_BYTES = 32 << 20;

  private ClaimParser() {}

  /** Reads a claim file saved as UTF-8, UTF-16 or Windows-1252. */
  public static Problem read(Path file) {
    return parse(file.toString(), readText(file));
  }

  /** Reads a stream to its end, as if it were a file of the given name. */
  public static Problem read(String sourceName, InputStream in) {
    return parse(sourceName, readText(sourceName, in));
  }

  /** Reads a file of claims about a given domain; see {@link #parse(String, String, Domain)}. */
  public static Problem read(Path file, Domain domain) {
    return parse(file.toString(), readText(file), domain);
  }

  private static String readText(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return readText(file.toString(), in);
    } catch (IOException e) {
      throw InputException.unreadable(file.toString(), e);
    }
  }

  private static String readText(String sourceName, InputStream in) {
    try {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(sourceName, "is past the limit of " + (MAX_BYTES >> 20) + " MiB");
      }
      return TextDecoder.decode(bytes);
    } catch (IOException e) {
      throw InputException.unreadable(sourceName, e);
    }
  }

  /** Reads the text of a claim file. Errors name it by {@code sourceName}. */
  public static Problem parse(String sourceName, String text) {
    return LargeStack.call(new ProblemParser(new Source(sourceName, text), null)::problem);
  }

  /**
   * Reads lets and claims about a given domain, such as cuts over a model's variables. The word
   * {@code claim} may be left out.
   */
  public static Problem parse(String sourceName, String text, Domain domain) {
    return LargeStack.call(new ProblemParser(new Source(sourceName, text), domain)::problem);
  }

  /** Reads an expression in the variables of a domain. */
  public static Expr parseExpression(String text, Domain domain) {
    Tokens tokens = oneStatement("<expression>", text);
    Expr expression = LargeStack.call(new ExpressionParser(tokens, Scope.of(domain))::sum);
    tokens.expectEnd();
    return expression;
  }

  /** Reads a box from ranges such as {@code x in [0, 1]} and {@code m, n in [0, 5] integer}. */
  public static Domain parseBounds(List<String> ranges) {
    Scope scope = new Scope();
    List<Variable> variables = new ArrayList<>();
    List<Constraint> openEnds = new ArrayList<>();
    Lexer lexer = new Lexer(new Source("<bounds>", String.join("\n", ranges)));
    while (lexer.hasStatement()) {
      Tokens tokens = lexer.statement();
      tokens.accept("var");
      Domain declared = LargeStack.call(new VariableParser(tokens, scope)::declaration);
      variables.addAll(declared.variables());
      openEnds.addAll(declared.assumptions());
    }
    return new Domain(variables, openEnds);
  }

  /** Reads a transformation such as {@code t -> log(t)}. */
  public static Transform parseTransform(String text) {
    Tokens tokens = oneStatement("<transform>", text);
    Transform transform = LargeStack.call(new ExpressionParser(tokens, new Scope())::transform);
    tokens.expectEnd();
    return transform;
  }

  /** Reads {@code x=0.5, y=1/3}: for every variable a rational value within its bounds. */
  public static Point parsePoint(String text, Domain domain) {
    Tokens tokens = oneStatement("<point>", text);
    Map<String, Rational> values = new HashMap<>();
    do {
      Token name = tokens.expectName("a variable's name, as in x=0.5,y=2");
      if (values.put(name.text(), coordinate(tokens, name, domain)) != null) {
        throw tokens.error(name, name.text() + " is given twice");
      }
    } while (tokens.accept(Kind.COMMA));
    tokens.expectEnd();
    Map<String, Rational> ordered = new LinkedHashMap<>();
    for (Variable variable : domain.variables()) {
      Rational value = values.get(variable.name());
      if (value == null) {
        throw tokens.error(tokens.peek(), "the point gives no value for " + variable.name());
      }
      ordered.put(variable.name(), value);
    }
    return new Point(ordered);
  }

  private static Rational coordinate(Tokens tokens, Token name, Domain domain) {
    Variable variable =
        domain
            .variable(name.text())
            .orElseThrow(() -> tokens.error(name, name.text() + " is not a variable"));
    tokens.expect(Kind.EQUALS, "'=' and a value");
    Token first = tokens.peek();
    Expr value = LargeStack.call(new ExpressionParser(tokens, new Scope())::sum);
    if (!value.isNumber()) {
      throw tokens.error(first, "a coordinate is a decimal or a fraction");
    }
    for (Constraint bound : variable.boundsOn(value)) {
      if (ConstantCheck.certainlyExceeds(Expr.ZERO, bound.expr())) {
        throw tokens.error(first, "the value is outside the range " + variable);
      }
    }
    return value.value();
  }

  private static Tokens oneStatement(String sourceName, String text) {
    Lexer lexer = new Lexer(new Source(sourceName, text));
    lexer.hasStatement();
    Tokens tokens = lexer.statement();
    if (lexer.hasStatement()) {
      Tokens more = lexer.statement();
      throw more.error(more.peek(), "this takes one line, or parentheses around several");
    }
    return tokens;
  }
}
