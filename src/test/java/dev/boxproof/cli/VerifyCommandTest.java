package dev.boxproof.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  private static final String TRUE = "var x in [0, 1]; claim yes: x^2 <= 2";
  private static final String FALSE = "var x in [0, 1]; claim no: x < 1";

  /** True, since sin and cos have slopes of at most 1, but hopeless to subdivide. */
  private static final String ENDLESS =
      "var a, b, c, d, e, f in [0, 1000]; claim endless: "
          + "sin(a*b + c) - sin(a*b + c + 1e-9*d) + cos(d*e*f) - cos(d*e*f + 1e-9*a) <= 1e-3";

  @TempDir Path folder;

  private static List<String> column(Cli run, String field) {
    return run.json().get("results").elements().stream().map(r -> r.text(field)).toList();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theExitCodeTellsTheWorstVerdict() {
    assertEquals(0, Cli.run("verify", "-e", TRUE).status());
    assertEquals(1, Cli.run("verify", "-e", TRUE, "-e", "claim x > 0").status());
    assertEquals(3, Cli.run("verify", "--timeout", "0.05", "-e", ENDLESS).status());
  }

  @Test
  void jsonGivesTheWitnessForEveryVariable() {
    Json json = Cli.run("verify", "--json", "-e", FALSE + "; var y in [1/3, 1/3]").json();
    assertEquals("1", json.text("format"));
    Json result = json.get("results").get(0);
    assertEquals(
        List.of("file", "claim", "verdict", "seconds", "boxes", "witness"),
        List.copyOf(result.fields().keySet()).subList(0, 6));
    assertEquals("violation", result.get("witness").text("kind"));
    Json point = result.get("witness").get("points").get(0);
    assertEquals(List.of("1", "1/3"), List.of(point.text("x"), point.text("y")));
  }

  @Test
  void anUnknownSaysWhyAndWhere() {
    Json result =
        Cli.run("verify", "--json", "--timeout=0.5", "-e", ENDLESS).json().get("results").get(0);
    assertEquals("UNKNOWN", result.text("verdict"));
    assertFalse(result.text("reason").isEmpty());
    for (Json box : result.get("open_boxes").elements()) {
      assertTrue(Double.parseDouble(box.get("a").text("upper")) <= 1000);
    }
  }

  @Test
  void anEmptyDomainIsWarnedOf() {
    Cli run = Cli.run("verify", "-e", "var x in [0, 1]; assume x >= 2; claim x <= -1");
    assertEquals(0, run.status());
    assertTrue(run.out().contains("vacuous"), run.out());
  }

  @Test
  void foldersAreSearchedInNameOrderAndABadFileLosesNothing() throws IOException {
    write("c.claims", TRUE);
    write("a/deep.CLAIMS", FALSE);
    write("b.claims", "claim 1 <= 2\nclaim 2x <= 1");
    write("notes.txt", "not a claim");
    write("._c.claims", "\0\5");
    Files.createSymbolicLink(folder.resolve("a/loop"), folder);
    Cli run = Cli.run("verify", "--json", folder.toString(), folder.resolve("gone").toString());
    assertEquals(2, run.status());
    assertEquals(List.of("no", "yes"), column(run, "claim"));
    assertTrue(run.err().contains("b.claims:2:8: a * is missing"), run.err());
    assertTrue(run.err().contains("gone: cannot be read: no such file"), run.err());
    assertEquals("2", run.json().get("errors").get(0).text("line"));
    assertEquals(2, run.json().get("errors").elements().size());
  }

  @Test
  void havingNothingToVerifyIsNoSuccess() {
    assertEquals(2, Cli.run("verify", folder.toString()).status());
    assertEquals(2, Cli.run("verify", "-e", "var x in [0, 1]; minimize x").status());
    assertEquals(2, Cli.run("verify", "-").status());
  }

  @Test
  void standardInputIsDecodedLikeAFile() {
    byte[] saved = "var α in [0, 1]\r\nclaim größer: α < 1\r\n".getBytes(UTF_16);
    String out = Cli.runWithInput(saved, "verify", "-").out();
    assertTrue(out.startsWith("REFUTED  größer: false at α = 1"), out);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "verfy",
        "verify",
        "verify --jsno a",
        "verify --timeout 0 a",
        "verify --timeout NaN a",
        "verify --timeout 1,5 a",
        "verify --threads 0 a",
        "verify --threads 99999 a",
        "verify -e"
      })
  void badUsageIsExplainedOnStandardError(String line) {
    Cli run = Cli.run(line.isEmpty() ? new String[0] : line.split(" "));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("--help") && !run.err().contains("Exception"), run.err());
  }

  @Test
  void ctrlCPrintsWhatWasDecided() throws Exception {
    CountDownLatch firstResult = new CountDownLatch(1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), signalling(out, firstResult), out, false);
    String text = ENDLESS.replace("claim endless", "claim easy: a >= -1; claim endless");
    Future<Integer> command = Main.start(List.of("verify", "-e", text), terminal);
    firstResult.await();
    terminal.interrupt();
    assertEquals(3, command.get());
    String printed = out.toString(UTF_8);
    assertTrue(printed.contains("2 claims: 1 proved, 0 refuted, 1 unknown"), printed);
  }

  private static OutputStream signalling(OutputStream out, CountDownLatch written) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        out.write(b);
        written.countDown();
      }
    };
  }

  @Test
  void outputThatIsLostIsNoSuccess() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    List<String> args = List.of("verify", "-e", TRUE);
    assertEquals(2, Main.run(args, InputStream.nullInputStream(), closed, closed));
  }

  @Test
  void theCompletionScriptKnowsEveryCommand() {
    String script = Cli.run("completion").out();
    Commands.NAMES.forEach(name -> assertTrue(script.contains("_picocli_boxproof_" + name), name));
    assertTrue(script.contains("--timeout"));
  }
}
