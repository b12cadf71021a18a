package dev.boxproof.relax.build;

import dev.boxproof.algebra.Bilinear;
import dev.boxproof.algebra.Constants;
import dev.boxproof.algebra.Factor;
import dev.boxproof.algebra.Pairing;
import dev.boxproof.claim.Curvature;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Printer;
import dev.boxproof.expr.Scaled;
import dev.boxproof.precise.Rational;
import dev.boxproof.relax.factor.Curve;
import dev.boxproof.relax.factor.Transformation;
import dev.boxproof.relax.factor.Transformations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds the estimators of an expression from those of its parts, by some of the three schemes. */
public final class Builder {
  /** The paper's ways to estimate one part. */
  public enum Scheme {
    FACTORABLE,
    TRANSFORM,
    RECURSIVE
  }

  private record Request(Expr node, Curvature side) {}

  private final Expr whole;
  private final Workbench bench;
  private final Set<Scheme> schemes;
  private final boolean careful;
  private final Map<Request, Optional<Expr>> built = new HashMap<>();
  private final Set<String> uses = new LinkedHashSet<>();
  private final Set<String> obstacles = new LinkedHashSet<>();
  private final Set<String> losses = new LinkedHashSet<>();

  /**
   * Without the factorable scheme, that still serves for the parts to which no other applies.
   *
   * @param careful whether to have each piece proved as it is built, and to drop it if it is not
   */
  public Builder(Expr whole, Workbench bench, Set<Scheme> schemes, boolean careful) {
    this.whole = whole;
    this.bench = bench;
    this.schemes = schemes;
    this.careful = careful;
  }

  /** Where the paper's transformations were used, and by which proposition. */
  public List<String> uses() {
    return List.copyOf(uses);
  }

  /** Why they could not be used on other parts, outermost first. */
  public List<String> obstacles() {
    return List.copyOf(obstacles);
  }

  /** The parts for which a piece was dropped for want of a proof. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  /** An estimator of the given curvature, unless a part is unbounded in a way that defeats it. */
  public Optional<Expr> estimator(Curvature side) {
    return estimator(whole, side);
  }

  private Optional<Expr> estimator(Expr f, Curvature side) {
    if (AffineForm.isAffine(f)) {
      return Optional.of(f);
    }
    Request request = new Request(f, side);
    Optional<Expr> estimator = built.get(request);
    if (estimator == null) {
      Scaled scaled = Scaled.of(f);
      estimator = scaled.core().equals(f) ? ofCore(f, side) : ofScaled(f, scaled, side);
      built.put(request, estimator);
    }
    return estimator;
  }

  private Optional<Expr> ofScaled(Expr f, Scaled scaled, Curvature side) {
    if (scaled.factor().isZero()) {
      return Optional.of(Expr.ZERO);
    }
    return estimator(scaled.core(), facing(side, scaled.factor()))
        .map(inner -> inner.equals(scaled.core()) ? f : scaled.factor().multiply(inner));
  }

  private static Curvature facing(Curvature side, Expr factor) {
    return Constants.sign(factor).orElse(1) < 0 ? side.opposite() : side;
  }

  private Optional<Expr> ofCore(Expr node, Curvature side) {
    List<Expr> pieces = new ArrayList<>();
    // Nothing improves on McCormick's planes for a product of two variables.
    boolean bilinear = node.op() == Op.MULTIPLY && node.depth() == 2;
    if (schemes.contains(Scheme.TRANSFORM) && !(bilinear && schemes.contains(Scheme.FACTORABLE))) {
      transform(node, side).ifPresent(pieces::add);
    }
    if (schemes.contains(Scheme.RECURSIVE) && !pieces.contains(node)) {
      recursive(node, side).ifPresent(pieces::add);
    }
    dropUnproved(pieces, node, side);
    if (pieces.isEmpty() || (schemes.contains(Scheme.FACTORABLE) && !pieces.contains(node))) {
      pieces.addAll(0, dropUnproved(tidied(factorable(node, side), node, side), node, side));
    }
    return pieces.contains(node)
        ? Optional.of(node)
        : Pieces.best(side, pieces).or(() -> bench.constant(node, side));
  }

  /** A piece that has folded to a long constant gives way to the end of the range. */
  private List<Expr> tidied(List<Expr> pieces, Expr node, Curvature side) {
    List<Expr> tidy = new ArrayList<>();
    for (Expr piece : pieces) {
      boolean untidy = piece.isConstant() && !ShortDecimals.isShort(piece);
      tidy.add(untidy ? bench.constant(node, side).orElse(piece) : piece);
    }
    return tidy;
  }

  private List<Expr> dropUnproved(List<Expr> pieces, Expr node, Curvature side) {
    if (careful && pieces.removeIf(piece -> !bench.provesEstimator(side, piece, node))) {
      losses.add(Printer.brief(node));
    }
    return pieces;
  }

  private Operand operand(Expr e) {
    return new Operand(e, () -> bench.range(e), side -> estimator(e, side));
  }

  private List<Expr> factorable(Expr node, Curvature side) {
    if (node.op() == Op.SUM) {
      return sum(node, side).stream().toList();
    }
    if (node.op() == Op.ABS) {
      return Kinks.absolute(node, operand(node.arg(0)), side);
    }
    if (node.op().isPiecewise()) {
      return Kinks.extremum(node.op(), operand(node.arg(0)), operand(node.arg(1)), side);
    }
    Optional<Expr> signomial = Factor.distributed(node);
    if (signomial.isPresent()
        && node.variables().stream().allMatch(x -> bench.range(x).sign() > 0)) {
      return ofEqual(signomial.get(), node, side);
    }
    if (node.args().size() == 1 || node.arg(0).isConstant() || node.arg(1).isConstant()) {
      return new Univariate(node, side, operand(Curve.operand(node)), bench)
          .estimator().stream().toList();
    }
    if (node.op() == Op.POWER) {
      Expr exponential = node.arg(1).multiply(node.arg(0).apply(Op.LOG)).apply(Op.EXP);
      boolean positive = bench.range(node.arg(0)).hull().lo() > 0;
      return positive ? ofEqual(exponential, node, side) : List.of();
    }
    return product(node, side);
  }

  /** The estimator of another way to write a node, which is the node itself if it is exact. */
  private List<Expr> ofEqual(Expr equal, Expr node, Curvature side) {
    return estimator(equal, side).map(e -> e.equals(equal) ? node : e).stream().toList();
  }

  private Optional<Expr> sum(Expr node, Curvature side) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : node.args()) {
      Optional<Expr> estimator = estimator(term, side);
      if (estimator.isEmpty()) {
        return estimator;
      }
      terms.add(estimator.get());
    }
    return Optional.of(Expr.sum(terms));
  }

  private List<Expr> product(Expr node, Curvature side) {
    Bilinear product = Bilinear.of(node);
    Curvature inner = facing(side, product.factor());
    Operand u = operand(product.left());
    List<Expr> pieces = Bivariate.product(u, operand(product.right()), inner);
    if (node.op() == Op.DIVIDE) {
      Bivariate.fraction(u, operand(product.right().arg(1)), inner).ifPresent(pieces::add);
    }
    return pieces.stream().map(piece -> product.factor().multiply(piece)).toList();
  }

  /** Equation 10: the line through the ends of phi's range, drawn against T(phi). */
  private Optional<Expr> transform(Expr node, Curvature side) {
    Transformations.Finding finding = bench.transformation(node, side);
    boolean best = schemes.contains(Scheme.FACTORABLE);
    boolean product = node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE;
    if (finding.transformation().isEmpty()) {
      return obstacle(node, finding.obstacle());
    }
    Transformation found = finding.transformation().get();
    if (found.isIdentity() && !best && Factor.of(node).size() < 2) {
      return obstacle(node, "it is " + found.reason());
    }
    if (found.isOfOneFactor() && (best || !isOutermost(node))) {
      return obstacle(node, "it gives the factorable estimator (Proposition 9)");
    }
    Optional<Expr> estimator = transformed(node, found);
    if (estimator.isPresent() && (product || !found.isIdentity() || !best)) {
      uses.add(Printer.brief(node) + ": " + found.reason());
    }
    return estimator.or(() -> obstacle(node, "its range is unbounded, a point, or reaches 0"));
  }

  private Optional<Expr> transformed(Expr node, Transformation found) {
    if (found.isIdentity()) {
      return Optional.of(node);
    }
    Range range = bench.range(found.magnitude());
    if (!range.isBounded() || (found.needsPositiveRange() && range.hull().lo() <= 0)) {
      return Optional.empty();
    }
    Expr lo = Expr.of(range.lower().orElseThrow().max(Rational.ZERO));
    Expr hi = Expr.of(range.upper().orElseThrow());
    return Line.through(found.unsigned(lo), lo, found.unsigned(hi), hi, found.curvature())
        .map(line -> found.negated() ? line.negate() : line)
        .map(
            line ->
                Expr.of(line.intercept())
                    .add(found.unsigned(found.magnitude()).multiply(line.slope())));
  }

  /** Equation 40: McCormick's planes over the groups of Proposition 15, each one transformed. */
  private Optional<Expr> recursive(Expr node, Curvature side) {
    Optional<Pairing> found = Pairing.of(node, base -> bench.provesShape(Curvature.CONCAVE, base));
    if (found.isEmpty()) {
      return obstacle(node, "it has no two concave factors with exponents between 0 and 1");
    }
    if (Factor.of(node).stream().anyMatch(factor -> bench.range(factor.base()).sign() <= 0)) {
      return obstacle(node, "one of its factors can be negative");
    }
    Pairing pairing = found.get();
    if (facing(side, pairing.scale()) != Curvature.CONCAVE) {
      return obstacle(node, "equation 40 bounds a positive product from above only");
    }
    if (pairing.groups().size() + pairing.others().size() == 1) {
      return schemes.contains(Scheme.TRANSFORM) ? Optional.empty() : transform(node, side);
    }
    List<Operand> operands = new ArrayList<>();
    for (Expr group : pairing.groups()) {
      Optional<Expr> over =
          bench
              .transformation(group, Curvature.CONCAVE)
              .transformation()
              .flatMap(t -> transformed(group, t));
      operands.add(overestimated(group, over));
    }
    pairing.others().forEach(other -> operands.add(operand(other)));
    Optional<Expr> over =
        operands.stream()
            .reduce(this::multiplied)
            .flatMap(all -> all.estimators().apply(Curvature.CONCAVE));
    if (over.isPresent()) {
      List<String> groups = pairing.groups().stream().map(Printer::brief).toList();
      uses.add(
          Printer.brief(node)
              + ": equation 40, grouped by Proposition 15 as "
              + String.join(", ", groups));
    }
    return over.map(estimator -> pairing.scale().multiply(estimator));
  }

  private Operand multiplied(Operand u, Operand v) {
    List<Expr> planes = Bivariate.product(u, v, Curvature.CONCAVE);
    return overestimated(u.expr().multiply(v.expr()), Pieces.best(Curvature.CONCAVE, planes));
  }

  private Operand overestimated(Expr e, Optional<Expr> over) {
    return new Operand(
        e, () -> bench.range(e), side -> side == Curvature.CONCAVE ? over : Optional.empty());
  }

  private boolean isOutermost(Expr node) {
    return node.equals(Scaled.of(whole).core());
  }

  private Optional<Expr> obstacle(Expr node, String reason) {
    boolean product = node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE;
    if (product || isOutermost(node)) {
      obstacles.add(Printer.brief(node) + ": " + reason);
    }
    return Optional.empty();
  }
}
