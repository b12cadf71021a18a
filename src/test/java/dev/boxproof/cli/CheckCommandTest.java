package dev.boxproof.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code verify --certificates} and {@code check}, together. */
class CheckCommandTest {
  private static final String CLAIMS =
      """
      var x in [0, 1]
      let f = x*exp(-x)
      claim low: f <= 0.37
      claim wrong: f <= 0.36
      """;

  @TempDir Path folder;
  private String claims;
  private String proofs;

  @BeforeEach
  void certify() throws IOException {
    claims = write("hump.claims", CLAIMS);
    proofs = folder.resolve("proofs").toString();
    assertEquals(1, Cli.run("verify", claims, "--certificates", proofs).status());
  }

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private String proof() throws IOException {
    return Files.readString(Path.of(proofs, "hump.low.cert"));
  }

  private List<String> namesIn(String subfolder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void printsTheStatementsThatItConfirmed() throws IOException {
    assertEquals(List.of("hump.low.cert", "hump.wrong.cert"), namesIn("proofs"));
    Cli run = Cli.run("check", proofs, "--claims", claims);
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().contains("| let f = x*exp(-x)\n         | claim low: f <= 0.37"));
    assertTrue(run.out().contains("wrong is REFUTED"));
  }

  @Test
  void aRejectionNamesItsStepAndSparesTheOthers() throws IOException {
    write("proofs/hump.low.cert", proof().replace("0.37", "0.36"));
    Cli run = Cli.run("check", proofs, "--json");
    Json rejected = run.json().get("results").get(0);
    assertEquals(1, run.status());
    assertEquals("REJECTED", rejected.text("status"));
    assertTrue(Integer.parseInt(rejected.text("step")) > 0);
    assertEquals("VALID", run.json().get("results").get(1).text("status"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.37, 0.38, says something else",
    "'[0, 1]', '[0, 2]', has other variables or assumptions",
    "let f, assume x <= 1; let f, has other variables or assumptions",
    "claim low, claim lower, this claim is named lower",
    "claim low, # claim low, no claim given is named low",
    "claim wrong, claim more: f <= 1; claim wrong, more has no valid certificate"
  })
  void claimsMustMatchExactly(String old, String changed, String complaint) throws IOException {
    String edited = write("edited.claims", CLAIMS.replace(old, changed));
    Cli run = Cli.run("check", proofs, "--claims", edited);
    assertEquals(1, run.status());
    assertTrue(run.out().contains(complaint), run.out());
  }

  @Test
  void layoutAndLetsDoNotMatterToClaims() throws IOException {
    String same = "var x in [0,1.0]; claim wrong: x*exp(-x)<=0.36; claim low: x*exp(-x)<=37/100";
    assertEquals(0, Cli.run("check", proofs, "--claims", write("same.claims", same)).status());
  }

  @Test
  void nothingToReadIsBadInput() throws IOException {
    String empty = Files.createDirectory(folder.resolve("empty")).toString();
    for (String path : List.of(empty, claims, proofs + "/absent.cert")) {
      Cli run = Cli.run("check", proofs, path);
      assertEquals(2, run.status());
      assertTrue(run.err().startsWith(path + ": "), run.err());
    }
    assertEquals(2, Cli.run("check", proofs, "--claims", empty).status());
    assertEquals(2, Cli.run("verify", claims, "--certificates", claims).status());
  }

  @Test
  void readsStandardInputAndKeepsItsEscapesOffTheScreen() throws IOException {
    String sly = write("sly", proof().replace("x*exp(-x)", "x*exp( # \u001B[2K\n| -x)"));
    Cli run = Cli.runWithInput(Files.readAllBytes(Path.of(sly)), "check", "-");
    assertEquals(0, run.status(), run.out());
    assertFalse(run.out().contains("\u001B"));
  }

  @Test
  void everyClaimGetsASafeFileOfItsOwn() throws IOException {
    List<String> names = List.of("a", "A", "../../up", "a b", "a_b", "ä", "é", "n".repeat(400));
    StringBuilder text = new StringBuilder("var x in [0, 1]\n");
    names.forEach(name -> text.append("claim \"").append(name).append("\": x <= 2\n"));
    write("in/one/con.claims", text.toString());
    write("in/two/con.claims", text.toString().replace("2", "3"));
    String in = folder.resolve("in").toString();
    String out = folder.resolve("out").toString();
    for (int run = 0; run < 2; run++) {
      assertEquals(0, Cli.run("verify", in, "--certificates", out).status());
    }
    List<String> files = namesIn("out").stream().map(n -> n.toLowerCase(Locale.ROOT)).toList();
    assertEquals(2L * names.size(), files.stream().distinct().count());
    files.forEach(name -> assertTrue(name.matches("con_\\w+\\.[\\w-]{1,100}\\.cert"), name));
    assertEquals(0, Cli.run("check", out, "--claims", in).status());
  }

  @Test
  void certificatesAreTheSameForAnyNumberOfThreads() throws IOException {
    String hard =
        write(
            "hard.claims",
            """
            var x, y, z in [-2, 2]
            let f = sin(x + y*z) - sin(x)*cos(y*z) - cos(x)*sin(y*z)
            claim wide: f <= 0.03
            claim wrong: f + sin(3*x*y)*z <= 1.9
            claim tight: exp(x)*exp(y) >= 1 + x + y
            """);
    for (String threads : List.of("1", "4")) {
      String out = folder.resolve(threads).toString();
      Cli.run("verify", hard, "--threads", threads, "--certificates", out);
    }
    assertEquals(List.of("hard.tight.cert", "hard.wide.cert", "hard.wrong.cert"), namesIn("1"));
    assertTrue(Files.readAllLines(folder.resolve("1/hard.wide.cert")).size() > 1000);
    for (String name : namesIn("1")) {
      assertEquals(-1, Files.mismatch(folder.resolve("1/" + name), folder.resolve("4/" + name)));
    }
  }
}
