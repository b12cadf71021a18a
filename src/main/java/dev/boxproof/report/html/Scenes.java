package dev.boxproof.report.html;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Transform;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Printer;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.html.Scene.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses what to plot so that a verdict can be seen. */
final class Scenes {
  private static final Variable SHARE =
      Variable.between("share of the way from a to b", Expr.ZERO, Expr.ONE);
  private static final Point HALFWAY = new Point(Map.of(SHARE.name(), Rational.HALF));

  private final Result result;
  private final List<Curve> others;
  private final List<Point> points;
  private final Witness.@Nullable Kind kind;
  private final List<Scene> scenes = new ArrayList<>();

  private Scenes(Result result, List<Curve> others) {
    Witness witness = result.verdict() instanceof Verdict.Refuted r ? r.witness() : null;
    this.result = result;
    this.others = others;
    this.points = witness == null ? List.of() : witness.points();
    this.kind = witness == null ? null : witness.kind();
  }

  /** The other curves are drawn beside the two sides of a bound. */
  static List<Scene> of(Result result, List<Curve> others) {
    Scenes chooser = new Scenes(result, others);
    Assertion assertion = result.claim().assertion();
    if (assertion instanceof Assertion.Inequality inequality) {
      chooser.bound("Both sides, and the margin", inequality, "left", "right");
    } else if (assertion instanceof Assertion.Relaxation relaxation) {
      chooser.bound("Function and estimator", relaxation.bound(), "estimator", "function");
      chooser.chord(new Curve("estimator", relaxation.estimator()), relaxation.curvature(), false);
    } else if (assertion instanceof Assertion.Shape shape) {
      chooser.shape(labelled("f", shape.function()), shape.curvature(), false);
    } else {
      chooser.transformedShape((Assertion.TransformedShape) assertion);
    }
    return chooser.scenes;
  }

  private static Curve labelled(String role, Expr expr) {
    return new Curve(role + ": " + Printer.print(expr, Map.of(), 40), expr);
  }

  private void bound(String title, Assertion.Inequality bound, String left, String right) {
    String gap = bound.comparison().leftIsSmaller() ? right + " − " + left : left + " − " + right;
    String slack = bound.slack().isZero() ? "" : " + " + Printer.brief(bound.slack());
    List<Curve> sides =
        new ArrayList<>(List.of(labelled(left, bound.left()), labelled(right, bound.right())));
    sides.addAll(others);
    overDomain(title, sides, new Curve("margin: " + gap + slack, bound.margin()));
  }

  private void transformedShape(Assertion.TransformedShape shape) {
    Transform g =
        shape.transform() == null && result.verdict() instanceof Verdict.Proved proved
            ? proved.transform().orElse(null)
            : shape.transform();
    Expr f = shape.function();
    if (g == null) {
      shape(labelled("f", f), shape.curvature(), true);
    } else if (kind == Witness.Kind.NOT_INCREASING) {
      alongSegment(List.of(new Curve("f", f), new Curve("G(f)", g.apply(f))));
    } else {
      String label = "G(f), with G: " + g.parameter() + " -> " + Printer.brief(g.body());
      shape(new Curve(label, g.apply(f)), shape.curvature(), false);
    }
  }

  private void shape(Curve f, Curvature curvature, boolean forAnyTransform) {
    overDomain("The function", List.of(f), null);
    chord(f, curvature, forAnyTransform);
  }

  private void overDomain(String title, List<Curve> curves, @Nullable Curve margin) {
    Verdict verdict = result.verdict();
    List<Domain> open = verdict instanceof Verdict.Unknown u ? u.openBoxes() : List.of();
    // The corners of a feasible box are too close to tell apart.
    List<Point> marks = kind == Witness.Kind.FEASIBLE_BOX ? points.subList(0, 1) : points;
    boolean doubted = !(verdict instanceof Verdict.Proved);
    scenes.add(new Scene(title, result.claim().domain(), curves, margin, marks, open, doubted));
    if (kind == Witness.Kind.POLE) {
      alongSegment(curves);
    }
  }

  /** The function against its chord or, where no G at all can help, against its worse end. */
  private void chord(Curve f, Curvature curvature, boolean forAnyTransform) {
    if (kind != Witness.Kind.CHORD) {
      return;
    }
    boolean convex = curvature == Curvature.CONVEX;
    Expr atA = f.expr().substitute(points.get(0).substitution());
    Expr atB = f.expr().substitute(points.get(1).substitution());
    Curve line =
        forAnyTransform
            ? new Curve("the worse end", convex ? atA.max(atB) : atA.min(atB))
            : new Curve("chord", between(atA, atB));
    Curve curve = onSegment(f);
    String side = "margin: how far " + (convex ? "below" : "above") + " the line";
    Curve margin = new Curve(side, curvature.orient(line.expr().subtract(curve.expr())));
    addSegment(List.of(curve, line), margin, List.of(HALFWAY));
  }

  private void alongSegment(List<Curve> curves) {
    addSegment(curves.stream().map(this::onSegment).toList(), null, List.of());
  }

  private void addSegment(List<Curve> curves, @Nullable Curve margin, List<Point> marks) {
    String title = "Along the witness, from a to b";
    scenes.add(new Scene(title, Domain.of(SHARE), curves, margin, marks, List.of(), true));
  }

  private Curve onSegment(Curve curve) {
    Map<Expr, Expr> path = new HashMap<>(points.get(0).substitution());
    path.replaceAll((x, a) -> between(a, Expr.of(points.get(1).get(x.name()))));
    return new Curve(curve.label(), curve.expr().substitute(path));
  }

  private static Expr between(Expr a, Expr b) {
    return a.add(SHARE.symbol().multiply(b.subtract(a)));
  }
}
