package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import dev.boxproof.enclose.Tape;
import org.jspecify.annotations.Nullable;

/** A batch that is filled one box at a time, and read one lane at a time. */
final class BoxBatch {
  private final Batch batch;
  private final int inputs;
  private final @Nullable Sharpener sharpener;
  private int count;

  BoxBatch(Tape tape) {
    this(tape, null);
  }

  /** The sharpener supplies the tape's inputs after the variables. */
  BoxBatch(Tape tape, @Nullable Sharpener sharpener) {
    batch = tape.newBatch();
    inputs = tape.variables().size();
    this.sharpener = sharpener;
  }

  /** Adds all the inputs of another batch's lane, and returns the lane that they get here. */
  int addFrom(BoxBatch other, int lane) {
    for (int i = 0; i < inputs; i++) {
      batch.inputLower(i)[count] = other.batch.inputLower(i)[lane];
      batch.inputUpper(i)[count] = other.batch.inputUpper(i)[lane];
    }
    return count++;
  }

  /** The centre about which a lane's cores were sharpened, if they were. */
  double @Nullable [] sharpenedAbout(int lane) {
    return sharpener == null ? null : sharpener.centre(lane);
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
      if (sharpener != null) {
        sharpener.sharpen(batch, count);
      }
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
