import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.boxproof.claim.Claim;
import dev.boxproof.claim.ClaimParser;
import dev.boxproof.prove.Options;
import dev.boxproof.prove.Prover;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the tables of docs/performance.md. */
public final class PeerBenchmark {
  private static final Path ROOT = Path.of(System.getProperty("boxproof.root"));
  private static final int RUNS = 3;

  /** Below this a peer's time is mostly the start of its process. */
  private static final double NOTICEABLE = 0.1;

  private PeerBenchmark() {}

  public static void main(String[] args) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(args));
    boolean recorded = arguments.remove("--recorded");
    Path folder =
        arguments.isEmpty() ? ROOT.resolve("../shared/cases/public") : Path.of(arguments.get(0));
    if (arguments.size() > 1 || !Files.isRegularFile(folder.resolve("peers.tsv"))) {
      System.err.println("usage: run [--recorded] [FOLDER of claim files with a peers.tsv]");
      System.exit(2);
    }
    compare(folder, recorded);
    scale(ROOT.resolve("benchmarks/peers/long"));
  }

  private static void compare(Path folder, boolean recorded) throws IOException {
    List<Peer> peers = List.of(new Ibex(folder), new CoqInterval(), new Sollya());
    List<Peer> live = new ArrayList<>();
    for (Peer peer : peers) {
      if (!recorded && peer.isInstalled()) {
        live.add(peer);
      }
    }
    Run ours = verify(folder, 1, RUNS);
    Map<String, Map<String, String>> results = results(ours);
    System.out.println("| Claim | Verdict | Boxes | boxproof | IBEX | CoqInterval | Sollya |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|");
    double ibexTotal = 0;
    List<String> losses = new ArrayList<>();
    for (Map<String, String> row : table(folder.resolve("peers.tsv"))) {
      String name = name(row);
      Map<String, String> result = results.get(name);
      double seconds = Double.parseDouble(result.get("seconds"));
      print("| %s | %s | %s | %.3f |", name, result.get("verdict"), result.get("boxes"), seconds);
      double best = Double.POSITIVE_INFINITY;
      for (Peer peer : peers) {
        boolean applies = !row.get(peer.timeColumn).equals("n/a");
        double time = applies ? time(peer, live.contains(peer), folder, row) : Peer.FAILED;
        print(" %s |", applies ? cell(time) : "");
        best = time < best ? time : best;
        ibexTotal += peer instanceof Ibex ? Math.min(time, Peer.LIMIT_SECONDS) : 0;
      }
      print("%n");
      if (best > NOTICEABLE && best < seconds) {
        losses.add(name);
      }
    }
    print("%nThe whole folder takes %.2f s with JVM start-up. ", ours.seconds());
    print(
        "IBEX takes %.1f s, which is %.1f times as long.%n", ibexTotal, ibexTotal / ours.seconds());
    print(
        "Claims on which the best peer needs over %.1f s and is faster: %s.%n",
        NOTICEABLE, losses.isEmpty() ? "none" : String.join(", ", losses));
    for (Peer peer : peers) {
      print("%s: %s.%n", peer.name, live.contains(peer) ? "run here" : "times from `peers.tsv`");
    }
  }

  private static double time(Peer peer, boolean live, Path folder, Map<String, String> row)
      throws IOException {
    if (!live) {
      String recorded = row.get(peer.timeColumn);
      return recorded.equals("timeout") ? Double.POSITIVE_INFINITY : Double.parseDouble(recorded);
    }
    Path file = folder.resolve(row.get("file"));
    Claim claim =
        ClaimParser.read(file).claims().stream()
            .filter(candidate -> candidate.name().equals(row.get("claim")))
            .findFirst()
            .orElseThrow();
    return peer.time(file, claim, row.get(peer.methodColumn));
  }

  private static String cell(double seconds) {
    if (Double.isNaN(seconds)) {
      return "failed";
    }
    return Double.isInfinite(seconds) ? "time-out" : String.format(Locale.ROOT, "%.3f", seconds);
  }

  /** One thread against two, on claims that are long enough for the search to dominate. */
  private static void scale(Path folder) throws IOException {
    print("%n| Claim | Boxes | JVM | One thread | Two threads | Ratio |%n");
    print("|---|--:|---|--:|--:|--:|%n");
    try (var files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        Map<String, String> one = results(verify(file, 1, RUNS)).values().iterator().next();
        Map<String, String> two = results(verify(file, 2, RUNS)).values().iterator().next();
        double alone = Double.parseDouble(one.get("seconds"));
        printRatio(one, "cold", alone, Double.parseDouble(two.get("seconds")));
        Claim claim = ClaimParser.read(file).claims().get(0);
        printRatio(one, "warm", fastestHere(claim, 1), fastestHere(claim, 2));
      }
    }
  }

  private static void printRatio(Map<String, String> result, String jvm, double one, double two) {
    print("| %s | %s | %s |", name(result), result.get("boxes"), jvm);
    print(" %.2f | %.2f | %.2f |%n", one, two, one / two);
  }

  /** The least time of several runs in this JVM, of which the first compiles the search. */
  private static double fastestHere(Claim claim, int threads) {
    double fastest = Double.POSITIVE_INFINITY;
    for (int run = 0; run <= RUNS; run++) {
      Options options = Options.defaults().withThreads(threads);
      fastest = Math.min(fastest, Prover.decide(claim, options).seconds());
    }
    return fastest;
  }

  /** The fastest of so many runs, each in a fresh JVM with a 256 MB heap. */
  private static Run verify(Path claims, int threads, int count) {
    String launcher = ROOT.resolve("boxproof").toString();
    List<String> command =
        List.of(launcher, "verify", "--json", "--threads", "" + threads, claims.toString());
    List<Run> runs = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Run run = Run.of(command, Map.of("JAVA_OPTS", "-Xmx256m"), 3600);
      if (run.status() != 0 && run.status() != 1) {
        throw new IllegalStateException("not every claim was decided:\n" + run.output());
      }
      runs.add(run);
    }
    return runs.stream().min(Comparator.comparingDouble(Run::seconds)).orElseThrow();
  }

  /** The plain fields of each result, by the claim's name. */
  private static Map<String, Map<String, String>> results(Run run) throws IOException {
    Map<String, Map<String, String>> results = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(run.output())) {
      while (json.nextToken() != JsonToken.START_ARRAY) {
        // The results are the first array.
      }
      while (json.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> fields = new HashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          json.nextToken();
          fields.put(key, json.getText());
          json.skipChildren();
        }
        results.put(name(fields), fields);
      }
    }
    return results;
  }

  private static List<Map<String, String>> table(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] columns = lines.get(0).split("\t");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      Map<String, String> row = new HashMap<>();
      for (int k = 0; k < columns.length; k++) {
        row.put(columns[k], cells[k]);
      }
      rows.add(row);
    }
    return rows;
  }

  private static String name(Map<String, String> row) {
    String file = Path.of(row.get("file")).getFileName().toString();
    return file.replace(".claims", "") + " " + row.get("claim");
  }

  private static void print(String format, Object... values) {
    System.out.format(Locale.ROOT, format, values);
  }
}
