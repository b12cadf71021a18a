package dev.boxproof.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium on one local file, with no way to resolve a host. */
final class Browser {
  private Browser() {}

  /**
   * The page's DOM after its scripts have run. Fails on any console message, such as an error or a
   * breach of the security policy. Without Chromium the test is skipped, or in CI fails.
   */
  static String render(Path page) throws IOException, InterruptedException {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium")));
    assertTrue(installed || !Boolean.getBoolean("boxproof.requireBrowser"), "CI needs chromium");
    assumeTrue(installed, "chromium is not installed");
    Path dom = page.resolveSibling("dom.txt");
    Path log = page.resolveSibling("log.txt");
    Process browser =
        new ProcessBuilder(
                "chromium",
                "--headless",
                "--no-sandbox", // Containers run tests as root, where the sandbox cannot start.
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--enable-logging=stderr",
                "--window-size=1200,900",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "the page hangs");
    } finally {
      browser.destroyForcibly();
    }
    assertEquals(
        List.of(), Files.readAllLines(log).stream().filter(s -> s.contains("CONSOLE")).toList());
    return Files.readString(dom).replaceFirst("(?s)<script>.*</script>", "");
  }
}
