package dev.boxproof.testkit.example;

import static dev.boxproof.testkit.Formulas.exact;

import dev.boxproof.interval.Box;
import dev.boxproof.interval.Interval;
import dev.boxproof.testkit.BoxArbitraries;
import dev.boxproof.testkit.ProofAssertions;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class McCormickTest {
  enum Fault {
    NONE,
    SWAPPED_BOUND,
    CHORD_ACROSS_POLE,
    ROUND_TO_NEAREST
  }

  Fault fault = Fault.NONE;

  /** The code under test: {c, a, b} such that c + a*x + b*y lies below x*y. */
  double[] belowProduct(Interval x, Interval y) {
    double x0 = fault == Fault.SWAPPED_BOUND && x.hi() < 0 ? x.hi() : x.lo();
    double c = -x0 * y.lo();
    return new double[] {fault == Fault.ROUND_TO_NEAREST ? c : Math.nextDown(c), y.lo(), x0};
  }

  /** And {c, a} such that the chord c + a*x lies above 1/x, or nothing if there is none. */
  double[] aboveReciprocal(Interval x) {
    boolean convex = fault == Fault.CHORD_ACROSS_POLE ? x.hi() > 0 && x.lo() != 0 : x.lo() > 0;
    Interval p = Interval.point(x.lo()).reciprocal();
    Interval q = Interval.point(x.hi()).reciprocal();
    return convex ? new double[] {p.add(q).hi(), -p.multiply(q).lo()} : new double[0];
  }

  @Provide
  Arbitrary<Box> boxes() {
    return BoxArbitraries.boxes("x", "y");
  }

  @Property(seed = "1", tries = 100)
  void planeIsBelowTheProduct(@ForAll("boxes") Box box) {
    double[] plane = belowProduct(box.side("x"), box.side("y"));
    ProofAssertions.on(box)
        .assertUnderestimates(exact("{} + {}*x + {}*y", plane[0], plane[1], plane[2]), "x*y");
  }

  @Property(seed = "1", tries = 100)
  void chordIsAboveTheReciprocal(@ForAll("boxes") Box box) {
    double[] chord = aboveReciprocal(box.side("x"));
    if (chord.length > 0) {
      ProofAssertions.on(box).assertOverestimates(exact("{} + {}*x", chord[0], chord[1]), "1/x");
    }
  }
}
