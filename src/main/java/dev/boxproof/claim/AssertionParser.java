package dev.boxproof.claim;

import dev.boxproof.claim.Assertion.Comparison;
import dev.boxproof.claim.Token.Kind;
import dev.boxproof.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads what a claim asserts, and what an assumption requires. */
final class AssertionParser {
  static final List<String> SHAPES =
      List.of(
          "convex", "concave", "gconvex", "gconcave", "convex_relaxation", "concave_relaxation");

  private final Tokens tokens;
  private final ExpressionParser expressions;

  AssertionParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.expressions = new ExpressionParser(tokens, scope);
  }

  Assertion assertion() {
    String word = tokens.peek().text().toLowerCase(Locale.ROOT);
    boolean call = tokens.at(Kind.NAME) && tokens.peek(1).kind() == Kind.OPEN_PARENTHESIS;
    Assertion assertion = call && SHAPES.contains(word) ? shape(word) : inequality();
    if (tokens.peek().is("within")) {
      throw tokens.error(tokens.peek(), "within comes once, after an inequality or a relaxation");
    }
    tokens.expectEnd();
    return assertion;
  }

  /** Reads comparisons, which may be chained or joined by commas or {@code and}. */
  List<Constraint> assumptions() {
    List<Constraint> constraints = new ArrayList<>();
    do {
      Expr left = expressions.sum();
      do {
        if (!atComparison() && !tokens.at(Kind.EQUALS)) {
          throw tokens.unexpected("<=, >=, <, > or =");
        }
        Kind relation = tokens.next().kind();
        Expr right = expressions.sum();
        constraints.add(constraint(left, relation, right));
        left = right;
      } while (atComparison() || tokens.at(Kind.EQUALS));
    } while (acceptConjunction());
    if (tokens.peek().is("within")) {
      throw tokens.error(tokens.peek(), "an assumption takes no within; add the slack to one side");
    }
    tokens.expectEnd();
    return constraints;
  }

  /** The comma of {@code 0,5 <= x} is a mistaken decimal point, and joins nothing. */
  private boolean acceptConjunction() {
    boolean decimal = Advice.isTight(tokens.peek(-1), tokens.peek(), tokens.peek(1));
    return tokens.accept("and") || (!decimal && tokens.accept(Kind.COMMA));
  }

  private static Constraint constraint(Expr left, Kind relation, Expr right) {
    if (relation == Kind.EQUALS) {
      return new Constraint(left.subtract(right), Constraint.Relation.ZERO);
    }
    Comparison comparison = comparisonOf(relation);
    Expr margin = comparison.leftIsSmaller() ? right.subtract(left) : left.subtract(right);
    return Constraint.sign(margin, comparison.isStrict());
  }

  private boolean atComparison() {
    return tokens.at(Kind.AT_MOST)
        || tokens.at(Kind.LESS)
        || tokens.at(Kind.AT_LEAST)
        || tokens.at(Kind.GREATER);
  }

  private static Comparison comparisonOf(Kind symbol) {
    return Comparison.valueOf(symbol.name());
  }

  private Assertion inequality() {
    Token first = tokens.peek();
    Expr left = expressions.sum();
    if (tokens.at(Kind.END)) {
      throw tokens.error(
          first,
          "an expression is not a claim; compare it with <=, >=, < or >, or write convex(...)");
    }
    if (tokens.at(Kind.EQUALS)) {
      throw tokens.error(
          tokens.peek(), "a claim cannot be an equation; claim a <= b and a >= b separately");
    }
    if (!atComparison()) {
      throw tokens.unexpected("<=, >=, < or >");
    }
    Comparison comparison = comparisonOf(tokens.next().kind());
    Expr right = expressions.sum();
    if (atComparison() || tokens.peek().is("and")) {
      throw tokens.error(tokens.peek(), "a claim makes one comparison; write one claim for each");
    }
    return new Assertion.Inequality(left, comparison, right, slack());
  }

  private Assertion shape(String word) {
    Curvature curvature = word.contains("convex") ? Curvature.CONVEX : Curvature.CONCAVE;
    tokens.next();
    tokens.next();
    Expr first = expressions.sum();
    if (word.endsWith("_relaxation")) {
      tokens.expect(Kind.COMMA, "',' and the function, as in " + word + "(estimator, f)");
      Expr function = expressions.sum();
      tokens.expect(Kind.CLOSE_PARENTHESIS, "')'");
      return new Assertion.Relaxation(curvature, first, function, slack());
    }
    if (word.startsWith("g")) {
      Transform transform = tokens.accept(Kind.COMMA) ? expressions.transform() : null;
      tokens.expect(Kind.CLOSE_PARENTHESIS, "')'");
      return new Assertion.TransformedShape(curvature, first, transform);
    }
    tokens.expect(Kind.CLOSE_PARENTHESIS, "')' after the one argument of " + word);
    return new Assertion.Shape(curvature, first);
  }

  private Expr slack() {
    if (!tokens.accept("within")) {
      return Expr.ZERO;
    }
    Token first = tokens.peek();
    Expr slack = expressions.sum();
    if (!slack.isConstant()) {
      throw tokens.error(first, "within takes a constant; move the variables into the inequality");
    }
    new ConstantCheck(tokens, first).requireValue(slack, "the slack");
    if (ConstantCheck.certainlyExceeds(Expr.ZERO, slack)) {
      throw tokens.error(first, "the slack after within cannot be negative");
    }
    return slack;
  }
}
