package dev.boxproof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.boxproof.support.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored certificates are also the guard that later releases still read them. */
class ProofsDataTest {
  private static final Path ROOT = Path.of("proofs-data");

  @Test
  void everyClaimHasACertificateThatReplays() {
    Cli run = Cli.run("check", ROOT.toString(), "--claims", ROOT.toString());
    assertEquals(0, run.status(), run::out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "literature"})
  void theValidClaimsAreStillProved(String folder) {
    Cli run = Cli.run("verify", ROOT.resolve(folder).toString());
    assertEquals(0, run.status(), run::out);
  }

  @Test
  void theIndexNamesEveryClaimFile() throws IOException {
    String index = Files.readString(ROOT.resolve("README.md"));
    try (Stream<Path> files = Files.walk(ROOT)) {
      List<String> missing =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".claims"))
              .filter(name -> !index.contains("`" + name.replace(".claims", "`")))
              .toList();
      assertEquals(List.of(), missing);
    }
  }
}
