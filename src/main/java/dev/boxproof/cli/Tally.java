package dev.boxproof.cli;

import dev.boxproof.audit.Finding;
import dev.boxproof.prove.Verdict;
import dev.boxproof.report.Decimals;

/** Counts verdicts, for the summary and the exit code. */
final class Tally {
  private int proved;
  private int refuted;
  private int unknown;

  void add(Verdict verdict) {
    if (verdict instanceof Verdict.Proved) {
      proved++;
    } else if (verdict instanceof Verdict.Refuted) {
      refuted++;
    } else {
      unknown++;
    }
  }

  void add(Finding.Outcome outcome) {
    switch (outcome) {
      case PROVED -> proved++;
      case REFUTED -> refuted++;
      case UNKNOWN -> unknown++;
    }
  }

  ExitCode exitCode() {
    return refuted > 0 ? ExitCode.REFUTED : unknown > 0 ? ExitCode.UNKNOWN : ExitCode.SUCCESS;
  }

  /** Such as {@code 3 claims: 2 proved, 1 refuted, 0 unknown}. */
  String summary() {
    String claims = Decimals.count(proved + refuted + unknown, "claim", "claims");
    return claims + ": " + proved + " proved, " + refuted + " refuted, " + unknown + " unknown";
  }
}
