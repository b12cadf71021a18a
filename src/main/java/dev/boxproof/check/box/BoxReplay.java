package dev.boxproof.check.box;

import static dev.boxproof.proof.InvalidStepException.require;

import dev.boxproof.precise.PreciseInterval;
import dev.boxproof.precise.Rational;
import dev.boxproof.proof.BoxRule;
import dev.boxproof.proof.BoxStep;
import dev.boxproof.proof.Goal;
import dev.boxproof.rules.box.BoxRules;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Follows the steps of one subdivision in depth-first order. Every method, and every check handed
 * out, throws {@link dev.boxproof.proof.InvalidStepException} if a step is not valid.
 */
public final class BoxReplay {
  private final BoxRules rules;
  private final Deque<List<PreciseInterval>> open = new ArrayDeque<>();
  private List<Rational> centre = List.of();
  private long leaves;

  public BoxReplay(Goal goal, int bits) {
    rules = new BoxRules(goal, bits);
    open.push(rules.whole());
  }

  /** Takes the next step. It is valid only if the check handed out for it passes, on any thread. */
  public void accept(BoxStep step, Consumer<Runnable> checks) {
    require(!open.isEmpty(), "the subdivision goes on after its last box");
    List<PreciseInterval> box = open.pop();
    List<List<PreciseInterval>> parts = rules.parts(box, step);
    for (int k = parts.size() - 1; k >= 0; k--) {
      open.push(parts.get(k));
    }
    leaves += parts.isEmpty() ? 1 : 0;
    List<Rational> about = centre;
    centre = step.rule() == BoxRule.SHARPEN ? step.hints() : List.of();
    if (step.rule() != BoxRule.SPLIT && step.rule() != BoxRule.SHARPEN) {
      checks.accept(
          () ->
              require(
                  rules.holds(box, about, step) || rules.holdsFinely(box, about, step),
                  "the condition of " + step.rule().keyword() + " fails on its box"));
    }
  }

  /** Whether no box is left open. */
  public boolean isComplete() {
    return open.isEmpty();
  }

  /** How many boxes have been closed. */
  public long leaves() {
    return leaves;
  }
}
