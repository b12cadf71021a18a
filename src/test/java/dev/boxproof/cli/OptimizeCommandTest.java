package dev.boxproof.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.support.Cli;
import dev.boxproof.support.Json;
import dev.boxproof.support.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizeCommandTest {
  private static final String DISC =
      "var x, y in [-2, 2]; assume x^2 + y^2 <= 2; maximize x*y + x + y";

  @Test
  void theCertificateStatesTheBoundThatIsPrinted(@TempDir Path folder) {
    Cli run = Cli.run("optimize", "-e", DISC, "--certificates", folder.toString(), "--json");
    assertEquals(0, run.status(), run.err());
    Json optimum = run.json().get("optimum");
    assertEquals("3", optimum.text("lower"));
    assertEquals("1", run.json().get("point").text("x"));
    Cli check = Cli.run("check", folder.toString());
    assertEquals(0, check.status());
    assertTrue(check.out().contains("<= " + optimum.text("upper") + "\n"), check.out());
  }

  @Test
  void infeasibilityHasACertificate(@TempDir Path folder) {
    String text = DISC + "; assume x + y >= 2.1";
    Cli run = Cli.run("optimize", "-e", text, "--certificates", folder.toString());
    assertTrue(run.out().startsWith("INFEASIBLE"), run.out());
    assertEquals(0, Cli.run("check", folder.toString()).status());
  }

  @Test
  void readsSolverModels() {
    String model = SharedData.require("solver-files/minlplib/nvs03.osil").toString();
    Json json = Cli.run("optimize", model, "--json").json();
    assertEquals("OPTIMAL", json.text("status"));
    assertEquals("16", json.get("optimum").text("upper"));
  }

  @Test
  void anOpenGapIsUnknown() {
    assertEquals(3, Cli.run("optimize", "-e", "var x in [0, inf]; maximize x").status());
  }

  @Test
  void refusesBadArguments() {
    assertTrue(Cli.run("optimize", "-e", "var x in [0, 1]").err().contains("no objective"));
    assertEquals(2, Cli.run("optimize", "-e", DISC, "--gap", "-1").status());
    assertEquals(2, Cli.run("optimize", "-e", DISC, "--relaxations", "some").status());
    assertEquals(2, Cli.run("optimize", "missing.nl").status());
    assertEquals(2, Cli.run("optimize").status());
  }
}
