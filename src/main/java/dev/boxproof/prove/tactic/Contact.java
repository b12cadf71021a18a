package dev.boxproof.prove.tactic;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.AffineForm;
import dev.boxproof.expr.Expr;
import dev.boxproof.proof.Goal;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.guess.ExactMinimizer;
import dev.boxproof.prove.guess.Landscape;
import dev.boxproof.prove.guess.Survey;
import dev.boxproof.rules.Split;
import dev.boxproof.rules.Tangent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tactics for a margin that touches zero at a point that can be named exactly. */
final class Contact {
  private static final double[] RADII = {0.4, 0.15, 0.05, 0.01, 0.001};

  private Contact() {}

  static Map<Expr, Expr> substitution(Domain domain, List<Expr> point) {
    Map<Expr, Expr> values = new HashMap<>();
    for (int i = 0; i < point.size(); i++) {
      values.put(domain.variables().get(i).symbol(), point.get(i));
    }
    return values;
  }

  static @Nullable Proof byTangentPlane(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    if (!goal.domain().assumptions().isEmpty()
        || AffineForm.isAffine(goal.expr())
        || Kinks.occurIn(goal.expr())
        || !landscape.looksConvex(goal.expr())) {
      return null;
    }
    Proof proof = null;
    for (List<Expr> point : contactPoints(goal, landscape)) {
      proof = proof != null ? proof : session.apply(goal, new Tangent(point));
    }
    return proof;
  }

  /** The lowest point, and the centre in case derivatives blow up on the boundary. */
  private static Set<List<Expr>> contactPoints(Goal goal, Landscape landscape) {
    Set<List<Expr>> points = new LinkedHashSet<>();
    ExactMinimizer.of(landscape, goal.expr()).ifPresent(points::add);
    Survey survey = landscape.survey(goal.expr());
    if (!survey.touchesZero()) {
      survey.lowestPoint().map(Contact::rounded).ifPresent(points::add);
    }
    landscape.points().stream()
        .limit(1)
        .filter(
            centre ->
                Math.abs(landscape.estimator(goal.expr()).applyAsDouble(centre))
                    <= 1e-12 * survey.scale())
        .forEach(centre -> points.add(rounded(centre)));
    return points;
  }

  private static List<Expr> rounded(double[] point) {
    return Arrays.stream(point)
        .mapToObj(x -> Expr.of(ExactMinimizer.simplestNear(x, 1e-12)))
        .toList();
  }

  /** Cuts out a box around the contact point, small enough for a tangent plane or a face. */
  static @Nullable Proof isolate(Goal goal, Session session) {
    Landscape landscape = session.landscape(goal.domain());
    Optional<List<Expr>> contact =
        landscape.survey(goal.expr()).touchesZero() && goal.domain().assumptions().isEmpty()
            ? ExactMinimizer.of(landscape, goal.expr())
            : Optional.empty();
    if (contact.isEmpty() || contact.get().isEmpty()) {
      return null;
    }
    Proof proof = null;
    // If the whole box already looks simple, a part of it will be no easier.
    for (double radius : looksSimple(goal, session) ? new double[0] : RADII) {
      Goal local = goal.on(neighbourhood(landscape, contact.get(), radius));
      if (!local.equals(goal) && looksSimple(local, session)) {
        proof =
            session.provePremise(local, goal) == null ? null : carve(goal, local.domain(), session);
        break;
      }
    }
    // With the contact on a face of each half, a higher derivative may keep its sign there.
    for (int i = 0; proof == null && i < contact.get().size() && contact.get().size() <= 2; i++) {
      proof = session.apply(goal, new Split(goal.domain().symbols().get(i), contact.get().get(i)));
    }
    return proof;
  }

  private static boolean looksSimple(Goal goal, Session session) {
    return session.landscape(goal.domain()).looksConvex(goal.expr())
        || !Faces.monotone(goal, session).isEmpty();
  }

  private static Domain neighbourhood(Landscape landscape, List<Expr> contact, double radius) {
    double[] lower = landscape.sampler().lower();
    double[] upper = landscape.sampler().upper();
    Domain near = landscape.domain();
    for (int i = 0; i < contact.size(); i++) {
      double x = ExactMinimizer.estimate(contact.get(i));
      double step = radius * landscape.sampler().width(i);
      Variable v = near.variables().get(i);
      near =
          near.with(
              v.withBounds(
                  x - 1.5 * step > lower[i] ? cut(x - step, step) : v.lower(),
                  x + 1.5 * step < upper[i] ? cut(x + step, step) : v.upper()));
    }
    return near;
  }

  private static Bound cut(double at, double step) {
    return Bound.closed(Expr.of(ExactMinimizer.simplestNear(at, step / 8)));
  }

  /** Cuts away one slab after another until only the neighbourhood is left. */
  private static @Nullable Proof carve(Goal goal, Domain near, Session session) {
    Tactic onward = (rest, s) -> carve(rest, near, s);
    for (int i = 0; i < near.variables().size(); i++) {
      Variable whole = goal.domain().variables().get(i);
      Variable part = near.variables().get(i);
      if (!part.lower().equals(whole.lower())) {
        return session.apply(
            goal, new Split(whole.symbol(), part.lower().finiteValue()), 1, onward);
      }
      if (!part.upper().equals(whole.upper())) {
        return session.apply(
            goal, new Split(whole.symbol(), part.upper().finiteValue()), 0, onward);
      }
    }
    return session.evident(goal);
  }
}
