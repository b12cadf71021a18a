package dev.boxproof.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void createsFoldersAndReplacesTheOldFile() throws IOException {
    Path file = folder.resolve("a/b/file.txt");
    AtomicFile.write(file, "old");
    AtomicFile.write(file, "new ≤");
    assertEquals("new ≤", Files.readString(file));
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("file.txt"), "old");
    AtomicFile.Content failing =
        out -> {
          out.append("half").flush();
          throw new IOException("disk full");
        };
    assertThrows(IOException.class, () -> AtomicFile.write(file, failing));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
