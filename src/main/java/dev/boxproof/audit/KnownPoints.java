package dev.boxproof.audit;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Point;
import dev.boxproof.enclose.Estimator;
import dev.boxproof.proof.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The feasible points met so far, which refute many later claims at once. */
final class KnownPoints {
  private static final int MOST_POINTS = 256;

  private final Domain feasibleSet;
  private final List<Witness> witnesses = new ArrayList<>();
  private final List<double[]> estimates = new ArrayList<>();

  KnownPoints(Domain feasibleSet) {
    this.feasibleSet = feasibleSet;
  }

  /** The coordinates of a point in doubles, in the order of the domain's variables. */
  static double[] estimate(Domain domain, Point point) {
    return domain.variables().stream().mapToDouble(v -> point.get(v.name()).estimate()).toArray();
  }

  /** Whether a witness against a claim on the feasible set is a point of it, or a box with one. */
  static boolean isPointOrBox(Witness witness) {
    return witness.kind() == Witness.Kind.VIOLATION || witness.kind() == Witness.Kind.FEASIBLE_BOX;
  }

  void add(Witness witness) {
    if (isPointOrBox(witness) && witnesses.size() < MOST_POINTS && !witnesses.contains(witness)) {
      witnesses.add(witness);
      estimates.add(estimate(feasibleSet, witness.points().get(0)));
    }
  }

  /** The point that seems to break a claim the most, if any seems to. */
  Optional<Witness> against(Claim claim) {
    if (witnesses.isEmpty() || !(claim.assertion() instanceof Assertion.Inequality inequality)) {
      return Optional.empty();
    }
    Estimator margin = Estimator.compile(feasibleSet.symbols(), List.of(inequality.margin()));
    double[] value = new double[1];
    double least = inequality.comparison().isStrict() ? Double.MIN_VALUE : 0;
    Witness worst = null;
    for (int i = 0; i < witnesses.size(); i++) {
      margin.evaluate(estimates.get(i), value);
      if (value[0] < least) {
        least = value[0];
        worst = witnesses.get(i);
      }
    }
    return Optional.ofNullable(worst);
  }
}
