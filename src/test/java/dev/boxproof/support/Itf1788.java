package dev.boxproof.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the IEEE 1788 test vectors of github.com/oheim/ITF1788, dropping their decorations. */
public final class Itf1788 {
  /** The operations of the claim language. */
  public static final Set<String> CORE =
      Set.of(
          "neg", "add", "sub", "mul", "div", "recip", "sqr", "sqrt", "pown", "pow", "exp", "log",
          "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "abs", "min", "max");

  /** How many vectors there are for the core operations. */
  public static final int CORE_COUNT = 3935;

  private static final Pattern STATEMENT = Pattern.compile("\\s*([\\w-]+) (.*)=(.*);.*");
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*](_\\w+)?|\\S+");

  private Itf1788() {}

  /** An interval; the empty one, and "not an interval", run from +infinity to -infinity. */
  public record Ends(double lo, double hi) {
    public boolean isEmpty() {
      return lo > hi;
    }
  }

  /** One statement {@code operation arguments = results}, with its file, line and text. */
  public record Vector(
      String source, String operation, List<String> arguments, List<String> results) {
    public Ends argument(int index) {
      return ends(arguments.get(index));
    }

    /** The integer that is {@code pown}'s second argument. */
    public int exponent() {
      return Integer.parseInt(arguments.get(1));
    }

    /** The tightest result. */
    public Ends expected() {
      return ends(results.get(0));
    }
  }

  /** Every vector for the named operations. Skips the calling test if the files are missing. */
  public static List<Vector> read(Set<String> operations) {
    List<Vector> vectors = new ArrayList<>();
    try (Stream<Path> files = Files.list(SharedData.require("itf1788"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".itl")).sorted().toList()) {
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i++) {
          Matcher parts = STATEMENT.matcher(lines.get(i));
          if (parts.matches() && operations.contains(parts.group(1))) {
            String source = file.getFileName() + ":" + (i + 1) + ": " + lines.get(i).strip();
            vectors.add(
                new Vector(source, parts.group(1), tokens(parts.group(2)), tokens(parts.group(3))));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return vectors;
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static Ends ends(String token) {
    String inside = token.substring(1, token.indexOf(']')).strip();
    if (inside.equals("empty") || inside.equals("nai")) {
      return new Ends(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }
    if (inside.equals("entire")) {
      return new Ends(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    String[] ends = inside.split(",", -1);
    return new Ends(number(ends[0]), number(ends[ends.length - 1]));
  }

  /** A decimal in these files stands for the nearest double. */
  public static double number(String token) {
    String text = token.strip().toLowerCase(Locale.ROOT);
    return Double.parseDouble(text.replace("infinity", "Infinity").replace("nan", "NaN"));
  }
}
