package dev.boxproof.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Small .nl files for tests. A bar stands for a line end. */
final class NlFiles {
  /**
   * Maximise x0*x1 + 3*x2 subject to 1 <= x0^2 + 2*x1 <= 4 and x0 + x2 = 2.5, with x0^2 a defined
   * variable, x1 at least -1, and x2 an integer in [0, 5].
   */
  static final String MODEL =
      lines(
          header('g', 0)
              + "S4 1 scale|0 2.5|V3 0 0|o5|v0|n2|C0\t#ring|v3|C1|n0|O0 1|o2|v0|v1|d1|0 0|x1|0 .5|"
              + "r|0 1 4|4 2.5|b|3|2 -1|0 0 5|k2|2|3|J0 2|0 0|1 2|J1 2|0 1|2 1|G0 3|0 0|1 0|2 3");

  private NlFiles() {}

  private static String header(char form, int arithmetic) {
    return form
        + "3 1 1 0\t# a test| 3 2 1 1 1| 1 1| 0 0| 1 2 1| 0 0 "
        + arithmetic
        + " 1| 0 1 0 0 0| 4 3| 0 0| 0 1 0 0 0|";
  }

  /** The binary form of {@link #MODEL}. */
  static byte[] binaryModel(ByteOrder order) {
    return pack(
        order,
        header('b', order == ByteOrder.BIG_ENDIAN ? 2 : 1).replace('|', '\n'),
        "S",
        4,
        1,
        5,
        "scale",
        0,
        2.5,
        "V",
        3,
        0,
        0,
        "o",
        5,
        "v",
        0,
        "s",
        (short) 2,
        "C",
        0,
        "v",
        3,
        "C",
        1,
        "l",
        0,
        "O",
        0,
        1,
        "o",
        2,
        "v",
        0,
        "v",
        1,
        "r0",
        1.0,
        4.0,
        "4",
        2.5,
        "b32",
        -1.0,
        "0",
        0.0,
        5.0,
        "k",
        2,
        2,
        3,
        "J",
        0,
        2,
        0,
        0.0,
        1,
        2.0,
        "J",
        1,
        2,
        0,
        1.0,
        2,
        1.0,
        "G",
        0,
        3,
        0,
        0.0,
        1,
        0.0,
        2,
        3.0);
  }

  /** A binary .sol file for {@link #MODEL} with the point (1.5, 0.25, 1). */
  static byte[] binarySolution(ByteOrder order) {
    return pack(
        order, 6, "binary", 6, 4, "done", 4, 0, 0, 39, "Options", 3, 1, 1, 0, 2, 0, 3, 3, 39, 0, 0,
        24, 1.5, 0.25, 1.0, 24, 8, 0, 0, 8);
  }

  /** Minimise an expression in two free variables. */
  static String minimising(String expression) {
    return lines(
        "g3 1 1 0| 2 0 1 0 0| 0 1| 0 0| 0 2 0| 0 0 0 1| 0 0 0 0 0| 0 0| 0 0| 0 0 0 0 0|O0 0|"
            + expression
            + "|b|3|3");
  }

  static String lines(String text) {
    return text.replace('|', '\n') + "\n";
  }

  private static byte[] pack(ByteOrder order, Object... items) {
    ByteBuffer out = ByteBuffer.allocate(1000).order(order);
    for (Object item : items) {
      if (item instanceof String text) {
        out.put(text.getBytes(StandardCharsets.US_ASCII));
      } else if (item instanceof Short number) {
        out.putShort(number);
      } else if (item instanceof Integer number) {
        out.putInt(number);
      } else {
        out.putDouble((Double) item);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
