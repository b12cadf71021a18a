package dev.boxproof.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds other people's test data, which lives beside the project and is no part of it. */
public final class SharedData {
  private SharedData() {}

  /** A path under {@code ../shared}. If it is missing the test is skipped, or in CI fails. */
  public static Path require(String relative) {
    Path path = Path.of("..", "shared").resolve(relative);
    if (Boolean.getBoolean("boxproof.requireShared")) {
      assertTrue(Files.exists(path), "CI needs " + path);
    }
    if (!Files.exists(path)) {
      System.err.println("Skipping a test on outside data: " + path + " is missing.");
    }
    assumeTrue(Files.exists(path), path + " is missing");
    return path;
  }
}
