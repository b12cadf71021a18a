package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import dev.boxproof.enclose.Tape;

/** A batch that is filled one box at a time, and read one lane at a time. */
final class BoxBatch {
  private final Batch batch;
  private int count;

  BoxBatch(Tape tape) {
    batch = tape.newBatch();
  }

  /** Returns the lane that will hold the enclosures over this box. */
  int add(double[] lower, double[] upper) {
    for (int i = 0; i < lower.length; i++) {
      batch.inputLower(i)[count] = lower[i];
      batch.inputUpper(i)[count] = upper[i];
    }
    return count++;
  }

  /** Changes one variable's range in a lane already added. */
  void narrow(int lane, int variable, double lower, double upper) {
    batch.inputLower(variable)[lane] = lower;
    batch.inputUpper(variable)[lane] = upper;
  }

  /** Evaluates the boxes added since the last call. */
  void evaluate() {
    if (count > 0) {
      batch.evaluate(count);
    }
    count = 0;
  }

  double lower(int output, int lane) {
    return batch.lower(output)[lane];
  }

  double upper(int output, int lane) {
    return batch.upper(output)[lane];
  }

  boolean isDefined(int output, int lane) {
    return batch.isDefined(output, lane);
  }

  /** Whether the output has a value nowhere in the lane. */
  boolean isEmpty(int output, int lane) {
    return batch.isEmpty(output, lane);
  }

  boolean areDefined(int from, int to, int lane) {
    for (int output = from; output < to; output++) {
      if (!batch.isDefined(output, lane)) {
        return false;
      }
    }
    return true;
  }
}
