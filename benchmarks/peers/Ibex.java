import dev.boxproof.claim.Claim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * IBEX, on input from the converter that comes with the claims. The time is the whole process's.
 */
final class Ibex extends Peer {
  private final Path converter;

  Ibex(Path folder) {
    super("IBEX", "ibex_cpu_s", "ibex_method");
    converter = folder.resolve("../../tools/claims_to_minibex.py");
  }

  @Override
  boolean isInstalled() {
    return Run.isInstalled("ibexopt") && Run.isInstalled("ibexsolve") && Files.exists(converter);
  }

  @Override
  double time(Path file, Claim claim, String method) throws IOException {
    boolean solves = method.startsWith("ibexsolve");
    String limit = Integer.toString(LIMIT_SECONDS);
    double seconds = 0;
    for (String side : method.endsWith("two sides") ? List.of("above", "below") : List.of("")) {
      List<String> convert =
          new ArrayList<>(List.of("python3", converter.toString(), file.toString(), claim.name()));
      convert.addAll(solves ? List.of("--negation") : List.of());
      convert.addAll(side.isEmpty() ? List.of() : List.of("--side", side));
      Run input = Run.of(convert, Map.of(), LIMIT_SECONDS);
      String[] command =
          solves
              ? new String[] {"ibexsolve", "--stop-at-first", "-e", "1e-12", "-t", limit}
              : new String[] {
                "ibexopt", "--initial-loup=0", "-a", "0", "-r", "0.999999", "-t", limit
              };
      Run run = runOn("claim.mbx", input.output(), command);
      seconds += run.seconds();
      if (seconds >= LIMIT_SECONDS) {
        return Double.POSITIVE_INFINITY;
      }
      if (input.status() != 0 || run.status() != 0) {
        return FAILED;
      }
    }
    return seconds;
  }
}
