package dev.boxproof.claim;

import dev.boxproof.claim.Token.Kind;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the statements of one text and puts them together as a problem. */
final class ProblemParser {
  private static final List<String> KEYWORDS =
      List.of("var", "let", "assume", "claim", "minimize", "maximize");

  /** A claim that waits for the whole domain, and if unnamed for a name that is free. */
  private record Draft(
      @Nullable String name, Assertion assertion, int offset, String text, List<Passage> lets) {}

  private final Source source;
  private final @Nullable Domain given;
  private final Scope scope;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> assumptions = new ArrayList<>();
  private final List<Passage> domainText = new ArrayList<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Token> claimNames = new HashMap<>();
  private @Nullable Objective objective;

  /** If a domain is given, the text holds only lets and claims about it. */
  ProblemParser(Source source, @Nullable Domain given) {
    this.source = source;
    this.given = given;
    this.scope = given == null ? new Scope() : Scope.of(given);
  }

  Problem problem() {
    Lexer lexer = new Lexer(source);
    while (lexer.hasStatement()) {
      statement(lexer.statement());
    }
    Domain domain = given == null ? new Domain(variables, assumptions) : given;
    ShapeRestriction restriction = null;
    List<Claim> claims = new ArrayList<>();
    Map<String, Passage> claimText = new HashMap<>();
    for (Draft draft : drafts) {
      if (!(draft.assertion() instanceof Assertion.Inequality)) {
        restriction = restriction == null ? new ShapeRestriction(domain) : restriction;
        String fault = restriction.faultOf(draft.assertion());
        if (fault != null) {
          throw source.error(draft.offset(), fault);
        }
      }
      String name = draft.name() == null ? freeName(claims.size() + 1) : draft.name();
      String text = draft.name() == null ? "claim " + name + ": " + draft.text() : draft.text();
      claims.add(new Claim(name, domain, draft.assertion()));
      claimText.put(name, new Passage(draft.offset(), text, draft.lets()));
    }
    return new Problem(
        source.name(), domain, claims, objective, given == null ? domainText : null, claimText);
  }

  private String freeName(int ordinal) {
    String name = "claim" + ordinal;
    while (claimNames.containsKey(name)) {
      name += "_";
    }
    return name;
  }

  private void statement(Tokens tokens) {
    Token first = tokens.peek();
    String word = first.kind() == Kind.NAME ? first.text().toLowerCase(Locale.ROOT) : "";
    if (given != null && !word.equals("let") && !word.equals("claim")) {
      if (KEYWORDS.contains(word) && !scope.names().contains(first.text())) {
        throw tokens.error(first, "only let and claim can stand here: the model gives the rest");
      }
      claim(tokens, first);
      return;
    }
    tokens.next();
    switch (word) {
      case "var" -> {
        Domain declared = new VariableParser(tokens, scope).declaration();
        variables.addAll(declared.variables());
        assumptions.addAll(declared.assumptions());
        domainText.add(passage(tokens, first));
      }
      case "assume" -> {
        assumptions.addAll(new AssertionParser(tokens, scope).assumptions());
        domainText.add(passage(tokens, first));
      }
      case "let" -> let(tokens, first);
      case "claim" -> claim(tokens, first);
      case "minimize", "minimise" -> objective(tokens, first, Objective.Sense.MINIMIZE);
      case "maximize", "maximise" -> objective(tokens, first, Objective.Sense.MAXIMIZE);
      default -> throw notAStatement(tokens, first);
    }
  }

  private static InputException notAStatement(Tokens tokens, Token first) {
    return tokens.error(
        first,
        "a statement starts with var, let, assume, claim, minimize or maximize, not "
            + first.describe()
            + Advice.onUnknownStatement(first, tokens, KEYWORDS));
  }

  /** The statement that has just been read to its end. */
  private Passage passage(Tokens tokens, Token first) {
    return new Passage(first.start(), tokens.text(first, tokens.peek()), scope.takeUsed());
  }

  private void let(Tokens tokens, Token first) {
    Token name = tokens.expectName("a name");
    if (tokens.at(Kind.OPEN_PARENTHESIS)) {
      throw tokens.error(
          tokens.peek(), "a let takes no parameters; write 'let f = x^2', and use f");
    }
    tokens.expect(Kind.EQUALS, "'='");
    for (int i = 0; tokens.peek(i).kind() != Kind.END; i++) {
      Token use = tokens.peek(i);
      boolean value = use.isName() && tokens.peek(i + 1).kind() != Kind.OPEN_PARENTHESIS;
      if (value && use.text().equals(name.text()) && !scope.names().contains(name.text())) {
        throw tokens.error(use, name.text() + " is used in its own definition");
      }
    }
    Expr value = new ExpressionParser(tokens, scope).sum();
    tokens.expectEnd();
    scope.declare(tokens, name, value, passage(tokens, first));
  }

  private void objective(Tokens tokens, Token first, Objective.Sense sense) {
    if (objective != null) {
      throw tokens.error(first, "a file has at most one objective");
    }
    objective = new Objective(sense, new ExpressionParser(tokens, scope).sum());
    tokens.expectEnd();
    scope.takeUsed();
  }

  private void claim(Tokens tokens, Token first) {
    String name = tokens.contains(Kind.COLON) ? claimName(tokens) : null;
    if (name == null && startsWithName(tokens)) {
      throw tokens.error(tokens.peek(1), "a colon is missing, as in 'claim name: x <= 1'");
    }
    Token body = tokens.peek();
    Assertion assertion = new AssertionParser(tokens, scope).assertion();
    String text = tokens.text(name == null ? body : first, tokens.peek());
    drafts.add(new Draft(name, assertion, first.start(), text, scope.takeUsed()));
  }

  /** Whether an unknown word is followed by a declared one. */
  private boolean startsWithName(Tokens tokens) {
    String word = tokens.peek().text();
    return tokens.at(Kind.NAME)
        && !scope.names().contains(word)
        && !Names.isPi(word)
        && !Functions.NAMES.contains(word.toLowerCase(Locale.ROOT))
        && tokens.peek(1).isName()
        && scope.names().contains(tokens.peek(1).text());
  }

  /** Whatever stands before the colon, such as {@code eq-26} or {@code Lemma 1.2}. */
  private @Nullable String claimName(Tokens tokens) {
    Token first = tokens.peek();
    if (tokens.accept(Kind.COLON)) {
      return null;
    }
    while (!tokens.at(Kind.COLON)) {
      if (tokens.at(Kind.AT_MOST) || tokens.at(Kind.AT_LEAST)) {
        throw tokens.error(first, "the name and its colon come first, as in 'claim name: x <= 1'");
      }
      tokens.next();
    }
    Token last = tokens.peek(-1);
    tokens.next();
    String name =
        first.end() == last.end() && first.isName() ? first.text() : tokens.text(first, last);
    for (int i = 0; i < name.length(); i++) {
      if (!Names.canBeQuoted(name.charAt(i))) {
        throw tokens.error(first, "a claim's name is one line of text, followed by a colon");
      }
    }
    Token earlier = claimNames.putIfAbsent(name, first);
    if (earlier != null) {
      throw tokens.error(
          first,
          "the claim name " + name + " is used twice, first on line " + tokens.lineOf(earlier));
    }
    return name;
  }
}
