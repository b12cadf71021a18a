import dev.boxproof.claim.Claim;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Another verifier. Each claim is given to it by the method that peers.tsv records as its best. */
abstract class Peer {
  static final int LIMIT_SECONDS = 30;

  /** The time of a run that gave no verdict, as opposed to running out of time. */
  static final double FAILED = Double.NaN;

  final String name;

  /** The columns of peers.tsv with its time and its method. */
  final String timeColumn;

  final String methodColumn;

  Peer(String name, String timeColumn, String methodColumn) {
    this.name = name;
    this.timeColumn = timeColumn;
    this.methodColumn = methodColumn;
  }

  abstract boolean isInstalled() throws IOException;

  /** The seconds to a verdict; infinity if time ran out, or {@link #FAILED}. */
  abstract double time(Path file, Claim claim, String method) throws IOException;

  /** Runs a command on a text, which it gets as the last argument, in a folder of its own. */
  static Run runOn(String fileName, String text, String... command) throws IOException {
    Path folder = Files.createTempDirectory("boxproof-benchmark");
    List<String> words = new ArrayList<>(List.of(command));
    words.add(Files.writeString(folder.resolve(fileName), text).toString());
    Run run = Run.of(words, Map.of(), LIMIT_SECONDS + 10);
    for (File made : Objects.requireNonNull(folder.toFile().listFiles())) {
      Files.delete(made.toPath());
    }
    Files.delete(folder);
    return run;
  }
}
