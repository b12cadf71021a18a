package dev.boxproof.relax.linear;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Options;
import dev.boxproof.relax.factor.Curve;
import dev.boxproof.relax.factor.Oracle;
import dev.boxproof.relax.factor.Transformation;
import dev.boxproof.relax.factor.Transformations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Expressions decomposed into columns: the variables, then one for each intermediate. It is built
 * once, and gives an {@link OuterApproximation} for any part of its box. Threads may share it.
 */
public final class Lifting {
  /** Transformations are sought until their proofs have cost so many boxes, or the timeout. */
  private static final long MAX_PROOF_BOXES = 300_000;

  /** A sharp range visits every vertex, and larger intermediates are rare (Remark 5). */
  private static final int MAX_VARIABLES = 12;

  private final List<Expr> variables;
  private final Interval[] root;
  private final Enclosures natural;
  private final Oracle oracle;
  private final Budget budget;
  private final Optional<Transformations> transformations;
  private final Map<Expr, Form> forms = new HashMap<>();
  private final List<Intermediate> intermediates = new ArrayList<>();
  private final Map<Integer, Expr> meanings = new HashMap<>();
  private final List<Integer> outputColumns = new ArrayList<>();

  private Lifting(
      List<Expr> variables, double[] lower, double[] upper, boolean transforms, Options options) {
    this.variables = List.copyOf(variables);
    this.root = new Interval[variables.size()];
    Map<Expr, Interval> inputs = new HashMap<>();
    List<Variable> box = new ArrayList<>();
    for (int i = 0; i < root.length; i++) {
      root[i] = Interval.of(lower[i], upper[i]);
      inputs.put(variables.get(i), root[i]);
      forms.put(variables.get(i), Form.column(i));
      box.add(new Variable(variables.get(i).name(), bound(lower[i]), bound(upper[i]), false));
    }
    this.budget = new Budget(options);
    this.natural = new Enclosures(inputs);
    this.oracle = new Oracle(new Domain(box, List.of()), options);
    this.transformations = transforms ? Optional.of(new Transformations(oracle)) : Optional.empty();
  }

  /**
   * Decomposes the outputs over a box.
   *
   * @param transforms whether to find, and have proved, the convex-transformable intermediates
   */
  public static Lifting of(
      List<Expr> variables,
      double[] lower,
      double[] upper,
      List<Expr> outputs,
      boolean transforms,
      Options options) {
    Lifting lifting = new Lifting(variables, lower, upper, transforms, options);
    for (Expr output : outputs) {
      lifting.intermediates.add(Intermediates.linear(lifting.form(output)));
      lifting.outputColumns.add(lifting.columns() - 1);
    }
    return lifting;
  }

  public int columns() {
    return variables.size() + intermediates.size();
  }

  /** The column that equals the output of the given index. */
  public int column(int output) {
    return outputColumns.get(output);
  }

  /** The subexpression that a column equals, for those that stand for one. */
  public Map<Integer, Expr> meanings() {
    return Collections.unmodifiableMap(meanings);
  }

  /** The boxes that the proofs of the transformations cost. */
  public long boxes() {
    return oracle.boxes();
  }

  /**
   * The bounds and cuts on a part of the box.
   *
   * @throws IllegalArgumentException if the part is empty or does not lie within the box
   */
  public OuterApproximation on(double[] lower, double[] upper) {
    return on(lower, upper, node -> Interval.ENTIRE);
  }

  /** The same for only those points at which each subexpression lies in the range given for it. */
  public OuterApproximation on(double[] lower, double[] upper, Function<Expr, Interval> known) {
    Interval[] ranges = new Interval[columns()];
    for (int i = 0; i < root.length; i++) {
      if (!(root[i].lo() <= lower[i] && lower[i] <= upper[i] && upper[i] <= root[i].hi())) {
        throw new IllegalArgumentException(
            "the range of " + variables.get(i) + " must be a nonempty part of " + root[i]);
      }
      ranges[i] = Interval.of(lower[i], upper[i]);
    }
    for (int column = root.length; column < ranges.length; column++) {
      Expr meaning = meanings.get(column);
      ranges[column] = meaning == null ? Interval.ENTIRE : known.apply(meaning);
    }
    return new OuterApproximation(ranges, intermediates);
  }

  private static Bound bound(double end) {
    return Double.isFinite(end) ? Bound.closed(Expr.of(Rational.ofDouble(end))) : Bound.INFINITE;
  }

  private Form form(Expr e) {
    if (!forms.containsKey(e)) {
      for (Expr node : Graph.nodes(List.of(e), forms::containsKey)) {
        if (!forms.containsKey(node)) {
          forms.put(node, node.isConstant() ? Form.of(natural.of(node)) : lift(node));
          if (columns() > root.length && Form.column(columns() - 1).equals(forms.get(node))) {
            meanings.putIfAbsent(columns() - 1, node);
          }
        }
      }
    }
    return Objects.requireNonNull(forms.get(e));
  }

  private Form lift(Expr node) {
    Scaled scaled = Scaled.of(node);
    if (!scaled.core().equals(node)) {
      return form(scaled.core()).times(natural.of(scaled.factor()));
    }
    List<Form> args = new ArrayList<>();
    for (Expr arg : node.args()) {
      args.add(form(arg));
    }
    boolean varyingBoth =
        args.size() == 2 && !node.arg(0).isConstant() && !node.arg(1).isConstant();
    if (node.op() == Op.SUM) {
      Intermediate linear = Intermediates.linear(Form.sum(args));
      Intermediate improved = hasProductTerm(node) ? transformed(node, linear) : linear;
      return improved.equals(linear) ? Form.sum(args) : column(improved);
    }
    if (node.op() == Op.MIN) {
      return column(Intermediates.maximum(args.get(0).times(-1), args.get(1).times(-1))).times(-1);
    }
    if (node.op() == Op.MAX) {
      return column(Intermediates.maximum(args.get(0), args.get(1)));
    }
    if (node.op() == Op.ABS) {
      return column(Intermediates.absolute(args.get(0)));
    }
    if (!varyingBoth) {
      Expr operand = Curve.operand(node);
      Intermediate function = Intermediates.function(Curve.of(node), form(operand));
      return column(AffineForm.isAffine(operand) ? function : transformed(node, function));
    }
    if (node.op() == Op.POWER) {
      return natural.of(node.arg(0)).lo() > 0
          ? form(node.arg(1).multiply(node.arg(0).apply(Op.LOG)).apply(Op.EXP))
          : column(Intermediates.power(args.get(0), args.get(1)));
    }
    Intermediate bilinear =
        node.op() == Op.MULTIPLY
            ? Intermediates.product(args.get(0), args.get(1))
            : Intermediates.quotient(args.get(0), args.get(1), form(node.arg(1).pow(-1)));
    return column(transformed(node, bilinear));
  }

  /** Such a sum can be convex although its terms are not, as a quadratic form is. */
  private static boolean hasProductTerm(Expr sum) {
    return sum.args().stream().anyMatch(term -> Scaled.of(term).core().op() == Op.MULTIPLY);
  }

  private Intermediate transformed(Expr node, Intermediate plain) {
    Intermediate result = plain;
    for (Curvature side : Curvature.values()) {
      if (transformations.isPresent()
          && node.variables().size() <= MAX_VARIABLES
          && oracle.boxes() < MAX_PROOF_BOXES
          && !budget.isSpent()) {
        Optional<Transformation> found = transformations.get().find(node, side).transformation();
        result = found.isPresent() ? new Transformed(result, found.get(), variables) : result;
      }
    }
    return result;
  }

  private Form column(Intermediate intermediate) {
    intermediates.add(intermediate);
    return Form.column(columns() - 1);
  }
}
