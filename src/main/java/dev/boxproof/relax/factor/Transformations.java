package dev.boxproof.relax.factor;

import dev.boxproof.algebra.Factor;
import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.guess.Landscape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the transformations of Propositions 10, 11 and 16 to 19 of Khajavirad, Michalek and
 * Sahinidis. Samples suggest which premises hold, and the prover confirms the conclusion.
 */
public final class Transformations {

  private static final int MAX_NODES = 1000;
  private static final int MAX_ROOT = 8;

  /** A proved transformation, or else why there is none. */
  public record Finding(Optional<Transformation> transformation, String obstacle) {}

  private final Landscape landscape;
  private final Oracle oracle;

  public Transformations(Oracle oracle) {
    this.landscape = oracle.landscape();
    this.oracle = oracle;
  }

  /** The mildest transformation found that gives phi an estimator of the given curvature. */
  public Finding find(Expr phi, Curvature estimator) {
    if (Graph.size(phi) > MAX_NODES) {
      return none("it has more than " + MAX_NODES + " parts");
    }
    Transformation identity = Transformation.identity(phi, estimator);
    if (isProved(identity)) {
      return new Finding(Optional.of(identity), "");
    }
    List<Factor> factors = Factor.of(phi);
    if (factors.isEmpty() || (factors.get(0).base().equals(phi) && !isExponential(phi))) {
      return none("it is no product, ratio or power");
    }
    int sign = landscape.sign(phi);
    if (sign == 0) {
      return none("it changes sign on the box");
    }
    Product product = new Product(sign < 0 ? phi.negate() : phi, sign < 0, factors);
    Curvature curvature = sign < 0 ? estimator.opposite() : estimator;
    List<Transformation> candidates =
        curvature == Curvature.CONCAVE ? product.concavifiers() : product.convexifiers();
    for (Transformation candidate : candidates) {
      if (isProved(candidate)) {
        return new Finding(Optional.of(candidate), "");
      }
    }
    return none(candidates.isEmpty() ? product.obstacle : unproved(candidates.get(0)));
  }

  private String unproved(Transformation candidate) {
    return candidate.needsPositiveRange() && !landscape.looksDefined(candidate.transformed())
        ? "its range reaches 0, where the transformation has no value (" + candidate.reason() + ")"
        : Printer.brief(candidate.transformed())
            + " was not proved "
            + candidate.curvature().label();
  }

  private boolean isProved(Transformation candidate) {
    Expr transformed = candidate.transformed();
    // Any other G has a value only on the half-line where it increases.
    boolean takesNegatives = candidate.power().isInteger() && !candidate.power().isZero();
    return oracle.seems(candidate.curvature(), transformed)
        && (candidate.isIdentity()
            || !takesNegatives
            || oracle.provesAtMost(Expr.ZERO, candidate.magnitude()))
        && oracle.proves(new Assertion.Shape(candidate.curvature(), transformed));
  }

  private static Finding none(String obstacle) {
    return new Finding(Optional.empty(), obstacle);
  }

  private static boolean isExponential(Expr e) {
    return e.op() == Op.EXP || (e.op() == Op.POWER && e.arg(0).isConstant());
  }

  /** The degree of a polynomial, up to the largest root tried; anything else counts as linear. */
  private static int degree(Expr polynomial) {
    Map<Expr, Integer> degrees = new HashMap<>();
    for (Expr node : Graph.nodes(List.of(polynomial), Expr::isConstant)) {
      int degree = 0;
      for (Expr arg : node.args()) {
        int inner = degrees.getOrDefault(arg, 0);
        degree = node.op() == Op.MULTIPLY ? degree + inner : Math.max(degree, inner);
      }
      if (node.op() == Op.POWER && node.arg(1).isInteger()) {
        degree *= (int) Math.max(0, Math.min(MAX_ROOT, node.arg(1).value().estimate()));
      }
      degrees.put(node, Math.max(1, Math.min(MAX_ROOT, degree)));
    }
    return degrees.getOrDefault(polynomial, 1);
  }

  /** A nonnegative product of powers, and the transformations that its factors suggest. */
  private final class Product {
    private final Expr magnitude;
    private final boolean negated;
    private final List<Factor> factors;
    private final List<Factor> above = new ArrayList<>();
    private final List<Factor> below = new ArrayList<>();
    private final List<Transformation> found = new ArrayList<>();
    private final Rational sum;
    private String obstacle = "";

    Product(Expr magnitude, boolean negated, List<Factor> factors) {
      this.magnitude = magnitude;
      this.negated = negated;
      this.factors = factors;
      this.sum = Factor.exponentSum(factors);
      for (Factor factor : factors) {
        (factor.exponent().signum() > 0 ? above : below).add(factor);
      }
    }

    /** By Proposition 8, a positive power beats the logarithm, and that beats a negative power. */
    List<Transformation> concavifiers() {
      boolean concaveAbove = allSeem(Curvature.CONCAVE, above);
      if (concaveAbove && below.isEmpty() && sum.compareTo(Rational.ONE) > 0) {
        addPower(Curvature.CONCAVE, sum, "11(i)", "16");
      }
      boolean exponential = Graph.contains(magnitude, Transformations::isExponential);
      if (exponential) {
        addLogarithm("Proposition 19, equation 44");
      }
      if (concaveAbove && below.size() > 1) {
        obstacle = "it has more than one negative exponent (Propositions 11 and 17)";
      } else if (concaveAbove && below.size() == 1 && allSeem(Curvature.CONVEX, below)) {
        obstacle = "its exponents sum to " + sum + ", and Propositions 11 and 17 need less than 0";
        for (Rational xi : sumsWithRootsOf(below.get(0))) {
          if (xi.signum() < 0) {
            addPower(Curvature.CONCAVE, xi, "11(ii)", "17");
          }
        }
      }
      if (!exponential) {
        addLogarithm("log-concave on this box, equation 44");
      }
      return found;
    }

    List<Transformation> convexifiers() {
      if (above.size() != 1) {
        obstacle = "Propositions 10 and 18 need one positive exponent, and it has " + above.size();
      } else if (allSeem(Curvature.CONVEX, above) && allSeem(Curvature.CONCAVE, below)) {
        obstacle = "its exponents sum to " + sum + ", and Propositions 10 and 18 need more than 0";
        for (Rational xi : sumsWithRootsOf(above.get(0))) {
          if (xi.signum() > 0 && xi.compareTo(Rational.ONE) < 0) {
            addPower(Curvature.CONVEX, xi, "10", "18");
          }
        }
      }
      return found;
    }

    /** Remark 9: a convex base is best read as a power of its highest convex root. */
    private List<Rational> sumsWithRootsOf(Factor convex) {
      List<Rational> sums = new ArrayList<>();
      Expr base = convex.base().apply(Op.ABS);
      for (int root = degree(convex.base()); root >= 1; root--) {
        if (oracle.seems(Curvature.CONVEX, base.pow(Rational.of(1, root)))) {
          sums.add(sum.add(convex.exponent().multiply(Rational.of(root - 1L))));
        }
      }
      return sums;
    }

    private boolean allSeem(Curvature curvature, List<Factor> some) {
      for (Factor factor : some) {
        if (!oracle.seems(curvature, factor.base().apply(Op.ABS))) {
          String size = "the size of its factor " + Printer.brief(factor.base());
          obstacle = size + " is not " + curvature.label() + " on the box";
          return false;
        }
      }
      return true;
    }

    private void addPower(Curvature curvature, Rational xi, String ofSignomial, String general) {
      boolean signomial = true;
      for (Factor factor : factors) {
        signomial &= factor.base().op() == Op.VARIABLE;
      }
      String source = signomial ? ofSignomial : general;
      String equation = !signomial ? "43" : curvature == Curvature.CONCAVE ? "26" : "10";
      String reason =
          "Proposition " + source + " with exponent sum " + xi + ", equation " + equation;
      found.add(new Transformation(magnitude, negated, curvature, xi.reciprocal(), reason));
    }

    private void addLogarithm(String reason) {
      if (oracle.seems(Curvature.CONCAVE, magnitude.apply(Op.LOG))) {
        found.add(new Transformation(magnitude, negated, Curvature.CONCAVE, Rational.ZERO, reason));
      }
    }
  }
}
