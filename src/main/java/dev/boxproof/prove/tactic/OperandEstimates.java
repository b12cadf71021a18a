package dev.boxproof.prove.tactic;

import dev.boxproof.algebra.Bilinear;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Op;
import dev.boxproof.expr.Scaled;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Proof;
import dev.boxproof.prove.tactic.Estimate.Terms;
import dev.boxproof.rules.Cases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of {@link Estimates} for an estimator that is linear in those of the operands. */
final class OperandEstimates {
  private static final int MAX_ATTEMPTS = 2;
  private static final int PIECE_DEPTH = 3;

  /** How many of the estimator's next terms may belong to one term of a sum. */
  private static final int LOOKAHEAD = 6;

  /**
   * A term of the estimator read as {@code coefficient*operand} plus a nonnegative excess.
   *
   * @param slack the excess's mean size, by which readings are ranked
   */
  private record Match(Expr coefficient, Expr excess, double slack) {
    static final Match ABSENT = new Match(Expr.ZERO, Expr.ZERO, 0);
  }

  /** A plane {@code a*u + b*v + constant} with a match for each operand, u and v in order. */
  private record Plane(List<Match> matches, Expr constant) {
    Expr at(List<Expr> operands) {
      List<Expr> terms = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        Expr coefficient = matches.get(i).coefficient();
        terms.add(coefficient.isZero() ? coefficient : coefficient.multiply(operands.get(i)));
      }
      terms.add(constant);
      return Expr.sum(terms);
    }

    double slack() {
      return matches.stream().mapToDouble(Match::slack).sum();
    }
  }

  private OperandEstimates() {}

  /** Pairs each term of a sum with the term of the estimator that bounds it most closely. */
  static @Nullable Proof ofTerms(Estimate estimate) {
    if (Scaled.of(estimate.function()).core().op() != Op.SUM) {
      return null;
    }
    Terms function = Terms.of(estimate.function());
    List<Terms> readings = estimate.readings();
    Proof proof = null;
    // The reading with as many terms as the function is the likeliest.
    readings.sort(
        Comparator.comparingInt(r -> Math.abs(r.varying().size() - function.varying().size())));
    for (int i = 0; proof == null && i < Math.min(readings.size(), MAX_ATTEMPTS + 1); i++) {
      proof = pair(estimate, readings.get(i), function);
    }
    return proof;
  }

  private static @Nullable Proof pair(Estimate estimate, Terms estimator, Terms function) {
    List<Expr> unused = new ArrayList<>(estimator.varying());
    List<Expr> open = new ArrayList<>();
    for (Expr term : function.varying()) {
      if (!unused.remove(term.negate())) {
        open.add(term);
      }
    }
    List<Expr> parts = new ArrayList<>();
    List<Expr> rest = new ArrayList<>(List.of(estimator.constant(), function.constant()));
    boolean aligned = unused.size() == open.size();
    for (Expr term : open) {
      Expr partner = null;
      double least = Double.POSITIVE_INFINITY;
      for (Expr candidate : unused.subList(0, Math.min(unused.size(), LOOKAHEAD))) {
        if (!Collections.disjoint(term.variables(), candidate.variables())
            && !(aligned && partner != null)) {
          double slack = estimate.meanSlack(candidate.add(term));
          partner = slack < least ? candidate : partner;
          least = Math.min(least, slack);
        }
      }
      if (partner == null) {
        rest.add(term);
      } else {
        unused.remove(partner);
        parts.add(partner.add(term));
      }
    }
    if (unused.size() == estimator.varying().size()) {
      return null;
    }
    rest.addAll(unused);
    parts.add(Expr.sum(rest));
    return estimate.asSumOf(parts);
  }

  /** Puts the operands in the place of their estimators, which leaves an envelope's own plane. */
  static @Nullable Proof ofOperands(Estimate estimate) {
    Expr f = Scaled.of(estimate.function()).core();
    if (f.op().isPiecewise() && f.op() == Scaled.of(estimate.estimator()).core().op()) {
      // Each piece belongs to an operand of its own.
      return null;
    }
    List<Expr> operands = operands(f);
    List<Plane> planes = planes(estimate, operands);
    if (planes.isEmpty() || hasPlaneAmongItsPieces(estimate, operands, PIECE_DEPTH)) {
      return null;
    }
    Proof proof = null;
    for (int i = 0; proof == null && i < Math.min(planes.size(), MAX_ATTEMPTS); i++) {
      proof = prove(estimate, planes.get(i), operands);
    }
    return proof;
  }

  /** The readings as a plane that look valid, closest first. */
  private static List<Plane> planes(Estimate estimate, List<Expr> operands) {
    List<Plane> planes = new ArrayList<>();
    for (Terms reading : estimate.readings()) {
      addPlanes(estimate, reading, operands, planes);
    }
    planes.removeIf(
        plane ->
            !estimate.landscape().looksNonnegative(plane.at(operands).add(estimate.function())));
    planes.sort(Comparator.comparingDouble(Plane::slack));
    return planes;
  }

  /** If so, the pieces are this function's own, and as a whole they fit an operand by chance. */
  private static boolean hasPlaneAmongItsPieces(Estimate estimate, List<Expr> operands, int depth) {
    Scaled estimator = Scaled.of(estimate.estimator());
    if (depth == 0 || operands.size() < 2 || !estimator.core().op().isPiecewise()) {
      return false;
    }
    for (Expr arg : estimator.core().args()) {
      Estimate piece =
          new Estimate(
              estimate.goal(),
              estimate.session(),
              estimator.factor().multiply(arg),
              estimate.function());
      if (!arg.isConstant()
          && (planes(piece, operands).stream()
                  .anyMatch(plane -> !plane.matches().contains(Match.ABSENT))
              || hasPlaneAmongItsPieces(piece, operands, depth - 1))) {
        return true;
      }
    }
    return false;
  }

  private static List<Expr> operands(Expr f) {
    boolean product = f.op() == Op.MULTIPLY || (f.op() == Op.DIVIDE && !f.arg(0).isConstant());
    if (product) {
      return List.of(Bilinear.of(f).left(), Bilinear.of(f).right());
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr arg : f.op() == Op.SUM ? List.<Expr>of() : f.args()) {
      if (!arg.isConstant()) {
        operands.add(Scaled.of(arg).core());
      }
    }
    return operands;
  }

  private static void addPlanes(
      Estimate estimate, Terms reading, List<Expr> operands, List<Plane> planes) {
    List<Expr> terms = reading.varying();
    if (terms.size() > operands.size()) {
      return;
    }
    for (int first = 0; first < operands.size(); first++) {
      int second = 1 - first;
      List<Match> others =
          terms.size() == 2
              ? matches(estimate, terms.get(1), operands.get(second))
              : List.of(Match.ABSENT);
      for (Match match : matches(estimate, terms.get(0), operands.get(first))) {
        for (Match other : others) {
          List<Match> both = first == 0 ? List.of(match, other) : List.of(other, match);
          planes.add(new Plane(both.subList(0, operands.size()), reading.constant()));
        }
      }
    }
  }

  /** The term k*g estimates k*u if g does u, or -k*u if -g does. */
  private static List<Match> matches(Estimate estimate, Expr term, Expr operand) {
    Scaled scaled = Scaled.of(term);
    if (scaled.core().equals(operand)) {
      return List.of(new Match(scaled.factor(), Expr.ZERO, 0));
    }
    List<Match> matches = new ArrayList<>();
    Rational side = Rational.of(Estimate.sign(scaled.factor()));
    for (Rational flip : List.of(Rational.ONE, Rational.MINUS_ONE)) {
      Expr excess = scaled.core().multiply(side).subtract(operand.multiply(side.multiply(flip)));
      boolean related = operand.variables().containsAll(term.variables());
      double slack = related ? estimate.meanSlack(excess) : Double.POSITIVE_INFINITY;
      if (Double.isFinite(slack)) {
        Expr weight = scaled.factor().multiply(side);
        matches.add(new Match(scaled.factor().multiply(flip), weight.multiply(excess), slack));
      }
    }
    return matches;
  }

  /** What is left when the estimator is a plane in the operands themselves. */
  private static @Nullable Proof ofEnvelope(Estimate estimate, List<Expr> operands) {
    Expr f = Scaled.of(estimate.function()).core();
    if (f.op().isPiecewise()) {
      Proof proof = Estimates.ofPieces(estimate.swapped());
      return proof != null ? proof : estimate.session().apply(estimate.goal(), new Cases(f));
    }
    boolean nameable = operands.size() == 1 && operands.get(0).op() != Op.VARIABLE;
    return nameable ? Naming.name(estimate.goal(), operands.get(0), estimate.session()) : null;
  }

  private static @Nullable Proof prove(Estimate estimate, Plane plane, List<Expr> operands) {
    List<Expr> excesses = new ArrayList<>(plane.matches().stream().map(Match::excess).toList());

    Scaled function = Scaled.of(estimate.function());
    Op op = function.core().op();
    if (operands.size() == 2 && (op == Op.MULTIPLY || op == Op.DIVIDE)) {
      // m*(a*u + b*v + c + u*v) = m*(u + b)*(v + a) + m*(c - a*b)
      Expr m = function.factor().multiply(Bilinear.of(function.core()).factor());
      Expr a = Estimate.ratio(plane.matches().get(0).coefficient(), m);
      Expr b = Estimate.ratio(plane.matches().get(1).coefficient(), m);
      List<Expr> parts = new ArrayList<>(excesses);
      parts.add(m.multiply(operands.get(0).add(b).multiply(operands.get(1).add(a))));
      parts.add(m.multiply(Estimate.ratio(plane.constant(), m).subtract(a.multiply(b))));
      Proof proof = estimate.asSumOf(parts);
      if (proof != null) {
        return proof;
      }
    }
    if (excesses.stream().allMatch(Expr::isZero)) {
      return ofEnvelope(estimate, operands);
    }
    Expr remainder = plane.at(operands).add(estimate.function());
    excesses.add(remainder);
    return estimate.asSumOf(
        excesses,
        (last, s) -> {
          Estimate bare = new Estimate(last, s, plane.at(operands), estimate.function());
          Proof proof = last.expr().equals(remainder) ? ofEnvelope(bare, operands) : null;
          return proof != null ? proof : s.prove(last);
        });
  }
}
