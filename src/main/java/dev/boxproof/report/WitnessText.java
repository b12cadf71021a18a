package dev.boxproof.report;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Constraint;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Guards;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Transform;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A counterexample in words: its points, and the values there that contradict the claim. */
public final class WitnessText {
  /** Of a point with more coordinates than this, only those that the claim names are shown. */
  private static final int LONGEST_POINT = 24;

  private final Assertion assertion;
  private final Point first;
  private final Point last;
  private final List<String> lines = new ArrayList<>();

  private WitnessText(Claim claim, Witness witness) {
    assertion = claim.assertion();
    first = witness.points().get(0);
    last = witness.points().get(witness.points().size() - 1);
  }

  /** A headline, and then the values. */
  public static List<String> lines(Claim claim, Witness witness) {
    WitnessText text = new WitnessText(claim, witness);
    switch (witness.kind()) {
      case VIOLATION -> text.violation();
      case UNDEFINED -> text.undefined();
      case CHORD -> text.chord();
      case NOT_INCREASING -> text.notIncreasing();
      case POLE -> text.between("undefined at a pole, where a denominator changes sign, between");
      case FEASIBLE_BOX -> text.between("false at a point of the domain in the box with corners");
    }
    return text.lines;
  }

  private void violation() {
    Assertion.Inequality bound =
        assertion instanceof Assertion.Relaxation relaxation
            ? relaxation.bound()
            : (Assertion.Inequality) assertion;
    boolean relaxation = assertion instanceof Assertion.Relaxation;
    Expr left = at(first, bound.left());
    Expr right = at(first, bound.right());
    lines.add(first.coordinates().isEmpty() ? "false" : "false at " + show(first));
    compare(
        relaxation ? "estimator" : "left side",
        left,
        relaxation ? "function" : "right side",
        right);
    Expr excess = bound.comparison().leftIsSmaller() ? left.subtract(right) : right.subtract(left);
    String slack = bound.slack().isZero() ? "" : ", and within allows " + bound.slack();
    lines.add(
        excess.isZero()
            ? "the two are equal, but the claim is strict"
            : "off by " + PointValues.text(excess, 3) + slack);
  }

  private void undefined() {
    lines.add(first.coordinates().isEmpty() ? "undefined" : "undefined at " + show(first));
    List<Expr> roots = new ArrayList<>(assertion.expressions());
    if (transform() != null) {
      roots.add(transformed(roots.get(0)));
    }
    List<Expr> nodes = Graph.nodes(roots, Expr::isTotal);
    List<Expr> values = Graph.substitute(nodes, first.substitution());
    for (int i = 0; i < nodes.size(); i++) {
      for (Constraint guard : Guards.ofNode(values.get(i))) {
        Rational upper = PointValues.enclose(guard.expr(), 1).upper();
        if (upper != null && !guard.relation().admits(upper.signum())) {
          String culprit = Printer.brief(nodes.get(i));
          String plugged = Printer.brief(values.get(i));
          lines.add(culprit + (culprit.equals(plugged) ? "" : " = " + plugged) + " has no value");
          return;
        }
      }
    }
  }

  private void chord() {
    Expr f = assertion.expressions().get(0);
    Point middle = first.midpoint(last);
    if (assertion instanceof Assertion.TransformedShape g && g.transform() == null) {
      String worse = g.curvature() == Curvature.CONVEX ? "higher" : "lower";
      between("no G exists: f is " + worse + " at the midpoint than at both of");
      int digits =
          Math.max(
              PointValues.digitsToTellApart(at(middle, f), at(first, f)),
              PointValues.digitsToTellApart(at(middle, f), at(last, f)));
      lines.add("f(a) = " + PointValues.text(at(first, f), digits));
      lines.add("f(b) = " + PointValues.text(at(last, f), digits));
      lines.add("f at the midpoint = " + PointValues.text(at(middle, f), digits));
      return;
    }
    String name =
        transform() != null ? "G(f)" : assertion instanceof Assertion.Shape ? "f" : "the estimator";
    Expr g = transformed(f);
    between(name + " is not " + curvature().label() + " between");
    Expr chord = at(first, g).add(at(last, g)).multiply(Rational.HALF);
    compare(name + " at the midpoint", at(middle, g), "the chord there", chord);
  }

  private void notIncreasing() {
    Expr f = assertion.expressions().get(0);
    between("G is not strictly increasing between the values of f at");
    compare("f(a)", at(first, f), "f(b)", at(last, f));
    compare("G(f(a))", at(first, transformed(f)), "G(f(b))", at(last, transformed(f)));
  }

  private void between(String headline) {
    lines.add(headline + " a and b");
    lines.add("a: " + show(first));
    lines.add("b: " + show(last));
  }

  /** Two values, one above the other, with enough digits to see their difference. */
  private void compare(String nameA, Expr a, String nameB, Expr b) {
    int digits = PointValues.digitsToTellApart(a, b);
    int width = Math.max(nameA.length(), nameB.length());
    lines.add(nameA + " ".repeat(width - nameA.length()) + " = " + PointValues.text(a, digits));
    lines.add(nameB + " ".repeat(width - nameB.length()) + " = " + PointValues.text(b, digits));
  }

  private Curvature curvature() {
    if (assertion instanceof Assertion.Shape shape) {
      return shape.curvature();
    }
    return assertion instanceof Assertion.TransformedShape g
        ? g.curvature()
        : ((Assertion.Relaxation) assertion).curvature();
  }

  private @Nullable Transform transform() {
    return assertion instanceof Assertion.TransformedShape g ? g.transform() : null;
  }

  private Expr transformed(Expr f) {
    Transform transform = transform();
    return transform == null ? f : transform.apply(f);
  }

  private static Expr at(Point point, Expr e) {
    return e.substitute(point.substitution());
  }

  private String show(Point point) {
    if (point.coordinates().size() <= LONGEST_POINT) {
      return point.toString();
    }
    Map<String, Rational> shown = new LinkedHashMap<>();
    for (Expr variable : Graph.variables(assertion.expressions())) {
      if (shown.size() < LONGEST_POINT) {
        shown.put(variable.name(), point.get(variable.name()));
      }
    }
    int hidden = point.coordinates().size() - shown.size();
    return new Point(shown) + " (--json gives " + hidden + " more coordinates)";
  }
}
