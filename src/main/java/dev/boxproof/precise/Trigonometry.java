package dev.boxproof.precise;

import static dev.boxproof.precise.BigFloat.ONE;

import dev.boxproof.precise.Elementary.Angle;
import java.math.BigInteger;

/** Circular functions of intervals, and their inverses. */
final class Trigonometry {
  /** Reducing an angle takes as many digits of pi as the angle has before its point. */
  private static final int LARGEST_MAGNITUDE = 65_536;

  private static final int GUARD_BITS = 8;

  private Trigonometry() {}

  private static PreciseInterval unitRange(PreciseInterval x) {
    return x.span(ONE.negate(), ONE);
  }

  private static boolean isReducible(PreciseInterval x) {
    return Math.max(x.lo.magnitude(), x.hi.magnitude()) <= LARGEST_MAGNITUDE;
  }

  /** The sine, or after a quarter turn the cosine: its values at the ends and at any peak. */
  static PreciseInterval sine(PreciseInterval x, boolean turned) {
    if (!isReducible(x)) {
      return x.isEmpty() ? x : unitRange(x);
    }
    Arc arc = turned ? Arc.of(x).turned() : Arc.of(x);
    boolean top = arc.mayHoldQuarter(1);
    boolean bottom = arc.mayHoldQuarter(3);
    if (top && bottom) {
      return unitRange(x);
    }
    PreciseInterval ends = sin(arc.from, x.bits()).hull(sin(arc.to, x.bits()));
    return x.span(bottom ? ONE.negate() : ends.lo, top ? ONE : ends.hi).intersect(unitRange(x));
  }

  /** Between its poles, at the odd quarter turns, the tangent increases. */
  static PreciseInterval tan(PreciseInterval x) {
    PreciseInterval entire = x.span(BigFloat.NEGATIVE_INFINITY, BigFloat.INFINITY);
    if (!isReducible(x)) {
      return x.isEmpty() ? x : entire;
    }
    Arc arc = Arc.of(x);
    if (arc.mayHoldQuarter(1) || arc.mayHoldQuarter(3)) {
      return entire;
    }
    int bits = x.bits() + GUARD_BITS;
    return tan(arc.from, bits).hull(tan(arc.to, bits)).rounded(x.bits());
  }

  private static PreciseInterval sin(Angle angle, int bits) {
    return PreciseInterval.around(angle.sin(bits), bits);
  }

  private static PreciseInterval tan(Angle angle, int bits) {
    return sin(angle, bits).divide(sin(angle.turned(), bits));
  }

  static PreciseInterval atan(PreciseInterval x) {
    if (x.isEmpty()) {
      return x;
    }
    int bits = x.bits();
    return x.span(
        atan(x.lo, bits).bound(bits, Direction.DOWN), atan(x.hi, bits).bound(bits, Direction.UP));
  }

  private static Ball atan(BigFloat x, int bits) {
    return x.isFinite()
        ? Elementary.atan(x.toBall(), bits)
        : Elementary.pi(bits).multiply(Ball.of(x.signum(), -1));
  }

  static PreciseInterval asin(PreciseInterval x) {
    return Exponentials.oddIncreasing(x.intersect(unitRange(x)), Trigonometry::asinOfPoint);
  }

  /** asin x = 2 atan(x / (1 + sqrt((1 - x)(1 + x)))). */
  private static PreciseInterval asinOfPoint(PreciseInterval x) {
    PreciseInterval one = x.point(ONE);
    PreciseInterval half = atan(x.divide(one.add(one.subtract(x).multiply(one.add(x)).sqrt())));
    return half.add(half);
  }

  /** acos x = 2 atan(sqrt((1 - x)/(1 + x))), where both occurrences of x pull the same way. */
  static PreciseInterval acos(PreciseInterval argument) {
    PreciseInterval x = argument.intersect(unitRange(argument));
    PreciseInterval one = x.point(ONE).rounded(x.bits() + GUARD_BITS);
    if (one.add(x).isZero()) {
      return PreciseInterval.around(Elementary.pi(x.bits()), x.bits());
    }
    PreciseInterval half = atan(one.subtract(x).divide(one.add(x)).sqrt());
    return half.add(half).rounded(x.bits());
  }

  /** The angles between two reduced ends. */
  private record Arc(Angle from, Angle to) {
    static Arc of(PreciseInterval x) {
      return new Arc(Angle.of(x.lo.toBall(), x.bits()), Angle.of(x.hi.toBall(), x.bits()));
    }

    Arc turned() {
      return new Arc(from.turned(), to.turned());
    }

    /** False only if the arc holds no n quarter turns with n equal to the residue modulo 4. */
    boolean mayHoldQuarter(int residue) {
      BigInteger first = from.quarters().add(step(from.rest().commonSign() > 0));
      BigInteger last = to.quarters().subtract(step(to.rest().commonSign() < 0));
      BigInteger ahead = BigInteger.valueOf((residue - first.intValue()) & 3);
      return first.add(ahead).compareTo(last) <= 0;
    }

    private static BigInteger step(boolean taken) {
      return taken ? BigInteger.ONE : BigInteger.ZERO;
    }
  }
}
