package dev.boxproof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import dev.boxproof.support.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of claims whose verdicts are known from elsewhere. */
class KnownVerdictsTest {
  @ParameterizedTest
  @ValueSource(strings = {"basic", "traps", "tight"})
  void everyVerdictIsRightAndItsCertificateReplays(String name, @TempDir Path certificates)
      throws IOException {
    assertVerdicts(name, "--certificates", certificates.toString());
    Cli check = Cli.run("check", certificates.toString());
    assertEquals(0, check.status(), check::out);
  }

  @Test
  void everyPublishedInequalityIsDecided() throws IOException {
    assertVerdicts("public", "--no-repair");
  }

  private static void assertVerdicts(String name, String... options) throws IOException {
    Path folder = SharedData.require("cases/" + name);
    Stream<String> arguments =
        Stream.concat(Stream.of("verify", "--json", folder.toString()), Stream.of(options));
    Map<String, String> verdicts = new HashMap<>();
    for (Json result : Cli.run(arguments.toArray(String[]::new)).json().get("results").elements()) {
      verdicts.put(
          Path.of(result.text("file")).getFileName() + " " + result.text("claim"),
          result.text("verdict"));
    }
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    assertEquals(rows.size() - 1, verdicts.size());
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String decided = cells[2].replace("|UNKNOWN", "");
      assertEquals(decided, verdicts.get(cells[0] + " " + cells[1]), row);
    }
  }
}
