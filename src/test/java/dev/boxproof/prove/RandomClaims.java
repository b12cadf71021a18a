package dev.boxproof.prove;

import static dev.boxproof.support.RandomExpressions.VARIABLES;
import static dev.boxproof.support.RandomExpressions.X;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Assertion.Comparison;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.ClaimWriter;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Op;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.RandomDomains.Sampled;
import dev.boxproof.support.RandomExpressions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Claims on the edge of truth, made by putting random expressions into patterns. In a pattern f and
 * g are those expressions, F and G their values at the domain's first point, T is f's tangent plane
 * there, S its secant in x through the first and last points, and d a small positive number.
 */
final class RandomClaims {
  private static final Domain LETTERS =
      ClaimParser.parseBounds(List.of("f, g, F, G, T, S, d in [-inf, inf]"));

  /** Margins that are zero at the first point, if they have a value there. */
  private static final String TOUCHING =
      """
      f - F; F - f; f - T; T - f; f - S; S - f; (f - F)^2; abs(f - F) + abs(g - G);
      f^2 - 2*F*f + F^2; (f - F)^2 + (g - G)^2 - (f - F)*(g - G); exp(f - F) - 1 - (f - F);
      (f - F)*(g - G); 1 - cos(f - F); max(f - F, G - g); sqrt(abs(f - F)); (f - F)^4 - (f - F)^6;
      (f + g)^2 - f^2 - g^2 - 2*f*g; sin(f)^2 + cos(f)^2 - 1; min(f, g) + max(f, g) - f - g;
      log(exp(f)*exp(g)) - f - g; abs(f)*abs(g) - abs(f*g); cosh(f)^2 - sinh(f)^2 - 1
      """;

  /** Margins that are nonnegative, or even zero, under conditions which may or may not hold. */
  private static final String CONDITIONAL =
      """
      f - sqrt(f^2); f^3 - (f^2)^1.5; f*g - sqrt(f^2*g^2); exp(log(f)) - f; f/f - 1; f/abs(f) - 1;
      log(f^2) - 2*log(abs(f)); log(f) + log(g) - log(f*g); asin(sin(f)) - f; f - atan(tan(f));
      acos(cos(f)) - f; cos(f) - sqrt(1 - sin(f)^2); (f^2)^g - f^(2*g); f^g - 1; f^g*f - f^(g + 1);
      f + g - 2*sqrt(f*g); f + 1/f - 2; f - 1 - log(f); f - sin(f); tan(f) - f; f^2 - f; f*g; f/g;
      f^3 - g^3; 1/g - 1/f; abs(f) + abs(g) - abs(f + g); abs(f + g) - abs(f) - abs(g);
      f*log(f) - f + 1; sqrt(f) + sqrt(g) - sqrt(f + g); min(f, g) - f*g; f + 3; 3 - f*g
      """;

  /** Expressions that have no value at the first point. */
  private static final String UNDEFINED =
      """
      1/(f - F); (f - F)/(f - F); log((f - F)^2); sqrt((f - F)^2 - d); abs(f - F)^(-1/2);
      asin(1 + d - (f - F)^2); abs(f - F)^(g - G); tan(pi/2 + f - F); (f - F)^-2;
      1/((f - F)^2 + (g - G)^2); sqrt(f - F - d)^2; exp(log(f - F)); (F - f - d)^1.5
      """;

  /** Functions whose curvature follows from that of f and g, under conditions. */
  private static final String SHAPES =
      """
      f; f; f; f + g; f^2; f^3; exp(f); log(f); sqrt(f); 1/f; abs(f); max(f, g); min(f, g); f*g;
      f^2/g; sqrt(f*g); sqrt(f^2 + g^2); log(exp(f) + exp(g)); f*log(f); f*abs(f); f^1.5/sqrt(g);
      (sqrt(f) + sqrt(g))^2; 1/(1/f + 1/g); f^2 + g^2 - 2*f*g; f^2 + g^2 - (2 + d)*f*g
      """;

  private static final String TRANSFORMS =
      "t -> log(t); t -> exp(t); t -> t^2; t -> t^3; t -> -1/t; t -> sqrt(t); t -> atan(t)";

  private RandomClaims() {}

  /** A claim, and some points of its domain. */
  record Case(Claim claim, List<Point> points) {
    String text() {
      return ClaimWriter.write(claim.domain(), List.of(claim));
    }

    @Override
    public String toString() {
      return text() + "# with the points " + points;
    }
  }

  private record Parts(Sampled sampled, Expr f, Expr g, Rational small) {
    Expr fill(Expr pattern) {
      return pattern.substitute(
          Map.of(
              Expr.variable("f"), f,
              Expr.variable("g"), g,
              Expr.variable("F"), at(f, sampled.first()),
              Expr.variable("G"), at(g, sampled.first()),
              Expr.variable("T"), tangent(),
              Expr.variable("S"), secant(),
              Expr.variable("d"), Expr.of(small)));
    }

    private Expr tangent() {
      List<Expr> terms = new ArrayList<>(List.of(at(f, sampled.first())));
      for (Expr x : VARIABLES) {
        Expr slope = new Derivatives().partial(f, x);
        if (!Graph.contains(slope, node -> node.op() == Op.SELECT)) {
          terms.add(at(slope, sampled.first()).multiply(x.subtract(at(x, sampled.first()))));
        }
      }
      return Expr.sum(terms);
    }

    private Expr secant() {
      Expr a = at(X, sampled.first());
      Expr b = at(X, sampled.last());
      Expr rise = f.substitute(X, b).subtract(f.substitute(X, a));
      Expr share = a.equals(b) ? Expr.ZERO : X.subtract(a).divide(b.subtract(a));
      return f.substitute(X, a).add(rise.multiply(share));
    }

    Case asserting(Assertion assertion) {
      return new Case(new Claim("random", sampled.domain(), assertion), sampled.points());
    }

    Case comparing(Expr left, Comparison comparison, Rational right) {
      return asserting(new Assertion.Inequality(left, comparison, Expr.of(right), Expr.ZERO));
    }
  }

  private static Expr at(Expr e, Point point) {
    return e.substitute(point.substitution());
  }

  private static Arbitrary<Expr> patterns(String list) {
    return Arbitraries.of(
        Stream.of(list.split(";", -1))
            .map(pattern -> ClaimParser.parseExpression(pattern, LETTERS))
            .toList());
  }

  private static Arbitrary<Parts> parts(Arbitrary<Sampled> domains) {
    Arbitrary<Expr> expressions =
        Arbitraries.frequencyOf(
                Tuple.of(2, RandomExpressions.any(0)),
                Tuple.of(4, RandomExpressions.any(1)),
                Tuple.of(3, RandomExpressions.any(2)),
                Tuple.of(1, RandomExpressions.any(3)))
            .filter(e -> !e.isConstant());
    Arbitrary<Rational> small =
        RandomDomains.decimals("1e-30", "1e-20", "1e-17", "1e-15", "1e-12", "1e-7", "0.001");
    return Combinators.combine(domains, expressions, expressions, small).as(Parts::new);
  }

  /** Inequalities that fail at the first point, by a little or by being strict. */
  static Arbitrary<Case> violated() {
    return Combinators.combine(
            parts(RandomDomains.any()), patterns(TOUCHING), Arbitraries.of(true, false, false))
        .as(
            (parts, margin, strict) ->
                strict
                    ? parts.comparing(parts.fill(margin), Comparison.GREATER, Rational.ZERO)
                    : parts.comparing(parts.fill(margin), Comparison.AT_LEAST, parts.small));
  }

  /** Claims that would be plainly true if they were defined at the first point. */
  static Arbitrary<Case> undefined() {
    Arbitrary<UnaryOperator<Expr>> covers =
        Arbitraries.of(
            List.of(Expr.ZERO::multiply, e -> e.apply(Op.ABS), e -> e.subtract(e), e -> e.pow(0)));
    return Combinators.combine(parts(RandomDomains.any()), patterns(UNDEFINED), covers)
        .as(
            (parts, hazard, cover) ->
                parts.comparing(
                    cover.apply(parts.fill(hazard)), Comparison.AT_LEAST, Rational.MINUS_ONE));
  }

  /** Convexity claims whose chord from the first point to the last is broken by a little. */
  static Arbitrary<Case> brokenChords() {
    Arbitrary<Sampled> domains =
        RandomDomains.convex().filter(s -> !at(X, s.first()).equals(at(X, s.last())));
    return Combinators.combine(parts(domains), patterns(SHAPES), patterns("f^2; abs(f); f^4"))
        .as(RandomClaims::withBrokenChord);
  }

  /** The bowl is 0 at the midpoint and 1 at both ends, so it lowers the chord by its factor. */
  private static Case withBrokenChord(Parts parts, Expr shape, Expr bowl) {
    Expr h = parts.fill(shape);
    Point a = parts.sampled.first();
    Point b = parts.sampled.last();
    Point middle = a.midpoint(b);
    Expr gap = at(h, a).add(at(h, b)).multiply(Rational.HALF).subtract(at(h, middle));
    Expr offset = X.subtract(at(X, middle));
    Expr unit = bowl.substitute(Expr.variable("f"), offset.divide(at(offset, a)));
    Expr bent = h.subtract(gap.add(Expr.of(parts.small)).multiply(unit));
    return parts.asserting(new Assertion.Shape(Curvature.CONVEX, bent));
  }

  /** Inequalities with no slack, of which many are true. */
  static Arbitrary<Case> tightInequalities() {
    return Combinators.combine(parts(RandomDomains.any()), patterns(TOUCHING + ";" + CONDITIONAL))
        .as(
            (parts, margin) ->
                parts.comparing(parts.fill(margin), Comparison.AT_LEAST, Rational.ZERO));
  }

  /** Claims of convexity or concavity: plain, with a given transformation, or with some. */
  static Arbitrary<Case> shapes() {
    Arbitrary<Transform> transforms =
        Arbitraries.of(TRANSFORMS.split(";", -1)).map(ClaimParser::parseTransform).injectNull(0.3);
    return Combinators.combine(
            parts(RandomDomains.convex()),
            patterns(SHAPES),
            Arbitraries.of(Curvature.class),
            Arbitraries.of(true, true, false),
            transforms)
        .as(
            (parts, shape, curvature, plain, transform) ->
                parts.asserting(
                    plain
                        ? new Assertion.Shape(curvature, parts.fill(shape))
                        : new Assertion.TransformedShape(curvature, parts.fill(shape), transform)));
  }
}
