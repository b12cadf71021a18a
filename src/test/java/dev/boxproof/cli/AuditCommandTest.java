package dev.boxproof.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
  private static final String MODEL = "examples/site.nl";
  private static final String SOLUTION = "examples/site.sol";
  private static final String CUTS = "examples/site.cuts";

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static List<String> verdicts(Cli run) {
    return run.json().get("results").elements().stream()
        .map(r -> r.text("claim") + " " + r.text("verdict"))
        .toList();
  }

  @Test
  void jsonGivesVerdictsFromTheUsersSide() {
    Cli run = Cli.run("audit", MODEL, SOLUTION, "--bound", "3.5", "--cuts", CUTS, "--json");
    assertEquals(1, run.status());
    assertEquals(
        List.of(
            "feasible PROVED",
            "objective PROVED",
            "feasible_point_nearby PROVED",
            "bound PROVED",
            "optimal REFUTED",
            "shallow PROVED",
            "deep REFUTED"),
        verdicts(run));
    Json json = run.json();
    assertEquals(5.99999997, Double.parseDouble(json.get("objective").text("lower")), 1e-14);
    assertEquals(4e-8, Double.parseDouble(json.get("max_violation").text("upper")), 1e-14);
    assertEquals("keep_away", json.get("violations").get(0).text("name"));
    assertEquals("2", json.get("results").get(4).get("witness").get("points").get(0).text("north"));
  }

  @Test
  void everyFindingHasACertificateThatChecks() throws IOException {
    Cli run =
        Cli.run(
            "audit",
            MODEL,
            SOLUTION,
            "--bound",
            "3.5",
            "--cuts",
            CUTS,
            "--certificates",
            folder.toString());
    assertEquals(1, run.status(), run.err());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(7, files.count());
    }
    Cli check = Cli.run("check", folder.toString());
    assertEquals(0, check.status(), check.out());
  }

  @Test
  void exitCodesFollowTheVerdicts() throws IOException {
    assertEquals(0, Cli.run("audit", MODEL, SOLUTION, "--checks", "point").status());
    assertEquals(
        1, Cli.run("audit", MODEL, SOLUTION, "--checks", "point", "--tolerance", "1e-9").status());
    assertEquals(0, Cli.run("audit", MODEL, SOLUTION, "--gap", "0.5").status());
    assertEquals(0, Cli.run("audit", MODEL, write("best.csv", "east,0\nnorth,2\n")).status());
    String empty =
        write("empty.sol", "solution status: time limit reached\nno solution available\n");
    assertEquals(3, Cli.run("audit", MODEL, empty).status());
  }

  @Test
  void anUndefinedObjectiveIsAFinding() throws IOException {
    String model = write("model.claims", "var x in [0, 1]; maximize log(x)");
    String point = write("point.txt", "x 0");
    assertTrue(
        Cli.run("audit", model, point).out().contains("the objective has no value at the point"));
    assertEquals("objective REFUTED", verdicts(Cli.run("audit", model, point, "--json")).get(1));
  }

  @Test
  void refusesBadInputWithItsCause() throws IOException {
    assertRefused("no variable 'west'", MODEL, write("other.txt", "east 1\nwest 2\n"));
    String box = write("box.claims", "var x in [0, 1]");
    assertRefused("not an inequality", box, "--cuts", write("shape.cuts", "convex(x)"));
    assertRefused("typo.cuts:2", MODEL, "--cuts", write("typo.cuts", "east <= 4\nnorht <= 4"));
    assertRefused("no objective", box, "--bound", "1");
    assertRefused("negative", MODEL, SOLUTION, "--tolerance", "-1");
    assertRefused("export the model", write("model.mps", "NAME test\nROWS\n"));
    assertRefused("no such file", MODEL, "missing.sol");
  }

  private static void assertRefused(String cause, String... args) {
    Cli run = Cli.run(Stream.concat(Stream.of("audit"), Stream.of(args)).toArray(String[]::new));
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }
}
