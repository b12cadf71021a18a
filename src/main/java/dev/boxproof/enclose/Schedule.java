package dev.boxproof.enclose;

import dev.boxproof.enclose.Instruction.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Orders the instructions that the outputs need so that few results are alive at once. */
final class Schedule {
  private final List<Instruction> order = new ArrayList<>();
  private int rows;

  Schedule(Lowering lowering) {
    interleave(lowering.longSums());
    for (Instruction store : lowering.stores()) {
      append(store);
    }
    assignRows();
  }

  Instruction[] instructions() {
    return order.toArray(new Instruction[0]);
  }

  int rows() {
    return rows;
  }

  /** A long sum and its derivatives share parts term by term, so they advance together. */
  private void interleave(List<List<Instruction>> sums) {
    int longest = 0;
    for (List<Instruction> sum : sums) {
      longest = Math.max(longest, sum.size());
    }
    // About eight terms of the longest sum in each round, but a limited number of rounds.
    int rounds = Math.min(longest / 8, 4096);
    for (long round = 0; round < rounds; round++) {
      for (List<Instruction> sum : sums) {
        append(sum.get((int) (round * sum.size() / rounds)));
      }
    }
  }

  /** Appends an instruction after whatever it still needs, the deepest operand first. */
  private void append(Instruction root) {
    Deque<Instruction> path = new ArrayDeque<>();
    path.push(root);
    while (!root.scheduled) {
      Instruction top = path.element();
      Instruction next = top;
      for (Value operand : top.operands) {
        Instruction source = operand.source();
        if (!source.scheduled && (next.equals(top) || source.depth > next.depth)) {
          next = source;
        }
      }
      if (next.equals(top)) {
        path.pop().scheduled = true;
        order.add(top);
        for (Value operand : top.operands) {
          operand.source().pendingUses++;
        }
      } else {
        path.push(next);
      }
    }
  }

  /** A result never shares a register with an operand, so a kernel may read its input twice. */
  private void assignRows() {
    Deque<Integer> free = new ArrayDeque<>();
    for (Instruction step : order) {
      if (free.isEmpty()) {
        free.push(rows);
        rows += 2;
      }
      step.row = step.pendingUses == 0 ? free.element() : free.pop();
      List<Value> operands = step.operands;
      step.a = operands.isEmpty() ? 0 : operands.get(0).row();
      step.b = operands.size() < 2 ? step.a : operands.get(1).row();
      for (Value operand : operands) {
        if (--operand.source().pendingUses == 0) {
          free.push(operand.source().row);
        }
      }
    }
  }
}
