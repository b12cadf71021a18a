package dev.boxproof.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Reads AMPL's .sol format: a message, options with four counts, dual values, primal values, and
 * the solve result. The suffixes after that state nothing that is audited.
 */
final class AmplSolReader {
  private static final String BINARY = "binary";
  private static final String OPTIONS = "Options";
  private static final int MOST_OPTIONS = 9;

  /** This value of the second option says that a tolerance takes the place of the last two. */
  private static final int HAS_TOLERANCE = 3;

  private final SolutionBuilder solution;
  private int duals;
  private int primals;

  private AmplSolReader(SolutionBuilder solution) {
    this.solution = solution;
    this.duals = solution.model().rows().size();
    this.primals = solution.model().variables().size();
  }

  static boolean isBinary(SourceFile file) {
    return file.hasAt(0, "\6\0\0\0" + BINARY) || file.hasAt(0, "\0\0\0\6" + BINARY);
  }

  static boolean isText(String text) {
    return text.lines()
        .map(String::strip)
        .anyMatch(line -> line.equals(OPTIONS) || line.matches("objno -?\\d+ -?\\d+"));
  }

  static void readText(Lines lines, SolutionBuilder solution) {
    new AmplSolReader(solution).readText(lines);
  }

  static void readBinary(SourceFile file, SolutionBuilder solution) {
    ByteOrder order = file.bytes()[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    new AmplSolReader(solution)
        .readBinary(new NlInput.Binary(file, ByteBuffer.wrap(file.bytes()).order(order)));
  }

  private void readText(Lines lines) {
    NlInput in = new NlInput.Text(lines);
    StringBuilder message = new StringBuilder();
    boolean afterBlank = false;
    // The message ends at the options or, if there are none, at a blank line before a number.
    while (lines.advance() && !lines.rest().strip().equals(OPTIONS)) {
      String line = lines.rest().strip();
      if (afterBlank && !Double.isNaN(Doubles.parseOrNaN(line))) {
        lines.repeat();
        break;
      }
      afterBlank = line.isEmpty();
      message.append(line).append(' ');
    }
    readMessage(message.toString());
    if (lines.rest().strip().equals(OPTIONS)) {
      readOptions(in);
    }
    for (int i = 0; i < duals; i++) {
      lines.requireLine();
    }
    readPrimals(in);
    if (lines.advanceToWord()) {
      if (!lines.word().equals("objno")) {
        throw lines.error(solution.misfit("expected objno after the last variable's value"));
      }
      solution.objectiveIndex(lines.integer(), lines);
      if (lines.hasWord()) {
        readResult(lines.integer());
      }
    }
  }

  private void readBinary(NlInput.Binary in) {
    nextRecord(in);
    StringBuilder message = new StringBuilder();
    for (NlInput.Binary line = nextRecord(in); line.nextSegment(); line = nextRecord(in)) {
      message.append(StandardCharsets.UTF_8.decode(line.buffer())).append(' ');
    }
    readMessage(message.toString());
    NlInput.Binary record = nextRecord(in);
    if (in.file().hasAt(record.buffer().arrayOffset(), OPTIONS)) {
      record.slice(OPTIONS.length());
      readOptions(record);
      record = nextRecord(in);
    }
    solution.requireSize("dual values", record.buffer().remaining() / Double.BYTES, duals, record);
    record = nextRecord(in);
    solution.requireSize("values", record.buffer().remaining() / Double.BYTES, primals, record);
    readPrimals(record);
    if (in.nextSegment()) {
      record = nextRecord(in);
      solution.objectiveIndex(record.integer(), record);
      if (record.nextSegment()) {
        readResult(record.integer());
      }
    }
  }

  /** A record has its length before it and after it, as Fortran writes it. */
  private static NlInput.Binary nextRecord(NlInput.Binary in) {
    int length = in.count();
    ByteBuffer content = in.slice(length);
    if (in.integer() != length) {
      throw in.error("a record's two lengths differ: the file is damaged");
    }
    return new NlInput.Binary(in.file(), content);
  }

  private void readMessage(String message) {
    solution.message(message);
    solution.objectiveFrom(message);
  }

  private void readOptions(NlInput in) {
    int options = nextCount(in);
    if (options > MOST_OPTIONS) {
      throw in.error("expected at most " + MOST_OPTIONS + " options, found " + options);
    }
    boolean hasTolerance = false;
    for (int i = 0; i < (hasTolerance ? options - 2 : options); i++) {
      in.nextLine();
      hasTolerance |= in.integer() == HAS_TOLERANCE && i == 1;
    }
    solution.requireSize("constraints", nextCount(in), duals, in);
    int givenDuals = nextCount(in);
    solution.requireSize("variables", nextCount(in), primals, in);
    int givenPrimals = nextCount(in);
    if (givenDuals > duals || (givenPrimals != 0 && givenPrimals != primals)) {
      throw in.error(
          solution.misfit("it has " + givenPrimals + " values and " + givenDuals + " dual values"));
    }
    duals = givenDuals;
    primals = givenPrimals;
    if (hasTolerance) {
      in.nextLine();
      in.real();
    }
  }

  private static int nextCount(NlInput in) {
    in.nextLine();
    return in.count();
  }

  private void readPrimals(NlInput in) {
    for (int i = 0; i < primals; i++) {
      in.nextLine();
      solution.value(i, in.real(), in);
    }
  }

  /** AMPL's solve_result_num, in which each hundred is a kind of ending. */
  private void readResult(int code) {
    solution.status(
        switch (Math.floorDiv(code, 100)) {
          case 0, 1 -> Solution.Status.OPTIMAL;
          case 2 -> Solution.Status.INFEASIBLE;
          case 3 -> Solution.Status.UNBOUNDED;
          case 4, 5 -> Solution.Status.STOPPED;
          default -> Solution.Status.UNSTATED;
        });
  }
}
