package dev.boxproof.cli;

import dev.boxproof.prove.Budget;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import dev.boxproof.relax.Repair;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Option;

/** {@code --repair} and {@code --no-repair}: how hard to look for the shift that mends a bound. */
final class RepairOption {
  private static final long QUICK_BOXES = 20_000;
  private static final Duration QUICK_TIME = Duration.ofSeconds(3);

  @Option(names = "--repair", description = "Give the repair of a refuted bound the whole timeout.")
  boolean thorough;

  @Option(names = "--no-repair", description = "Do not look for a shift that repairs it.")
  boolean skipped;

  Optional<Repair> find(Result result, Options options) {
    if (skipped || !(result.verdict() instanceof Verdict.Refuted)) {
      return Optional.empty();
    }
    if (thorough) {
      return Repair.of(result, options);
    }
    Duration time = options.timeout().compareTo(QUICK_TIME) < 0 ? options.timeout() : QUICK_TIME;
    return Repair.of(result, new Budget(options.withTimeout(time)).part(1, QUICK_BOXES));
  }
}
