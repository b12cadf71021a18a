package dev.boxproof.rules.box;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import java.util.ArrayList;
import java.util.List;

/** Reads a step's hints in order. */
final class Hints {
  private final List<Rational> hints;
  private int next;

  Hints(List<Rational> hints) {
    this.hints = hints;
  }

  boolean hasMore() {
    return next < hints.size();
  }

  Rational number() {
    require(hasMore(), "a hint is missing");
    return hints.get(next++);
  }

  /** An integer between two others, both included. */
  int integer(int least, int most) {
    Rational hint = number();
    require(
        hint.isInteger()
            && hint.compareTo(Rational.of(least)) >= 0
            && hint.compareTo(Rational.of(most)) <= 0,
        "a hint is not a whole number in its range");
    return hint.numerator().intValueExact();
  }

  /** -1 for the lower side, or 1 for the upper. */
  int side() {
    int side = integer(-1, 1);
    require(side != 0, "a side is -1 or 1");
    return side;
  }

  List<PreciseInterval> numbers(int count, int bits) {
    List<PreciseInterval> numbers = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      numbers.add(PreciseInterval.of(number(), bits));
    }
    return numbers;
  }

  void end() {
    require(!hasMore(), "there are too many hints");
  }
}
