import dev.boxproof.check.Checker;
import dev.boxproof.check.Outcome;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Problem;
import dev.boxproof.prove.Certificates;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import dev.boxproof.prove.Result;
import dev.boxproof.prove.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * For each proved claim with a sizeable subdivision: the CPU time of its search and of its replay,
 * each the best of several rounds in one JVM.
 */
public final class ReplayBenchmark {
  private static final long FEWEST_LEAVES = 100;

  /** Rounds go on until this much CPU time has brought no gain, so that the code is compiled. */
  private static final double PATIENCE_SECONDS = 10;

  private static final double ROUND_SECONDS = 0.7;
  private static final Options OPTIONS = Options.defaults().withThreads(1).withProofsKept(true);

  public static void main(String[] files) throws IOException {
    System.out.println("| Claim | Leaves | Size | Search | Replay | Leaves a second | Ratio |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    Path certificate = Files.createTempFile("replay", ".cert");
    try (Checker checker = new Checker(1)) {
      for (String file : files) {
        Problem problem = ClaimParser.read(Path.of(file));
        for (Claim claim : problem.claims()) {
          measure(problem, claim, checker, certificate);
        }
      }
    } finally {
      Files.delete(certificate);
    }
  }

  private static void measure(Problem problem, Claim claim, Checker checker, Path certificate)
      throws IOException {
    Result result = Prover.decide(claim, OPTIONS);
    if (!(result.verdict() instanceof Verdict.Proved)) {
      return;
    }
    Certificates.write(certificate, problem, result);
    Outcome outcome = checker.check(certificate);
    if (!(outcome instanceof Outcome.Valid valid)) {
      throw new IllegalStateException(claim.name() + " does not replay: " + outcome);
    }
    if (valid.leaves() >= FEWEST_LEAVES) {
      double search = bestSeconds(() -> Prover.decide(claim, OPTIONS));
      double replay = bestSeconds(() -> checker.check(certificate));
      System.out.printf(
          "| %s, %s | %,d | %,d kB | %,.1f ms | %,.0f ms | %,.0f | %.0f |%n",
          Path.of(problem.sourceName()).getFileName().toString().replace(".claims", ""),
          claim.name(),
          valid.leaves(),
          Files.size(certificate) / 1000,
          1000 * search,
          1000 * replay,
          valid.leaves() / replay,
          replay / search);
    }
  }

  private static double bestSeconds(Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    double lastGain = cpuSeconds();
    while (cpuSeconds() - lastGain < PATIENCE_SECONDS) {
      double start = cpuSeconds();
      int runs = 0;
      do {
        work.run();
        runs++;
      } while (cpuSeconds() - start < ROUND_SECONDS);
      double seconds = (cpuSeconds() - start) / runs;
      lastGain = seconds < 0.95 * best ? cpuSeconds() : lastGain;
      best = Math.min(best, seconds);
    }
    return best;
  }

  /** The time of all threads of the process, the compiler's and the collector's too. */
  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
