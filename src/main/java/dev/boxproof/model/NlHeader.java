package dev.boxproof.model;

import java.nio.ByteOrder;
import java.util.BitSet;

/**
 * The ten lines of text that open a .nl file.
 *
 * @param integers the integer variables, which the format gives by counts and a fixed order
 */
record NlHeader(
    int variables,
    int rows,
    int objectives,
    int definedVariables,
    int rowNonzeros,
    int objectiveNonzeros,
    BitSet integers,
    ByteOrder byteOrder) {

  /** Reads the header of a file of the given size, which bounds every count that sizes an array. */
  static NlHeader read(Lines lines, int fileSize) {
    lines.requireLine();
    int[] sizes = counts(lines, 3, 6);
    requireRoom(lines, (long) sizes[0] + sizes[1] + sizes[2], fileSize);
    if (sizes[5] > 0) {
      throw lines.error("logical constraints are not supported");
    }
    counts(lines, 2, 2); // Nonlinear rows and objectives.
    counts(lines, 2, 2); // Network rows.
    int[] nonlinear = counts(lines, 2, 3);
    int arithmetic = counts(lines, 2, 3)[2];
    if (arithmetic > 2) {
      throw lines.error("arithmetic of kind " + arithmetic + " is not supported, only IEEE 754");
    }
    BitSet integers = integers(lines, sizes[0], nonlinear, counts(lines, 2, 5));
    int[] nonzeros = counts(lines, 2, 2);
    counts(lines, 2, 2); // The lengths of names.
    long defined = 0;
    for (int count : counts(lines, 5, 5)) {
      defined += count;
    }
    requireRoom(lines, defined, fileSize);
    ByteOrder order = arithmetic == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new NlHeader(
        sizes[0], sizes[1], sizes[2], (int) defined, nonzeros[0], nonzeros[1], integers, order);
  }

  private static int[] counts(Lines lines, int fewest, int most) {
    lines.requireLine();
    int[] counts = new int[most];
    for (int i = 0; i < most && (i < fewest || lines.hasWord()); i++) {
      counts[i] = lines.integer();
      // Old files give -1 for an unknown number of equations.
      if (counts[i] < 0 && !(most == 6 && i == 4)) {
        throw lines.error("expected a count, found " + counts[i]);
      }
    }
    return counts;
  }

  private static void requireRoom(Lines lines, long items, int fileSize) {
    if (items > fileSize) {
      throw lines.error(
          "the header declares more than "
              + fileSize
              + " bytes can hold: the file is truncated or damaged");
    }
  }

  /**
   * Variables come in four groups, each with its integers last: nonlinear in both rows and
   * objectives, nonlinear in rows only, nonlinear in objectives only, and linear.
   */
  private static BitSet integers(Lines lines, int variables, int[] nonlinear, int[] discrete) {
    int[] ends = {nonlinear[2], nonlinear[0], Math.max(nonlinear[0], nonlinear[1]), variables};
    long[] counts = {discrete[2], discrete[3], discrete[4], (long) discrete[0] + discrete[1]};
    BitSet integers = new BitSet();
    int start = 0;
    for (int group = 0; group < ends.length; group++) {
      int end = ends[group];
      if (end > variables || counts[group] > end - start) {
        throw lines.error("the header's counts of nonlinear and integer variables do not add up");
      }
      integers.set(end - (int) counts[group], end);
      start = end;
    }
    return integers;
  }
}
