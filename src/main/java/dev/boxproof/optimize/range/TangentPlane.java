package dev.boxproof.optimize.range;

import dev.boxproof.claim.Domain;
import dev.boxproof.claim.Variable;
import dev.boxproof.expr.Derivatives;
import dev.boxproof.expr.Expr;
import dev.boxproof.expr.PreciseEvaluator;
import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.prove.Budget;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A tangent plane of a function on a box with rational bounds, in the precise tier. */
final class TangentPlane {
  private static final int MAX_STEPS = 300;

  private final List<Variable> box;
  private final Expr f;
  private final int bits;
  private final List<Expr> gradient;
  private final List<Expr> hessian;
  private final Rational[] x;

  private TangentPlane(Domain box, Expr f, int bits) {
    this.box = box.variables();
    this.f = f;
    this.bits = bits;
    Derivatives calculus = new Derivatives();
    gradient = calculus.gradient(f, box.symbols());
    hessian = calculus.hessian(f, box.symbols());
    x = new Rational[this.box.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = lower(i).add(upper(i)).multiply(Rational.HALF);
    }
  }

  /** The plane at the point of the box where Newton's method on the gradient ends. */
  static TangentPlane flattest(Domain box, Expr f, int bits, Budget budget) {
    TangentPlane plane = new TangentPlane(box, f, bits);
    boolean moving = plane.x.length > 0;
    for (int k = 0; moving && k < MAX_STEPS && !budget.isSpent(); k++) {
      moving = plane.step();
    }
    return plane;
  }

  Map<Expr, Expr> contact() {
    Map<Expr, Expr> point = new HashMap<>();
    for (int i = 0; i < x.length; i++) {
      point.put(box.get(i).symbol(), Expr.of(x[i]));
    }
    return point;
  }

  /** A lower bound of the plane on the box; empty if f has no gradient at the contact point. */
  Optional<Rational> least() {
    PreciseEvaluator at = evaluator();
    PreciseInterval height = at.enclose(f);
    for (int i = 0; i < x.length; i++) {
      PreciseInterval offset =
          PreciseInterval.of(lower(i).subtract(x[i]), upper(i).subtract(x[i]), bits);
      height = height.add(at.enclose(gradient.get(i)).multiply(offset));
    }
    return at.isDefined(f) && gradient.stream().allMatch(at::isDefined)
        ? height.lowerRational()
        : Optional.empty();
  }

  /** The gradient is precise and the solve is in doubles, so each step gains some 14 digits. */
  private boolean step() {
    PreciseEvaluator at = evaluator();
    int n = x.length;
    Rational size = Rational.ZERO;
    for (Expr slope : gradient) {
      size = at.enclose(slope).containsZero() ? size : size.max(estimate(at, slope).abs());
    }
    if (size.isZero()) {
      return false;
    }
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    DMatrixRMaj slopes = new DMatrixRMaj(n, 1);
    for (int i = 0; i < n; i++) {
      slopes.set(i, 0, estimate(at, gradient.get(i)).divide(size).estimate());
      for (int j = 0; j <= i; j++) {
        matrix.set(i, j, estimate(at, hessian.get(i * (i + 1) / 2 + j)).estimate());
        matrix.set(j, i, matrix.get(i, j));
      }
    }
    DMatrixRMaj step = new DMatrixRMaj(n, 1);
    boolean solved = CommonOps_DDRM.solve(matrix, slopes, step);
    boolean moved = false;
    for (int i = 0; i < n && solved && Double.isFinite(step.get(i, 0)); i++) {
      Rational next = x[i].subtract(Rational.ofDouble(step.get(i, 0)).multiply(size));
      next = Rational.of(next.toDecimal(bits * 3 / 10, RoundingMode.HALF_EVEN));
      next = next.max(lower(i)).min(upper(i));
      moved |= !next.equals(x[i]);
      x[i] = next;
    }
    return moved;
  }

  private static Rational estimate(PreciseEvaluator at, Expr e) {
    return at.enclose(e).lowerRational().orElse(Rational.ZERO);
  }

  private PreciseEvaluator evaluator() {
    Map<Expr, PreciseInterval> point = new HashMap<>();
    for (int i = 0; i < x.length; i++) {
      point.put(box.get(i).symbol(), PreciseInterval.of(x[i], bits));
    }
    return new PreciseEvaluator(point, bits);
  }

  private Rational lower(int i) {
    return box.get(i).lower().finiteValue().value();
  }

  private Rational upper(int i) {
    return box.get(i).upper().finiteValue().value();
  }
}
