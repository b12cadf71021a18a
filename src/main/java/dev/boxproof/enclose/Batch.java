package dev.boxproof.enclose;

import dev.boxproof.enclose.Instruction.Value;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * One thread's space for evaluating a {@link Tape} over up to {@link #LANES} boxes, one to a lane.
 * Fill the input rows, call {@link #evaluate}, and read the output rows.
 *
 * <p>Each operation widens its result by a few ulps, even when it was exact, but zeros and signs
 * survive. Where overflow or an empty result leaves the fast kernels with NaN, that lane's output
 * is computed again by {@link Enclosures}.
 */
public final class Batch {
  /** The number of bits in a long, so that a set of lanes is one word. */
  public static final int LANES = 64;

  private final Tape tape;
  private final double[][] inputLower;
  private final double[][] inputUpper;
  private final double[][] lower;
  private final double[][] upper;
  private final double[][] rows;
  private final Lanes byLane;

  // Sets of lanes: where a register or an output may have no value, and where an output has none.
  private final long[] doubtfulRegisters;
  private final long[] doubtfulOutputs;
  private final long[] emptyOutputs;

  /** For each output, the lanes that came out as NaN. */
  private final long[] unsettledOutputs;

  Batch(Tape tape) {
    this.tape = tape;
    int outputs = tape.outputs().size();
    inputLower = new double[tape.variables().size()][LANES];
    inputUpper = new double[tape.variables().size()][LANES];
    lower = new double[outputs][LANES];
    upper = new double[outputs][LANES];
    rows = new double[tape.rows][LANES];
    byLane = new Lanes(rows);
    doubtfulRegisters = new long[tape.rows / 2];
    doubtfulOutputs = new long[outputs];
    emptyOutputs = new long[outputs];
    unsettledOutputs = new long[outputs];
  }

  /** A variable's lower ends by lane, to be filled. Evaluating leaves them unchanged. */
  public double[] inputLower(int variable) {
    return inputLower[variable];
  }

  /** A variable's upper ends. With the lower ends they must make nonempty intervals. */
  public double[] inputUpper(int variable) {
    return inputUpper[variable];
  }

  /** An output's lower ends by lane. Never NaN: with no bound, or no value, it is -infinity. */
  public double[] lower(int output) {
    return lower[output];
  }

  /** An output's upper ends by lane. Never NaN: with no bound, or no value, it is +infinity. */
  public double[] upper(int output) {
    return upper[output];
  }

  /** Whether the output certainly has a value at every point of the lane's box. */
  public boolean isDefined(int output, int lane) {
    return (doubtfulOutputs[output] >>> lane & 1) == 0;
  }

  /** Whether the output certainly has a value at no point of the lane's box. */
  public boolean isEmpty(int output, int lane) {
    return (emptyOutputs[output] >>> lane & 1) != 0;
  }

  /** Encloses every output in the first so many lanes. */
  public void evaluate(int lanes) {
    if (lanes < 0 || lanes > LANES) {
      throw new IllegalArgumentException("a batch has up to " + LANES + " lanes, not " + lanes);
    }
    for (Instruction step : tape.instructions) {
      doubtfulRegisters[step.row / 2] = execute(step, lanes);
    }
    long unsettled = 0;
    for (long lanesOfOutput : unsettledOutputs) {
      unsettled |= lanesOfOutput;
    }
    for (; unsettled != 0; unsettled &= unsettled - 1) {
      settle(Long.numberOfTrailingZeros(unsettled));
    }
  }

  /** Runs one instruction, and returns the lanes in which its result may have no value. */
  private long execute(Instruction step, int n) {
    double[] out = rows[step.row];
    double[] outNeg = rows[step.row + 1];
    double[] a = rows[step.a];
    double[] aNeg = rows[step.a ^ 1];
    double[] b = rows[step.b];
    double[] bNeg = rows[step.b ^ 1];
    long doubtful = doubtfulRegisters[step.a / 2] | doubtfulRegisters[step.b / 2];
    switch (step.kind) {
      case LOAD -> {
        System.arraycopy(inputUpper[step.index], 0, out, 0, n);
        Kernels.negate(outNeg, inputLower[step.index], n);
        doubtful = 0;
      }
      case CONSTANT -> {
        Arrays.fill(out, 0, n, step.p);
        Arrays.fill(outNeg, 0, n, step.q);
        doubtful = 0;
      }
      case STORE -> store(step.index, a, aNeg, doubtful, n);
      case SHIFT -> {
        Kernels.shift(out, a, step.p, n);
        Kernels.shift(outNeg, aNeg, step.q, n);
      }
      case ADD -> {
        Kernels.add(out, a, b, n);
        Kernels.add(outNeg, aNeg, bNeg, n);
      }
      case SCALE -> {
        Kernels.scale(out, a, step.p, step.q, n);
        Kernels.scale(outNeg, aNeg, step.p, step.q, n);
      }
      case ADD_SCALED -> {
        Kernels.addScaled(out, a, step.p, step.q, b, n);
        Kernels.addScaled(outNeg, aNeg, step.p, step.q, bNeg, n);
      }
      case TIMES_INTEGER -> {
        Kernels.timesInteger(out, a, step.p, step.q, n);
        Kernels.timesInteger(outNeg, aNeg, step.p, step.q, n);
      }
      case ADD_TIMES_INTEGER -> {
        Kernels.addTimesInteger(out, a, step.p, step.q, b, n);
        Kernels.addTimesInteger(outNeg, aNeg, step.p, step.q, bNeg, n);
      }
      case MULTIPLY -> {
        Kernels.multiply(out, a, aNeg, b, bNeg, n);
        Kernels.multiply(outNeg, aNeg, a, b, bNeg, n);
        byLane.repairProducts(step, n);
      }
      case SQUARE -> {
        Kernels.square(out, a, aNeg, n);
        Kernels.negatedSquare(outNeg, a, aNeg, n);
      }
      case NEXT_ODD_POWER -> {
        Kernels.nextOddPower(out, a, b, n);
        Kernels.nextOddPower(outNeg, aNeg, bNeg, n);
      }
      case MAX -> {
        Kernels.larger(out, a, b, n);
        Kernels.smaller(outNeg, aNeg, bNeg, Double.POSITIVE_INFINITY, n);
      }
      case ABS -> {
        Kernels.larger(out, a, aNeg, n);
        Kernels.smaller(outNeg, a, aNeg, 0, n);
      }
      case RECIPROCAL -> doubtful |= byLane.reciprocal(step, n);
      case SQRT -> doubtful |= byLane.sqrt(step, n);
      case EXP -> byLane.exp(step, n);
      case LOG -> doubtful |= byLane.log(step, n);
      case POWER -> doubtful |= byLane.power(step, n);
      case GENERAL -> {
        doubtful |= byLane.general(step, n);
        for (Value operand : step.operands) {
          doubtful |= doubtfulRegisters[operand.row() / 2];
        }
      }
    }
    return doubtful;
  }

  private void store(int output, double[] a, double[] aNeg, long doubtful, int n) {
    double[] lo = lower[output];
    double[] hi = upper[output];
    long unsettled = 0;
    for (int i = 0; i < n; i++) {
      lo[i] = 0.0 - aNeg[i];
      hi[i] = 0.0 + a[i]; // Never -0.0.
      if (!(lo[i] <= hi[i])) {
        unsettled |= 1L << i;
      }
    }
    unsettledOutputs[output] = unsettled;
    doubtfulOutputs[output] = doubtful & ~unsettled;
    emptyOutputs[output] = 0;
  }

  private void settle(int lane) {
    Map<Expr, Interval> box = new HashMap<>();
    for (int v = 0; v < inputLower.length; v++) {
      box.put(tape.variables().get(v), input(v, lane));
    }
    Enclosures enclosures = new Enclosures(box);
    long bit = 1L << lane;
    for (int k = 0; k < lower.length; k++) {
      if ((unsettledOutputs[k] & bit) != 0) {
        Expr output = tape.outputs().get(k);
        Interval range = enclosures.of(output);
        lower[k][lane] = range.isEmpty() ? Double.NEGATIVE_INFINITY : range.lo();
        upper[k][lane] = range.isEmpty() ? Double.POSITIVE_INFINITY : range.hi();
        emptyOutputs[k] |= range.isEmpty() ? bit : 0;
        doubtfulOutputs[k] |= enclosures.isDefined(output) ? 0 : bit;
      }
    }
  }

  /** Ends that make no interval, as a NaN midpoint does not, say nothing about the variable. */
  private Interval input(int variable, int lane) {
    Interval range = Lanes.between(inputLower[variable][lane], inputUpper[variable][lane]);
    return range.isEmpty() ? Interval.ENTIRE : range;
  }
}
