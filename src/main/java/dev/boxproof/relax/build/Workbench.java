package dev.boxproof.relax.build;

import dev.boxproof.claim.Assertion;
import dev.boxproof.claim.Curvature;
import dev.boxproof.claim.Domain;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import dev.boxproof.prove.Options;
import dev.boxproof.relax.factor.Oracle;
import dev.boxproof.relax.factor.Transformations;
import java.util.Optional;

/** What is known about expressions on one box, shared by all the estimators built for it. */
public final class Workbench {
  private final Oracle oracle;
  private final Ranges ranges;
  private final Transformations transformations;

  public Workbench(Domain box, Options options) {
    this.oracle = new Oracle(box, options);
    this.ranges = new Ranges(box, oracle);
    this.transformations = new Transformations(oracle);
  }

  /** The end of the sharp range: the estimator of last resort. */
  public Optional<Expr> constant(Expr e, Curvature side) {
    return range(e).end(side).map(Expr::of);
  }

  Range range(Expr e) {
    return ranges.of(e);
  }

  Interval natural(Expr e) {
    return ranges.natural(e);
  }

  Transformations.Finding transformation(Expr phi, Curvature side) {
    return transformations.find(phi, side);
  }

  boolean seemsNonnegative(Expr e) {
    return oracle.landscape().looksNonnegative(e);
  }

  boolean provesShape(Curvature curvature, Expr e) {
    return oracle.provesShape(curvature, e);
  }

  boolean provesEstimator(Curvature side, Expr estimator, Expr f) {
    return oracle.proves(new Assertion.Relaxation(side, estimator, f, Expr.ZERO));
  }
}
