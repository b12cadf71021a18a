package dev.boxproof.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** An OSiL array, kept as its runs until its length has been checked. */
final class PackedArray {
  private record Run(double first, double step, int length) {}

  private final List<Run> runs = new ArrayList<>();
  private long length;

  /** Reads the current element as an array of integers or of doubles. */
  static PackedArray read(Xml xml, boolean integers) {
    PackedArray array = new PackedArray();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "el" -> array.readRun(xml, integers);
        case "base64BinaryData" -> array.readBinary(xml, integers);
        default -> throw xml.unsupported();
      }
    }
    return array;
  }

  private void readRun(Xml xml, boolean integers) {
    int times = xml.multiplicity();
    if (integers) {
      int step = xml.has("incr") ? xml.integer("incr") : 0;
      add(new Run(Doubles.parseInteger(xml.text(), xml), step, times));
    } else {
      double step = xml.finite("incr", 0);
      add(new Run(Doubles.parseFinite(xml.text(), xml), step, times));
    }
  }

  private void readBinary(Xml xml, boolean integers) {
    int width = integers ? Integer.BYTES : Double.BYTES;
    if (xml.has("sizeOf") && xml.integer("sizeOf") != width) {
      throw xml.error("the numbers in this base64BinaryData must have " + width + " bytes each");
    }
    ByteBuffer bytes;
    try {
      bytes = ByteBuffer.wrap(Base64.getMimeDecoder().decode(xml.text()));
    } catch (IllegalArgumentException e) {
      throw xml.error("the base64BinaryData is damaged");
    }
    if (bytes.order(ByteOrder.LITTLE_ENDIAN).remaining() % width != 0) {
      throw xml.error("the base64BinaryData is truncated");
    }
    while (bytes.hasRemaining()) {
      add(new Run(integers ? bytes.getInt() : Doubles.finite(bytes.getDouble(), xml), 0, 1));
    }
  }

  private void add(Run run) {
    runs.add(run);
    length += run.length();
  }

  long length() {
    return length;
  }

  double[] unpack() {
    double[] values = new double[Math.toIntExact(length)];
    int next = 0;
    for (Run run : runs) {
      for (int i = 0; i < run.length(); i++) {
        values[next++] = run.first() + i * run.step();
      }
    }
    return values;
  }
}
