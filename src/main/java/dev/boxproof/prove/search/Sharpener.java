package dev.boxproof.prove.search;

import dev.boxproof.enclose.Batch;
import dev.boxproof.enclose.Tape;

/** Encloses a goal's cores by their Taylor forms, as further inputs of another batch. */
final class Sharpener {
  private final int variables;
  private final int cores;
  private final Batch forms;

  /** The tape takes the variables and then the centre, and gives the cores and then their forms. */
  Sharpener(int variables, Tape tape) {
    this.variables = variables;
    cores = tape.outputs().size() / 2;
    forms = tape.newBatch();
  }

  /** Fills the inputs of a batch that follow its variables. */
  void sharpen(Batch target, int lanes) {
    for (int i = 0; i < variables; i++) {
      double[] lower = target.inputLower(i);
      double[] upper = target.inputUpper(i);
      double[] centre = forms.inputLower(variables + i);
      for (int lane = 0; lane < lanes; lane++) {
        centre[lane] = Cuts.centre(lower[lane], upper[lane]);
      }
      System.arraycopy(centre, 0, forms.inputUpper(variables + i), 0, lanes);
      System.arraycopy(lower, 0, forms.inputLower(i), 0, lanes);
      System.arraycopy(upper, 0, forms.inputUpper(i), 0, lanes);
    }
    forms.evaluate(lanes);
    for (int k = 0; k < cores; k++) {
      double[] lower = target.inputLower(variables + k);
      double[] upper = target.inputUpper(variables + k);
      for (int lane = 0; lane < lanes; lane++) {
        lower[lane] = Math.max(forms.lower(k)[lane], forms.lower(cores + k)[lane]);
        upper[lane] = Math.min(forms.upper(k)[lane], forms.upper(cores + k)[lane]);
      }
    }
  }

  /** The centre that was used in a lane. */
  double[] centre(int lane) {
    double[] centre = new double[variables];
    for (int i = 0; i < variables; i++) {
      centre[i] = forms.inputLower(variables + i)[lane];
    }
    return centre;
  }
}
