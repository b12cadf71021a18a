package dev.boxproof.prove;

import dev.boxproof.claim.Bound;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.Graph;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The domain of many claims. Where each has variables of its own, each is decided on those alone,
 * so that the work does not grow with the square of their number. A proof on the smaller domain
 * carries over, since nothing names the rest; a witness is only a hint for the whole domain.
 */
final class SharedDomain {
  /** Fewer unused variables than this cost nothing worth saving. */
  private static final int MANY = 32;

  private final Domain domain;
  private final Map<Expr, Integer> positions = new HashMap<>();
  private final List<Expr> alwaysKept = new ArrayList<>();

  SharedDomain(Domain domain) {
    this.domain = domain;
    if (domain.variables().size() < MANY) {
      return;
    }
    for (Variable variable : domain.variables()) {
      positions.put(variable.symbol(), positions.size());
      // A range that may hold no integer decides whether the claim is vacuous.
      if (variable.integer() && !isInteger(variable.lower()) && !isInteger(variable.upper())) {
        alwaysKept.add(variable.symbol());
      }
    }
    alwaysKept.addAll(Graph.variables(domain.assumedExpressions()));
  }

  private static boolean isInteger(Bound bound) {
    return !bound.isFinite() || bound.finiteValue().isInteger();
  }

  /** As {@link Prover#decide}. A certificate needs the proof on the whole domain. */
  Result decide(Claim claim, Options options, List<Witness> hints) {
    if (options.keepsProofs() || !hints.isEmpty() || positions.size() - alwaysKept.size() < MANY) {
      return Prover.decide(claim, options, hints);
    }
    Result small = Prover.decide(new Claim(claim.name(), used(claim), claim.assertion()), options);
    if (!(small.verdict() instanceof Verdict.Refuted refuted)) {
      return new Result(claim, small.verdict(), small.seconds(), small.boxes());
    }
    List<Point> points = refuted.witness().points().stream().map(this::completed).toList();
    Witness hint = new Witness(refuted.witness().kind(), points);
    Result whole = Prover.decide(claim, options, List.of(hint));
    return new Result(
        claim, whole.verdict(), small.seconds() + whole.seconds(), small.boxes() + whole.boxes());
  }

  private Domain used(Claim claim) {
    List<Expr> roots = new ArrayList<>(alwaysKept);
    roots.addAll(claim.assertion().expressions());
    SortedSet<Integer> kept = new TreeSet<>();
    for (Expr variable : Graph.variables(roots)) {
      if (positions.containsKey(variable)) {
        kept.add(positions.get(variable));
      }
    }
    return new Domain(kept.stream().map(domain.variables()::get).toList(), domain.assumptions());
  }

  private Point completed(Point part) {
    Map<String, Rational> whole = new LinkedHashMap<>();
    for (Variable variable : domain.variables()) {
      whole.put(variable.name(), part.coordinates().getOrDefault(variable.name(), guess(variable)));
    }
    return new Point(whole);
  }

  private static Rational guess(Variable variable) {
    for (Bound end : List.of(variable.lower(), variable.upper())) {
      if (end.isFinite() && (variable.integer() ? isInteger(end) : end.finiteValue().isNumber())) {
        return end.finiteValue().value();
      }
    }
    return Rational.ZERO;
  }
}
