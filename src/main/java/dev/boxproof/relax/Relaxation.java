package dev.boxproof.relax;

import dev.boxproof.annotation.Internal;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A convex underestimator or concave overestimator of a function on a box, with its proof. */
public final class Relaxation {
  private final Proposal proposal;
  private final Method method;
  private final List<String> notes;
  private final List<Result> results;
  private final List<Plane> cuts;
  private final Optional<Expr> factorable;
  private final Options options;

  Relaxation(
      Proposal proposal,
      Method method,
      List<String> notes,
      List<Result> results,
      List<Plane> cuts,
      Optional<Expr> factorable,
      Options options) {
    this.proposal = proposal;
    this.method = method;
    this.notes = List.copyOf(notes);
    this.results = List.copyOf(results);
    this.cuts = List.copyOf(cuts);
    this.factorable = factorable;
    this.options = options;
  }

  /** The best convex underestimator that the methods give; see {@link #of}. */
  public static Relaxation under(Expr f, Domain box) {
    return of(f, box, Curvature.CONVEX, Method.BEST, Options.defaults());
  }

  /** The best concave overestimator that the methods give; see {@link #of}. */
  public static Relaxation over(Expr f, Domain box) {
    return of(f, box, Curvature.CONCAVE, Method.BEST, Options.defaults());
  }

  /**
   * Builds an estimator and proves it. Where the method does not apply, or a piece is not proved, a
   * weaker estimator takes its place and the {@link #notes} say so. Integer variables are relaxed.
   *
   * @param side convex for an underestimator, concave for an overestimator
   * @throws IllegalArgumentException if the domain is no nonempty box, or f has no value somewhere
   * @throws NoEstimatorException if nothing could be proved, as when f is unbounded on that side
   */
  public static Relaxation of(Expr f, Domain box, Curvature side, Method method, Options options) {
    requireBox(f, box);
    return new Attempts(f, box, side, method, options).relax();
  }

  static void requireBox(Expr f, Domain box) {
    for (Variable variable : box.variables()) {
      if (Support.range(variable).isEmpty()) {
        throw new IllegalArgumentException("the range " + variable + " is empty");
      }
    }
    List<Expr> undeclared = new ArrayList<>(f.variables());
    undeclared.removeAll(box.symbols());
    if (!undeclared.isEmpty()) {
      throw new IllegalArgumentException(undeclared.get(0) + " has no range");
    }
  }

  public Expr estimator() {
    return proposal.estimator();
  }

  /** The factorable estimator that the gaps are compared with, if there is one. */
  @Internal
  public Optional<Expr> factorable() {
    return factorable;
  }

  /** The method that was asked for, or the factorable one if that did not apply. */
  public Method method() {
    return method;
  }

  /** Which propositions were used, and what did not apply and why, one remark to a line. */
  public List<String> notes() {
    return notes;
  }

  /** Whether a piece of the method's estimator was left out because it was not proved in time. */
  public boolean isWeakened() {
    return notes.stream().anyMatch(note -> note.startsWith(Attempts.WEAKENED));
  }

  /** A claim file that states the relaxation and any cut, under the notes as comments. */
  public String claims() {
    StringBuilder text = new StringBuilder();
    notes.forEach(note -> text.append("# ").append(note).append('\n'));
    return text.append(proposal.text(cuts)).toString();
  }

  /** The proof of each of the {@link #claims}, as they read back from that text. */
  public List<Result> results() {
    return results;
  }

  /**
   * Encloses and estimates the gaps.
   *
   * @throws IllegalArgumentException if the box is unbounded
   */
  public Gaps gaps() {
    return GapMeter.measure(proposal, factorable, options);
  }

  /** The estimated percentage reduction of the factorable gap at a point (equation 13), or NaN. */
  public double reductionAt(Point point) {
    return GapMeter.reductionAt(proposal, factorable, point);
  }

  /**
   * A plane that supports the estimator at a point of the box, and so bounds the function. Where
   * the estimator's slope is infinite it supports it nearby. There is none if doubles overflow.
   */
  public Optional<Plane> cut(Point point) {
    return Supports.plane(proposal, point);
  }

  /** The same relaxation with a plane among its claims, if the prover confirms that quickly. */
  @Internal
  public Optional<Relaxation> claiming(Plane cut) {
    Result result = proposal.decide(List.of(cut), Attempts.brief(options));
    return Optional.of(
            new Relaxation(
                proposal,
                method,
                notes,
                List.of(results.get(0), result),
                List.of(cut),
                factorable,
                options))
        .filter(relaxation -> Attempts.isProved(result));
  }
}
