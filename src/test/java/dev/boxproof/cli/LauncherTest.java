package dev.boxproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script {@code ./boxproof}, in a toy checkout with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  /** Counts its runs, talks on standard output, and fails on a source that says so. */
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds
      echo "Maven talks"
      if grep -q broken src/main/Source; then exit 1; fi
      for arg; do
        case $arg in -Dboxproof.buildDirectory=*) touch "${arg#*=}/boxproof-1-cli.jar" ;; esac
      done
      """;

  private static final String JAVA = "#!/bin/sh\nprintf '%s\\n' \"$LC_ALL\" \"$@\"\nexit 3\n";

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    write(checkout.resolve("boxproof"), Files.readString(Path.of("boxproof")));
    write(checkout.resolve("pom.xml"), "");
    write(checkout.resolve("src/main/Source"), "first");
    write(folder.resolve("bin/mvn"), MAVEN);
    write(folder.resolve("bin/java"), JAVA);
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/boxproof"));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }

  private Process launch() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("bin/link").toString(), "a b", "*");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g -ea");
    builder.environment().put("LC_ALL", "C");
    return builder.directory(folder.toFile()).start();
  }

  private int buildsAfterARun() throws Exception {
    assertEquals(3, launch().waitFor());
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void javaGetsTheArgumentsAndOptionsAndAloneWritesToStandardOutput() throws Exception {
    List<String> out = new String(launch().getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertEquals("C.UTF-8", out.get(0));
    assertEquals(List.of("a b", "*"), out.subList(out.size() - 2, out.size()));
    assertTrue(out.containsAll(List.of("-Xmx1g", "-ea")), out.toString());
    assertFalse(out.contains("Maven talks"));
  }

  @Test
  void itBuildsAgainOnlyAfterAChange() throws Exception {
    assertEquals(1, buildsAfterARun());
    write(checkout.resolve("src/main/Source"), "first");
    assertEquals(1, buildsAfterARun());
    write(checkout.resolve("src/main/Source"), "second");
    assertEquals(2, buildsAfterARun());
    Files.delete(checkout.resolve("target/launcher/boxproof.jar"));
    assertEquals(3, buildsAfterARun());
  }

  @Test
  void aFailedBuildNeverRunsTheOldJar() throws Exception {
    buildsAfterARun();
    write(checkout.resolve("src/main/Source"), "broken");
    Process run = launch();
    assertEquals(0, run.getInputStream().readAllBytes().length);
    assertTrue(new String(run.getErrorStream().readAllBytes(), UTF_8).contains("Maven talks"));
    assertEquals(70, run.waitFor());
  }

  @Test
  void firstRunsMayStartTogether() throws Exception {
    List<Process> runs = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      runs.add(launch());
    }
    for (Process run : runs) {
      assertEquals(3, run.waitFor());
    }
  }
}
