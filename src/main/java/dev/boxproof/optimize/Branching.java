package dev.boxproof.optimize;

import dev.boxproof.enclose.Enclosures;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.optimize.Slopes.Slope;
import java.util.List;
import java.util.Optional;

/** Chooses where to cut a node in two. Any choice is sound. */
final class Branching {
  private static final double FRACTIONAL = 1e-5;

  /** A range is passed over while its share of the root's is this far below another's. */
  private static final double LOPSIDED = 1e-4;

  /** The two parts of one variable's range. */
  record Split(int variable, Interval left, Interval right) {}

  private final Formulation problem;
  private final Slopes slopes;
  private final Interval[] root;
  private final boolean relaxed;

  /** With relaxations it is the change in a slope that weakens a bound; without, its size. */
  Branching(Formulation problem, Slopes slopes, Interval[] root, boolean relaxed) {
    this.problem = problem;
    this.slopes = slopes;
    this.root = root;
    this.relaxed = relaxed;
  }

  /** Empty if no range can be cut any further. */
  Optional<Split> choose(Node node, Enclosures onBox) {
    double[] scores = scores(node, onBox);
    double widest = 0;
    for (int i = 0; i < scores.length; i++) {
      widest = Math.max(widest, scores[i] > 0 && split(node, i).isPresent() ? share(node, i) : 0);
    }
    int best = -1;
    double bestScore = -1;
    for (int i = 0; i < scores.length; i++) {
      double score = share(node, i) < LOPSIDED * widest ? 0 : scores[i] * Math.sqrt(share(node, i));
      double fraction = Math.abs(node.focus[i] - Math.rint(node.focus[i]));
      if (relaxed && problem.isInteger(i) && fraction > FRACTIONAL) {
        score += 1 + fraction;
      }
      score += 1e-12 * share(node, i);
      if (score > bestScore && split(node, i).isPresent()) {
        best = i;
        bestScore = score;
      }
    }
    return best < 0 ? Optional.empty() : split(node, best);
  }

  /** Shares each function's blame among its variables, by the error that each can cause. */
  private double[] scores(Node node, Enclosures onBox) {
    double total = 0;
    for (double blame : node.blame) {
      total += Double.isFinite(blame) ? blame : 0;
    }
    double[] scores = new double[node.box.length];
    for (int k = 0; k < node.blame.length; k++) {
      if (isSlack(k, onBox)) {
        continue;
      }
      double blame = total > 0 && Double.isFinite(node.blame[k]) ? node.blame[k] / total : 0;
      double weight = blame + 0.1 / node.blame.length;
      List<Slope> gradient = slopes.of(k);
      double[] errors = new double[gradient.size()];
      double sum = 0;
      for (int e = 0; e < errors.length; e++) {
        errors[e] = error(gradient.get(e), node, onBox);
        sum += errors[e];
      }
      for (int e = 0; e < errors.length && sum > 0; e++) {
        scores[gradient.get(e).variable()] += weight * errors[e] / sum;
      }
    }
    return scores;
  }

  private boolean isSlack(int function, Enclosures onBox) {
    Expr expr = problem.functions.get(function);
    return function != problem.costIndex()
        && !problem.domain.assumptions().get(function).isEquation()
        && onBox.isDefined(expr)
        && onBox.of(expr).lo() > 0;
  }

  private double error(Slope slope, Node node, Enclosures onBox) {
    double width = node.box[slope.variable()].width();
    if (width == 0 || (relaxed && slope.expr().isConstant() && Double.isFinite(node.bound))) {
      return 0;
    }
    Interval range = onBox.of(slope.expr());
    double error = width * (relaxed ? range.width() : range.magnitude());
    return error < 1e200 ? error : 1e200;
  }

  /** The width of a range as a share of the root's, or of its own scale if that is unbounded. */
  private double share(Node node, int i) {
    Interval range = node.box[i];
    double whole = root[i].isBounded() ? root[i].width() : Math.max(1, range.magnitude());
    if (!range.isBounded()) {
      return 2;
    }
    return range.width() < whole ? range.width() / whole : Math.min(1, range.width());
  }

  private Optional<Split> split(Node node, int i) {
    Interval range = node.box[i];
    double cut = centre(range);
    if (problem.isInteger(i)) {
      double focus = node.focus[i];
      boolean inside = relaxed && range.width() < 8 && range.lo() < focus && focus < range.hi();
      cut = Math.floor(inside ? focus : cut);
      return cut >= range.lo() && cut + 1 <= range.hi() && Math.abs(cut) < 0x1p53
          ? Optional.of(
              new Split(i, Interval.of(range.lo(), cut), Interval.of(cut + 1, range.hi())))
          : Optional.empty();
    }
    if (relaxed && range.contains(node.focus[i]) && range.width() < 1e6) {
      // The envelopes become exact at the cut, so it leans toward where the relaxation is least.
      cut += (node.focus[i] - cut) / 2;
    }
    return range.lo() < cut && cut < range.hi() && range.width() > 1e-100
        ? Optional.of(new Split(i, Interval.of(range.lo(), cut), Interval.of(cut, range.hi())))
        : Optional.empty();
  }

  /** The midpoint, except that a vast or unbounded range is halved in orders of magnitude. */
  static double centre(Interval range) {
    double near = Math.max(1, range.mignitude());
    if (range.magnitude() < 1e6 * near) {
      return range.midpoint();
    }
    if (range.lo() < -1 && range.hi() > 1) {
      return 0;
    }
    double size =
        Math.min(Math.sqrt(near) * Math.sqrt(range.magnitude()), 16 * near * Math.sqrt(near));
    return Math.copySign(Math.min(size, Double.MAX_VALUE), range.midpoint());
  }
}
