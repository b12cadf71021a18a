package dev.boxproof.optimize.range;

import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.NoNormalFormException;
import dev.boxproof.algebra.NormalForm;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Transform;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.interval.Interval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Extrema;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Support;
import dev.boxproof.prove.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Hessian of f over a box or, with a transformation G, the augmented Hessian {@code Hess f +
 * (G''/G')(f) grad f grad f^T}. Integer variables are taken as continuous.
 *
 * @param triangle the entries' ranges where they have a value, by rows of the lower triangle
 * @param smooth whether the entries certainly have a value throughout the box
 * @param convex the verdict on f, or G(f), being convex
 * @param concave the verdict on it being concave
 */
public record HessianRange(
    List<Variable> variables,
    Optional<Transform> transform,
    List<Interval> triangle,
    boolean smooth,
    Result convex,
    Result concave) {
  public static final int MAX_VARIABLES = 30;

  private static final double ENTRY_GAP = 1e-6;

  /** What the two verdicts say of the matrix, wherever it exists. */
  public enum Definiteness {
    ZERO("zero"),
    POSITIVE("positive semidefinite"),
    NEGATIVE("negative semidefinite"),
    NEITHER("indefinite"),
    UNKNOWN("unknown");

    private final String label;

    Definiteness(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public static HessianRange of(
      Domain given, Expr f, @Nullable Transform transform, Options options) {
    List<Variable> variables =
        given.variables().stream()
            .map(v -> new Variable(v.name(), v.lower(), v.upper(), false))
            .toList();
    Domain domain = new Domain(variables, given.assumptions());
    Budget budget = new Budget(options);
    Result convex = Prover.decide(shape(domain, f, Curvature.CONVEX, transform), budget.part(0.4));
    Result concave =
        Prover.decide(shape(domain, f, Curvature.CONCAVE, transform), budget.part(0.6));
    List<Expr> entries = entries(domain.symbols(), f, transform);
    List<Interval> triangle = new ArrayList<>();
    boolean smooth = true;
    for (Expr entry : entries) {
      double share = 1.0 / (4 + 2 * (entries.size() - triangle.size()));
      if (Graph.contains(entry, node -> node.op() == Op.SELECT)) {
        smooth &= Support.enclosures(domain).isDefined(entry);
        triangle.add(Support.enclosures(domain).of(entry));
      } else {
        smooth &= Support.of(domain, entry, new Budget(budget.part(share))).doubt().isEmpty();
        triangle.add(range(domain, entry, budget.part(share)));
      }
    }
    return new HessianRange(
        variables, Optional.ofNullable(transform), triangle, smooth, convex, concave);
  }

  public Interval entry(int row, int column) {
    int larger = Math.max(row, column);
    return triangle.get(larger * (larger + 1) / 2 + Math.min(row, column));
  }

  public Definiteness definiteness() {
    boolean up = convex.verdict() instanceof Verdict.Proved;
    boolean down = concave.verdict() instanceof Verdict.Proved;
    if ((up || down) && !bendsAcrossAFixedVariable()) {
      return !up ? Definiteness.NEGATIVE : down ? Definiteness.ZERO : Definiteness.POSITIVE;
    }
    return hasChord(convex) && hasChord(concave) ? Definiteness.NEITHER : Definiteness.UNKNOWN;
  }

  /** No segment of the box runs along such a variable, so convexity says nothing of its row. */
  private boolean bendsAcrossAFixedVariable() {
    for (int i = 0; i < variables.size(); i++) {
      Expr lower = variables.get(i).lower().value();
      Expr upper = variables.get(i).upper().value();
      boolean varies = lower == null || upper == null || Constants.isLess(lower, upper);
      for (int j = 0; j < variables.size() && !varies; j++) {
        if (!entry(i, j).equals(Interval.ZERO)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the verdicts failed because f or G has no value somewhere, or G does not increase. */
  public boolean isIllPosed() {
    return convex.verdict() instanceof Verdict.Refuted && !hasChord(convex);
  }

  private static boolean hasChord(Result result) {
    return result.verdict() instanceof Verdict.Refuted refuted
        && refuted.witness().kind() == Witness.Kind.CHORD;
  }

  private static Claim shape(Domain domain, Expr f, Curvature curvature, @Nullable Transform g) {
    return g == null
        ? new Claim(curvature.label(), domain, new Assertion.Shape(curvature, f))
        : new Claim(
            "g" + curvature.label(), domain, new Assertion.TransformedShape(curvature, f, g));
  }

  private static List<Expr> entries(List<Expr> symbols, Expr f, @Nullable Transform g) {
    Derivatives calculus = new Derivatives();
    List<Expr> entries = calculus.hessian(f, symbols);
    if (g != null) {
      Expr slope = calculus.partial(g.body(), g.parameter());
      Expr ratio =
          calculus.partial(slope, g.parameter()).divide(slope).substitute(g.parameter(), f);
      List<Expr> gradient = calculus.gradient(f, symbols);
      for (int i = 0, k = 0; i < symbols.size(); i++) {
        for (int j = 0; j <= i; j++, k++) {
          entries.set(
              k, entries.get(k).add(ratio.multiply(gradient.get(i).multiply(gradient.get(j)))));
        }
      }
    }
    return entries;
  }

  private static Interval range(Domain domain, Expr entry, Options options) {
    Interval natural = Support.enclosures(domain).of(entry);
    if (natural.isEmpty() || entry.isConstant()) {
      return natural;
    }
    Expr simple = simplified(domain, entry);
    double lo = Math.max(natural.lo(), least(domain, simple, options));
    double hi = Math.min(natural.hi(), -least(domain, simple.negate(), options));
    return lo <= hi ? Interval.of(lo, hi) : Interval.EMPTY;
  }

  private static double least(Domain domain, Expr e, Options options) {
    return Extrema.minimum(domain, e, ENTRY_GAP, options)
        .lower()
        .map(Rational::doubleDown)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** An expression that is no larger, and equal to the entry wherever that has a value. */
  private static Expr simplified(Domain domain, Expr entry) {
    try {
      NormalForm form = new NormalForm();
      for (Variable variable : domain.variables()) {
        if (Support.range(variable).lo() >= 0) {
          form.assume(variable.symbol(), false);
        }
      }
      Expr simple = form.of(entry).toExpr();
      return Graph.size(simple) < Graph.size(entry) ? simple : entry;
    } catch (NoNormalFormException tooLarge) {
      return entry;
    }
  }
}
