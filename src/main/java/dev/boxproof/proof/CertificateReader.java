package dev.boxproof.proof;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Bound;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.InputException;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a certificate word by word, keeping only its table of expressions. Whatever breaks the
 * format throws {@link InvalidStepException}; a failing stream throws {@link
 * java.io.UncheckedIOException}.
 */
@Internal
public final class CertificateReader implements HintReader {
  private static final int MAX_NODES = 5_000_000;
  private static final int MAX_NODE_DEPTH = 20_000;

  private static final Map<String, Op> OPERATIONS = byWord(Op.values(), Op::label);
  private static final Map<String, BoxRule> BOX_RULES = byWord(BoxRule.values(), BoxRule::keyword);
  private static final Map<String, Witness.Kind> WITNESS_KINDS =
      byWord(Witness.Kind.values(), Witness.Kind::label);

  private final CertificateLines lines;
  private final List<Expr> nodes = new ArrayList<>();
  private StringTokenizer words = new StringTokenizer("");
  private @Nullable String lineAhead;

  public CertificateReader(InputStream in) {
    lines = new CertificateLines(in);
  }

  private static <T> Map<String, T> byWord(T[] values, Function<T, String> word) {
    Map<String, T> map = new HashMap<>();
    for (T value : values) {
      map.put(word.apply(value), value);
    }
    return map;
  }

  /** The number of the line last read. */
  public long line() {
    return lines.number();
  }

  /**
   * Reads the first line.
   *
   * @throws InputException if the stream is not a certificate of a version that we know
   */
  public void header(String sourceName) {
    String first;
    try {
      first = lines.next();
    } catch (InvalidStepException notText) {
      first = null;
    }
    first = first == null ? "" : first.replace("\uFEFF", "");
    if (!first.startsWith(CertificateSyntax.HEADER) || first.contains("\r")) {
      String start = CertificateSyntax.HEADER + CertificateSyntax.VERSION;
      throw new InputException(
          sourceName,
          "is not a certificate: UTF-8 text with LF or CRLF line ends, starting '" + start + "'");
    }
    String version = first.substring(CertificateSyntax.HEADER.length());
    if (!version.equals(CertificateSyntax.VERSION)) {
      throw new InputException(
          sourceName, "has format version " + quote(version) + ", which this release cannot read");
    }
  }

  /** The embedded problem. Each line stays on its own line number, for the parser's messages. */
  public String problemText() {
    StringBuilder text = new StringBuilder();
    long written = 1;
    for (lineAhead = lines.next();
        lineAhead != null && lineAhead.startsWith(CertificateSyntax.QUOTE);
        lineAhead = lines.next()) {
      long length = text.length() + (line() - written) + lineAhead.length();
      require(length <= ClaimParser.MAX_BYTES, "the problem is longer than a claim file may be");
      text.append("\n".repeat((int) (line() - written)));
      text.append(lineAhead, lineAhead.startsWith(" ", 1) ? 2 : 1, lineAhead.length());
      written = line();
    }
    return text.toString();
  }

  /** Finishes the current line, takes in any new nodes, and gives the next line's first word. */
  public String keyword() {
    while (true) {
      endOfLine();
      String line = lineAhead == null ? lines.next() : lineAhead;
      lineAhead = null;
      if (line == null) {
        throw new InvalidStepException("the file stops before the certificate is complete");
      }
      words = new StringTokenizer(line, " \t");
      String keyword = word();
      if (!keyword.equals(CertificateSyntax.NODE)) {
        return keyword;
      }
      node();
    }
  }

  /** Requires that the current line has been read to its end. */
  public void endOfLine() {
    if (words.hasMoreTokens()) {
      throw new InvalidStepException("the word " + quote(word()) + " is one too many");
    }
  }

  /** Reads the end marker, after which there must be nothing. */
  public void end() {
    String keyword = keyword();
    if (!keyword.equals(CertificateSyntax.END)) {
      throw unexpected("'end', as nothing is left to prove", keyword);
    }
    endOfLine();
    require(lines.next() == null, "there is text after 'end'");
  }

  public String word() {
    require(words.hasMoreTokens(), "the line ends where a hint should follow");
    return words.nextToken();
  }

  public static InvalidStepException unexpected(String expected, String word) {
    return new InvalidStepException("expected " + expected + ", but found " + quote(word));
  }

  private static String quote(String word) {
    return "'" + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
  }

  private static <T> T lookUp(Map<String, T> known, String word, String expected) {
    T value = known.get(word);
    if (value == null) {
      throw unexpected(expected, word);
    }
    return value;
  }

  private void node() {
    require(word().equals("@" + nodes.size()), "nodes are numbered in order, from @0");
    require(nodes.size() < MAX_NODES, "a certificate has at most " + MAX_NODES + " nodes");
    Op op = lookUp(OPERATIONS, word(), "an operation");
    require(op != Op.SELECT, "select has no single value, so it cannot be part of a hint");
    Expr node;
    if (op == Op.NUMBER) {
      node = Expr.of(number(word()));
    } else if (op == Op.VARIABLE) {
      node = Expr.variable(CertificateSyntax.unescape(word()));
    } else {
      List<Expr> arguments = new ArrayList<>();
      while (words.hasMoreTokens()) {
        arguments.add(expr());
      }
      node = Expr.build(op, arguments);
    }
    require(node.depth() <= MAX_NODE_DEPTH, "a node is at most " + MAX_NODE_DEPTH + " deep");
    nodes.add(node);
  }

  private static Rational number(String word) {
    try {
      return CertificateSyntax.number(word);
    } catch (NumberFormatException | ArithmeticException e) {
      throw unexpected("a number within the format's limits", word);
    }
  }

  /** Reads the next line as a step of a subdivision. */
  public BoxStep boxStep() {
    BoxRule rule = lookUp(BOX_RULES, keyword(), "a step for a box that is still open");
    List<Rational> hints = new ArrayList<>();
    while (words.hasMoreTokens()) {
      hints.add(number(word()));
    }
    return new BoxStep(rule, hints);
  }

  /** Reads the kind on the current line, and then the points, each of exactly these variables. */
  public Witness witness(List<Variable> variables) {
    Witness.Kind kind = lookUp(WITNESS_KINDS, word(), "a kind of witness");
    List<Point> points = new ArrayList<>();
    while (points.size() < kind.pointCount()) {
      String keyword = keyword();
      if (!keyword.equals(CertificateSyntax.POINT)) {
        throw unexpected("'point'", keyword);
      }
      points.add(point(variables));
    }
    return new Witness(kind, points);
  }

  private Point point(List<Variable> variables) {
    Map<String, Rational> given = new HashMap<>();
    while (words.hasMoreTokens()) {
      String word = word();
      int equals = word.lastIndexOf('=');
      String name = CertificateSyntax.unescape(word.substring(0, Math.max(equals, 0)));
      if (equals < 0 || given.put(name, number(word.substring(equals + 1))) != null) {
        throw unexpected("name=value, once for each variable", word);
      }
    }
    Map<String, Rational> ordered = new LinkedHashMap<>();
    for (Variable variable : variables) {
      Rational value = given.remove(variable.name());
      if (value == null) {
        throw new InvalidStepException("the point gives no value for " + variable.name());
      }
      ordered.put(variable.name(), value);
    }
    require(given.isEmpty(), "the point names a variable that is not declared");
    return new Point(ordered);
  }

  @Override
  public Expr expr() {
    String word = word();
    int index = word.startsWith("@") ? natural(word.substring(1)) : -1;
    if (index < 0 || index >= nodes.size()) {
      throw unexpected("a node defined above", word);
    }
    return nodes.get(index);
  }

  @Override
  public List<Expr> exprs() {
    List<Expr> values = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      values.add(expr());
    }
    return values;
  }

  @Override
  public boolean flag() {
    return lookUp(Map.of("yes", true, "no", false), word(), "'yes' or 'no'");
  }

  @Override
  public int count() {
    String word = word();
    if (natural(word) < 0) {
      throw unexpected("a count", word);
    }
    return natural(word);
  }

  /** The value of at most nine decimal digits, or -1 for any other word. */
  private static int natural(String word) {
    boolean digits = !word.isEmpty() && word.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && word.length() <= 9 ? Integer.parseInt(word) : -1;
  }

  @Override
  public Variable variable() {
    return new Variable(CertificateSyntax.unescape(word()), bound(), bound(), flag());
  }

  private Bound bound() {
    String kind = word();
    return switch (kind) {
      case "infinite" -> Bound.INFINITE;
      case "open", "closed" -> new Bound(expr(), kind.equals("open"));
      default -> throw unexpected("'closed', 'open' or 'infinite'", kind);
    };
  }
}
