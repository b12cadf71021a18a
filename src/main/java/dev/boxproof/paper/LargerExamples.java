package dev.boxproof.paper;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Objective;
import dev.boxproof.claim.Objective.Sense;
import dev.boxproof.expr.Expr;
import dev.boxproof.optimize.Optimizer;
import dev.boxproof.optimize.Optimum;
import dev.boxproof.optimize.Relaxations;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Options;
import dev.boxproof.relax.Method;
import dev.boxproof.relax.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Section 7: Examples 7 and 8, whose intermediates are transformed, and Table 3. */
final class LargerExamples {
  private static final String FRACTION = "(x + 3)/(x^2 + x + 1)^2";
  private static final String PRODUCT = "sqrt(6 - x - x^2)*(0.4*x + 1)^(3/2)";
  private static final String DIFFERENCE = FRACTION + " - " + PRODUCT;
  private static final String INTERVAL = "x in [-2, 1.8]";

  private static final String FIRST = "exp(-5*x1)*(x1 + 1.5)/(1 + exp(-5*x1) + exp(-4*x2))";
  private static final String SECOND = "exp(-4*x2)*(x2 + 2)/(1 + exp(-3*x1) + exp(-4*x2))";
  private static final String REVENUE = "0.6*" + FIRST + " + 0.4*" + SECOND;
  private static final String SQUARE = "x1, x2 in [-1, 2]";

  private static final double FINE_GAP = 1e-9;

  /** The paper's gap is a share of the upper bound, and the optimiser's of the lower. */
  private static final double TEN_PERCENT_OF_UPPER = 1.0 / 9;

  private final Options options;

  LargerExamples(Options options) {
    this.options = options;
  }

  List<Row> example7() {
    List<Row> rows = new ArrayList<>();
    rows.add(optimum("local minimum", "x = -1.676", DIFFERENCE, Sense.MINIMIZE, "x in [-2, -1]"));
    rows.add(optimum("global maximum", "x = -0.481", DIFFERENCE, Sense.MAXIMIZE, INTERVAL));
    rows.add(optimum("global minimum", "x = 1.456", DIFFERENCE, Sense.MINIMIZE, INTERVAL));
    rows.add(transformed("over t1'", "Proposition 17", FRACTION, INTERVAL));
    rows.add(transformed("over t2'", "Proposition 16", PRODUCT, INTERVAL));
    for (Curvature side : Curvature.values()) {
      Relaxation whole = relax(DIFFERENCE, INTERVAL, side);
      double reduction = whole.gaps().totalReduction();
      String ours = String.format(Locale.ROOT, "PROVED, total gap reduced by %.2f%%", reduction);
      rows.add(new Row(side.label() + " estimator", "tighter than S", ours, isTransformed(whole)));
    }
    return rows;
  }

  List<Row> example8() {
    return List.of(
        optimum("global maximum", "0.7124 at (-0.4, -0.329)", REVENUE, Sense.MAXIMIZE, SQUARE),
        optimum(
            "local maximum",
            "0.5325 at (2.0, -0.419)",
            REVENUE,
            Sense.MAXIMIZE,
            "x1 in [1, 2]",
            "x2 in [-1, 2]"),
        transformed("over t1", "Proposition 19", FIRST, SQUARE),
        transformed("over t2", "Proposition 19", SECOND, SQUARE));
  }

  /** The printed figures are BARON's. Its intermediate bounds belong to its own search tree. */
  List<Row> table3() {
    List<Row> rows = new ArrayList<>();
    rows.addAll(search("no relaxation", Relaxations.NONE, "-", "-"));
    rows.addAll(search("SR", Relaxations.FACTORABLE, "199.3300", "99"));
    rows.addAll(search("SR + GR", Relaxations.ALL, "1.0537", "11"));
    return rows;
  }

  private List<Row> search(String name, Relaxations relaxations, String rootBound, String nodes) {
    Optimum optimum = optimize(REVENUE, Sense.MAXIMIZE, TEN_PERCENT_OF_UPPER, relaxations, SQUARE);
    String effort = String.format(Locale.ROOT, "%d (%.2f s)", optimum.nodes(), optimum.seconds());
    return List.of(
        new Row(
            name + ": root bound",
            rootBound,
            String.format(Locale.ROOT, "%.4f", optimum.rootBound())),
        new Row(name + ": nodes to a 10% gap", nodes, effort, isOptimal(optimum)));
  }

  private Row optimum(String name, String printed, String formula, Sense sense, String... ranges) {
    Optimum optimum = optimize(formula, sense, FINE_GAP, Relaxations.ALL, ranges);
    if (!isOptimal(optimum)) {
      return new Row(name, printed, "UNKNOWN", false);
    }
    String where =
        optimum.point().orElseThrow().coordinates().values().stream()
            .map(x -> String.format(Locale.ROOT, "%.4f", x.estimate()))
            .collect(Collectors.joining(", "));
    Rational value = optimum.lower().orElseThrow();
    return new Row(
        name, printed, String.format(Locale.ROOT, "%.7f at (%s)", value.estimate(), where));
  }

  private Optimum optimize(
      String formula, Sense sense, double gap, Relaxations relaxations, String... ranges) {
    Domain box = ClaimParser.parseBounds(List.of(ranges));
    Objective objective = new Objective(sense, ClaimParser.parseExpression(formula, box));
    return Optimizer.optimize(box, objective, gap, relaxations, options);
  }

  private Row transformed(String name, String printed, String formula, String range) {
    Relaxation over = relax(formula, range, Curvature.CONCAVE);
    Expr phi = ClaimParser.parseExpression(formula, ClaimParser.parseBounds(List.of(range)));
    Expr named = over.estimator().substitute(phi, Expr.variable("t"));
    return new Row(name, printed, named.toString(), isTransformed(over));
  }

  private Relaxation relax(String formula, String range, Curvature side) {
    Domain box = ClaimParser.parseBounds(List.of(range));
    return Relaxation.of(
        ClaimParser.parseExpression(formula, box), box, side, Method.TRANSFORM, options);
  }

  private static boolean isTransformed(Relaxation relaxation) {
    return relaxation.method() == Method.TRANSFORM && !relaxation.isWeakened();
  }

  private static boolean isOptimal(Optimum optimum) {
    return optimum.status() == Optimum.Status.OPTIMAL;
  }
}
