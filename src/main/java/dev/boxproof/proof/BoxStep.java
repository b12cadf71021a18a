package dev.boxproof.proof;

import dev.boxproof.annotation.Internal;
import dev.boxproof.precise.Rational;
import java.util.List;

/** One step of a subdivision: a rule for the current box, and its hints. */
@Internal
public record BoxStep(BoxRule rule, List<Rational> hints) {
  public BoxStep {
    hints = List.copyOf(hints);
  }
}
