package dev.boxproof.model;

import dev.boxproof.claim.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The items of a .nl file's body, which are the same in its text and binary forms. */
interface NlInput extends Cursor {
  /** Moves to the next segment, if there is one. */
  boolean nextSegment();

  /** Moves to the next line of the text form. */
  void nextLine();

  char letter();

  int integer();

  int shortInteger();

  /** A number that may be infinite. */
  double real();

  String name();

  default double finite() {
    return Doubles.finite(real(), this);
  }

  default int count() {
    int count = integer();
    if (count < 0) {
      throw error("expected a count, found " + count);
    }
    return count;
  }

  /** The number of one of the things of which the header declares so many. */
  default int index(String thing, int declared) {
    int index = integer();
    if (index < 0 || index >= declared) {
      throw error("there is no " + thing + " " + index + ": the header declares " + declared);
    }
    return index;
  }

  /** The text form. */
  record Text(Lines lines) implements NlInput {
    @Override
    public boolean nextSegment() {
      boolean found = lines.advanceToWord();
      if (found) {
        lines.requireLineEnd();
      }
      return found;
    }

    @Override
    public void nextLine() {
      lines.requireLine();
    }

    @Override
    public char letter() {
      return lines.letter();
    }

    @Override
    public int integer() {
      return lines.integer();
    }

    @Override
    public int shortInteger() {
      return lines.integer();
    }

    @Override
    public double real() {
      return Doubles.parse(lines.word(), this);
    }

    @Override
    public String name() {
      return lines.word();
    }

    @Override
    public InputException error(String cause) {
      return lines.error(cause);
    }
  }

  /** The binary form, in the buffer's byte order. */
  record Binary(SourceFile file, ByteBuffer buffer) implements NlInput {
    @Override
    public boolean nextSegment() {
      return buffer.hasRemaining();
    }

    @Override
    public void nextLine() {
      // The binary form has no lines.
    }

    @Override
    public char letter() {
      return (char) Byte.toUnsignedInt(next(1).get());
    }

    @Override
    public int integer() {
      return next(Integer.BYTES).getInt();
    }

    @Override
    public int shortInteger() {
      return next(Short.BYTES).getShort();
    }

    @Override
    public double real() {
      return next(Double.BYTES).getDouble();
    }

    @Override
    public String name() {
      return StandardCharsets.UTF_8.decode(slice(count())).toString();
    }

    /** Takes the next so many bytes. */
    ByteBuffer slice(int length) {
      ByteBuffer slice = next(length).slice(buffer.position(), length).order(buffer.order());
      buffer.position(buffer.position() + length);
      return slice;
    }

    private ByteBuffer next(int length) {
      if (buffer.remaining() < length) {
        throw error("the file ends too early: it is truncated");
      }
      return buffer;
    }

    @Override
    public InputException error(String cause) {
      return file.error("at byte " + (buffer.arrayOffset() + buffer.position()) + ": " + cause);
    }
  }
}
